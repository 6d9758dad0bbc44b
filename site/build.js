// Builds the manual and the API reference into one site, in .build/site, and fails on a dead link.
import { rmSync } from 'node:fs';
import { build } from 'vitepress';
import { writeApiPages } from './api-pages.js';
import { findDeadLinks } from './dead-links.js';
import { writeManualPages } from './manual-pages.js';
import { OUTPUT, PAGES, ROOT, SITE } from './places.js';

process.chdir(ROOT);
rmSync(PAGES, { recursive: true, force: true });

function failOn(deadLinks) {
  if (deadLinks.length === 0) return;
  console.error(['These links lead nowhere:', ...deadLinks].join('\n  '));
  process.exit(1);
}

failOn(writeManualPages());
await writeApiPages();
await build(SITE);
failOn(findDeadLinks(OUTPUT));
console.log('The site is in .build/site. To read it: npm run preview --prefix site');
