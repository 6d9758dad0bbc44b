// frozen/<version>/ holds only how a release differs from the one before it:
//
//   examples/a.ts           a file that is new, or was written anew
//   examples/b.ts.diff      the lines that changed in a file
//   examples/c.ts.removed   a file that the release no longer has
import { readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { sep } from 'node:path';
import { write } from '../support/compile.js';
import { RELEASES } from './releases.js';

export const folderOf = ({ version }) => `spec/released/frozen/${version}`;

/** Applies what `git diff --unified=0` prints. The last hunk goes first, so that line numbers stay true. */
function applyDiff(text, diff) {
  const lines = text.split('\n');
  for (const hunk of diff.split(/^(?=@@ )/m).reverse()) {
    const [start, count = 1] = hunk
      .match(/^@@ -([\d,]+)/)[1]
      .split(',')
      .map(Number);
    const added = hunk.split('\n').flatMap((line) => (line.startsWith('+') ? [line.slice(1)] : []));
    // A hunk that removes nothing names the line before its own.
    lines.splice(count === 0 ? start : start - 1, count, ...added);
  }
  return lines.join('\n');
}

function storedNamesIn(folder) {
  return readdirSync(folder, { recursive: true })
    .filter((name) => statSync(`${folder}/${name}`).isFile())
    .map((name) => name.replaceAll(sep, '/'));
}

/** The whole text of every file of a release, by name. */
export function frozenFilesOf(release) {
  const files = frozenFilesBefore(release);
  for (const stored of storedNamesIn(folderOf(release))) {
    const text = readFileSync(`${folderOf(release)}/${stored}`, 'utf8');
    const name = stored.replace(/\.(diff|removed)$/, '');
    if (stored.endsWith('.removed')) delete files[name];
    else files[name] = stored.endsWith('.diff') ? applyDiff(files[name], text) : text;
  }
  return files;
}

/** Those of the release before this one. */
export function frozenFilesBefore(release) {
  const previous = RELEASES[RELEASES.indexOf(release) - 1];
  return previous ? frozenFilesOf(previous) : {};
}

/** Writes a release's files out whole, in place of whatever the folder holds. */
export function unpack(release, folder) {
  rmSync(folder, { recursive: true, force: true });
  for (const [name, text] of Object.entries(frozenFilesOf(release))) write(`${folder}/${name}`, text);
}
