import { execFileSync } from 'node:child_process';

const git = (...args) => execFileSync('git', args, { encoding: 'utf8' });

/** The examples, type tests and declarations in a release's commit, by the names that they have when frozen. */
export function committedFilesOf({ commit, typeTests }) {
  const list = (folder) =>
    git('ls-tree', '-r', '-z', '--name-only', `${commit}:${folder}`).split('\0').filter(Boolean);
  const read = (path) => git('cat-file', 'blob', `${commit}:${path}`);
  return Object.fromEntries([
    ...list('docs/examples').map((name) => [`examples/${name}`, read(`docs/examples/${name}`)]),
    ...list(typeTests)
      .filter((name) => name.endsWith('.ts'))
      .map((name) => [`types/${name}`, read(`${typeTests}/${name}`)]),
    ['public-api.txt', read('spec/package/public-api.txt')],
  ]);
}
