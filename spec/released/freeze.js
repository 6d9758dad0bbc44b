// Fills frozen/<version>/ from the commit, for each release in releases.js that has no such folder yet.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { write } from '../support/compile.js';
import { committedFilesOf } from './committed-files.js';
import { folderOf, frozenFilesBefore } from './frozen-files.js';
import { RELEASES } from './releases.js';

/** The hunks alone, without the names of the files or of the functions around them. */
function diffOf(before, after) {
  const paths = ['.build/freeze/before', '.build/freeze/after'];
  write(paths[0], before);
  write(paths[1], after);
  const flags = ['--no-index', '--no-color', '--no-ext-diff', '--unified=0'];
  const { stdout } = spawnSync('git', ['diff', ...flags, ...paths], { encoding: 'utf8' });
  return stdout.slice(stdout.indexOf('\n@@ ') + 1).replace(/^(@@ .*? @@).*/gm, '$1');
}

for (const release of RELEASES.filter((each) => !existsSync(folderOf(each)))) {
  const [before, after] = [frozenFilesBefore(release), committedFilesOf(release)];
  const store = (name, text) => write(`${folderOf(release)}/${name}`, text);
  for (const name of Object.keys(before).filter((each) => !(each in after))) store(`${name}.removed`, '');
  for (const [name, text] of Object.entries(after)) {
    if (text === before[name]) continue;
    const diff = name in before && diffOf(before[name], text);
    if (diff && diff.length < text.length) store(`${name}.diff`, diff);
    else store(name, text);
  }
  console.log(`Froze ${release.version} in ${folderOf(release)}`);
}
