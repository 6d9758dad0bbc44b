// Follows every link within the built site, to its file and to its anchor.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const ORIGIN = 'https://site.invalid';
const valuesOf = (html, pattern) => new Set([...html.matchAll(pattern)].map(([, value]) => value));

export function findDeadLinks(folder) {
  const pages = new Map(
    readdirSync(folder, { recursive: true })
      .filter((file) => file.endsWith('.html') && file !== '404.html')
      .map((file) => {
        const html = readFileSync(join(folder, file), 'utf8');
        const ids = valuesOf(html, /<\w[^<>]* id="([^"]*)"/g);
        const links = valuesOf(html, /<(?:a|img)\b[^<>]* (?:href|src)="([^"]*)"/g);
        return [`/${file.replaceAll('\\', '/')}`, { ids, links }];
      }),
  );

  function isDead({ origin, pathname, hash }) {
    if (origin !== ORIGIN) return false;
    const file = decodeURIComponent(pathname).replace(/\/$/, '/index.html');
    if (!pages.has(file)) return !existsSync(join(folder, file));
    return hash !== '' && !pages.get(file).ids.has(decodeURIComponent(hash.slice(1)));
  }

  return [...pages].flatMap(([page, { links }]) =>
    [...links].filter((link) => isDead(new URL(link, ORIGIN + page))).map((link) => `${page}: ${link}`),
  );
}
