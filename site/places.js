// Where the site is built, and which page stands for a file of the repository.
import { mkdirSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join, posix } from 'node:path';
import { fileURLToPath } from 'node:url';

export const SITE = dirname(fileURLToPath(import.meta.url));
export const ROOT = dirname(SITE);
/** The Markdown that VitePress reads. It lies in site/, so that its imports find the packages there. */
export const PAGES = join(SITE, '.build/pages');
/** Where TypeDoc leaves the tree of its pages. */
export const API_NAVIGATION = join(SITE, '.build/api-navigation.json');
export const OUTPUT = join(ROOT, '.build/site');

export const isFolder = (path) => statSync(join(ROOT, path)).isDirectory();

/** The page of a file or a folder. A README is the page of its folder. */
export function pageOf(path) {
  if (isFolder(path)) return posix.join(path, 'index.md');
  return path.endsWith('.md') ? path.replace(/(^|\/)README\.md$/, '$1index.md') : `${path}.md`;
}

export function writePage(page, content) {
  mkdirSync(dirname(join(PAGES, page)), { recursive: true });
  writeFileSync(join(PAGES, page), content);
}
