import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { defineConfig } from 'vitepress';
import { slugify } from '../markdown.js';
import { OUTPUT, PAGES, ROOT, SITE } from '../places.js';
import { apiSidebar, manualSidebar } from '../sidebars.js';

process.chdir(ROOT);
const { name, description } = JSON.parse(readFileSync('package.json', 'utf8'));
const manual = manualSidebar();

export default defineConfig({
  title: name,
  description,
  srcDir: PAGES,
  outDir: OUTPUT,
  cacheDir: join(SITE, '.build/cache'),
  metaChunk: true,
  head: [['link', { rel: 'icon', href: 'data:,' }]], // There is none to ask for.
  // The search index is one large chunk, which loads when the search opens.
  vite: { build: { chunkSizeWarningLimit: 2000 } },
  markdown: {
    anchor: { slugify },
    // The pages are plain Markdown, in which braces mean nothing.
    attrs: { disable: true },
    config(markdown) {
      const { rules } = markdown.renderer;
      const inlineCode = rules.code_inline;
      rules.code_inline = (...args) => inlineCode(...args).replace('<code', '<code v-pre');
    },
  },
  themeConfig: {
    nav: [
      { text: 'Manual', link: manual[0].link, activeMatch: '^/(docs|examples)/' },
      { text: 'API', link: '/api/', activeMatch: '^/api/' },
      { text: 'Changelog', link: '/CHANGELOG' },
    ],
    sidebar: { '/api/': apiSidebar(), '/': manual },
    search: {
      provider: 'local',
      options: {
        detailedView: true,
        // The index needs no colours, and highlighting is the slowest step.
        _render: (source, env, markdown) => markdown.render(source.replace(/^(`{3,})\w+$/gm, '$1'), env),
      },
    },
  },
});
