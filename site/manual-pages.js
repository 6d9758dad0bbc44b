// Copies the manual for VitePress. Each source file or folder that it links to becomes a page too.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { replaceLinks } from './markdown.js';
import { isFolder, pageOf, writePage } from './places.js';

const IMAGE = /\.(svg|png|jpe?g|gif|webp)$/;
const EXAMPLE = /^(docs|examples)\//;

/** The Markdown files in docs/. */
export const listManual = () =>
  readdirSync('docs', { recursive: true })
    .filter((file) => file.endsWith('.md'))
    .map((file) => `docs/${file.replaceAll('\\', '/')}`)
    .sort();

function folderPage(folder) {
  const names = readdirSync(folder).filter((name) => !name.startsWith('.') && name !== 'node_modules');
  return `# ${folder}\n\n${names.map((name) => `- [${name}](${name})\n`).join('')}`;
}

/** A file's opening comment as text, and its code. An example also links to the files that it imports. */
function sourcePage(file) {
  const [, comment, code] = readFileSync(file, 'utf8').match(/^((?:\/\/ .*\n)*)([^]*)/);
  const lead = comment
    .replace(/^\/\/ /gm, '')
    .replace(/`[^`]*`|</g, (text) => (text === '<' ? '&lt;' : text));
  const imports = [...code.matchAll(/ '(\.\.?\/[^']+)\.js';/g)]
    .map(([, path]) => posix.normalize(`${path}.ts`))
    .filter((path) => EXAMPLE.test(file) && existsSync(posix.join(posix.dirname(file), path)));
  return [
    '---\naside: false\n---',
    `# ${posix.basename(file)}`,
    lead,
    `\`\`\`\`${posix.extname(file).slice(1)}\n${code.trim()}\n\`\`\`\``,
    `This is \`${file}\` in the repository.`,
    ...[...new Set(imports)].map((path) => `It imports [${path}](${path}).`),
  ].join('\n\n');
}

function markdownOf(path) {
  if (isFolder(path)) return folderPage(path);
  return path.endsWith('.md') ? readFileSync(path, 'utf8') : sourcePage(path);
}

/** Returns the links that lead to no file of the repository. */
export function writeManualPages() {
  const deadLinks = [];
  const paths = new Set(['README.md', 'CHANGELOG.md', ...listManual()]);
  // The set grows as links are found.
  for (const path of paths) {
    const page = pageOf(path);
    const markdown = replaceLinks(markdownOf(path), page, ({ text, path: target, hash }) => {
      if (target.startsWith('..') || !existsSync(target)) {
        deadLinks.push(`${path}: ${target}`);
        return text;
      }
      const readme = posix.join(target, 'README.md');
      if (IMAGE.test(target)) writePage(target, readFileSync(target));
      else paths.add(existsSync(readme) ? readme : target);
      const href = posix.relative(posix.dirname(page), IMAGE.test(target) ? target : pageOf(target));
      return `[${text}](./${href}${hash})`;
    });
    writePage(page, markdown);
  }
  return deadLinks;
}
