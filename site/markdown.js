// The little that the build reads of Markdown by itself.
import { posix } from 'node:path';

const CODE_BLOCK = /^ *(?<fence>`{3,}).*?^ *\k<fence>/gms;
// Code comes first, so that what looks like a link in it is passed over.
const CODE_OR_LINK = new RegExp(
  [
    CODE_BLOCK.source,
    /`[^`\n]+`/.source,
    /\[(?<text>(?:`[^`\n]+`|[^[\]`])*)\]\((?![a-z]+:|#)(?<href>[^)#\s]+)(?<hash>#[^)\s]*)?\)/.source,
  ].join('|'),
  'gms',
);

/** Rewrites each link to a file. `replace` gets its `text`, its `hash`, and its `path` from the repository's root. */
export function replaceLinks(markdown, file, replace) {
  return markdown.replace(CODE_OR_LINK, (match, ...rest) => {
    const { text, href, hash = '' } = rest.at(-1);
    if (href === undefined) return match;
    return replace({ text, hash, path: posix.join(posix.dirname(file), href).replace(/\/$/, '') });
  });
}

export function linksIn(markdown, file) {
  const links = [];
  replaceLinks(markdown, file, (link) => links.push(link));
  return links;
}

/** The parts of a page, cut at its headings of the first two levels. */
export function sectionsOf(markdown) {
  return markdown
    .replace(CODE_BLOCK, '')
    .split(/^(?=##? )/m)
    .map((body) => ({ heading: body.match(/^##? (.+)/)?.[1], isTitle: !body.startsWith('## '), body }));
}

/** A heading's anchor as GitHub makes it, so that one link serves with and without the site. */
export const slugify = (heading) =>
  heading
    .trim()
    .toLowerCase()
    .replace(/[^\p{L}\p{N}_ -]/gu, '')
    .replaceAll(' ', '-');
