import { expect } from 'chai';
import { rmSync } from 'node:fs';
import { findDeadLinks } from '../../site/dead-links.js';
import { write } from '../support/compile.js';

describe("the check of the site's links", () => {
  const folder = '.build/dead-links';

  function deadAmong(...links) {
    rmSync(folder, { recursive: true, force: true });
    write(`${folder}/chart.svg`, '<svg/>');
    write(`${folder}/index.html`, '<h2 id="größe">Größe</h2><code>&lt;p id="quoted"&gt;</code>');
    const anchors = links.map((link) => `<a class="link" href="${link}">text</a>`);
    write(`${folder}/guide/page.html`, `<h2 id="here">Here</h2>${anchors.join('')}`);
    return findDeadLinks(folder);
  }

  it('passes pages, files and anchors that exist, and other sites', () => {
    const links = ['/', '../index.html#gr%C3%B6%C3%9Fe', '#here', '../chart.svg', 'https://example.com/#any'];
    expect(deadAmong(...links)).to.eql([]);
  });

  it('names each link to a missing page, file or anchor, and the page that it is on', () => {
    const links = ['./gone.html', './', 'chart.svg', '#gone', '/#here', '/#quoted'];
    expect(deadAmong(...links)).to.eql(links.map((link) => `/guide/page.html: ${link}`));
  });
});
