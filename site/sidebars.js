// The navigation. The manual's follows the headings and the links of docs/README.md, and the API's follows TypeDoc.
import { existsSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { listManual } from './manual-pages.js';
import { linksIn, sectionsOf } from './markdown.js';
import { API_NAVIGATION, pageOf } from './places.js';

const CONTENTS = 'docs/README.md';
const LIST_OR_TABLE_ROW = /^ *(?:[-*|]|\d+\.) .*/gm;

const labelOf = (markdown) => markdown.replaceAll('`', '').replaceAll('<', '&lt;');
const itemOf = (text, file) => ({ text: labelOf(text), link: `/${pageOf(file)}` });
const readSections = (file) => sectionsOf(readFileSync(file, 'utf8'));

/** The items of a folder's README: a group for each heading, with its links to what lies in that folder. */
function itemsOf(readme, listed) {
  const collapsed = readme !== CONTENTS;
  return readSections(readme).flatMap(({ heading, isTitle, body }) => {
    // The sentences that lead up to a list may mention pages that belong elsewhere.
    const rows = body.match(LIST_OR_TABLE_ROW)?.join('\n') ?? (isTitle ? '' : body);
    const items = linksIn(rows, readme).flatMap(({ text, path }) => {
      const file = existsSync(`${path}/README.md`) ? `${path}/README.md` : path;
      if (listed.has(file) || !file.startsWith(`${posix.dirname(readme)}/`)) return [];
      listed.add(file);
      if (!file.endsWith('/README.md')) return itemOf(text, file);
      return { ...itemOf(text, file), collapsed: true, items: itemsOf(file, listed) };
    });
    return isTitle || items.length === 0 ? items : { text: labelOf(heading), collapsed, items };
  });
}

/** The pages that no table of contents names come last, so that none is left out. */
export function manualSidebar() {
  const listed = new Set([CONTENTS]);
  const contents = existsSync(CONTENTS) ? [itemOf('Contents', CONTENTS), ...itemsOf(CONTENTS, listed)] : [];
  const others = listManual().filter((file) => !listed.has(file));
  return [...contents, ...others.map((file) => itemOf(readSections(file)[0].heading ?? file, file))];
}

export function apiSidebar() {
  const branchOf = ({ title, path, children }) => ({
    text: title.replace(/^[^/]+\//, '/'),
    ...(path && { link: `/api/${path}` }),
    ...(children?.length > 0 && { collapsed: true, items: children.map(branchOf) }),
  });
  const entries = JSON.parse(readFileSync(API_NAVIGATION, 'utf8'));
  return [{ text: 'API reference', link: '/api/', items: entries.map(branchOf) }];
}
