import { execFileSync } from 'node:child_process';

const git = (...args) => execFileSync('git', args, { encoding: 'utf8' });

// Up to 0.2.0 the examples share one folder. Later ones lose their topic when frozen, so a move changes nothing.
const EXAMPLE_FOLDER = /^(examples|recipes\/[^/]+)\//;

/** The examples, type tests and declarations in a release's commit, by the names that they have when frozen. */
export function committedFilesOf({ commit, typeTests }) {
  const list = (folder) =>
    git('ls-tree', '-r', '-z', '--name-only', `${commit}:${folder}`).split('\0').filter(Boolean);
  const read = (path) => git('cat-file', 'blob', `${commit}:${path}`);
  const examples = list('docs').filter((name) => EXAMPLE_FOLDER.test(name));
  return Object.fromEntries([
    ...examples.map((name) => [name.replace(EXAMPLE_FOLDER, 'examples/'), read(`docs/${name}`)]),
    ...list(typeTests)
      .filter((name) => name.endsWith('.ts'))
      .map((name) => [`types/${name}`, read(`${typeTests}/${name}`)]),
    ['public-api.txt', read('spec/package/public-api.txt')],
  ]);
}
