import { execFile } from 'node:child_process';
import { symlinkSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { promisify } from 'node:util';
import { createProject, run } from '../outside.js';

/** Builds a release with its own script and today's development dependencies. Gives the tarball's path. */
export async function packRelease({ commit }) {
  const { folder } = createProject([]);
  run('git', ['archive', '--output', join(folder, 'release.tar'), commit]);
  run('tar', ['-xf', 'release.tar'], folder);
  symlinkSync(resolve('node_modules'), join(folder, 'node_modules'), 'junction');
  await promisify(execFile)(process.execPath, ['.ci/build.js'], { cwd: folder }).catch((cause) => {
    throw new Error(`Building ${commit} failed:\n${cause.stdout}${cause.stderr}`, { cause });
  });
  return join(folder, run('npm', ['pack', '--ignore-scripts', '--silent'], folder).split('\n').at(-1));
}
