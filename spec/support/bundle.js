import { buildSync } from 'esbuild';
import { gzipSync } from 'node:zlib';

/** A minified browser bundle of the given exports of the package, as it resolves from `resolveDir`. */
export function bundleOf(names, resolveDir, entry = 'declared-fields') {
  const stdin = { contents: `export { ${names} } from '${entry}';`, resolveDir };
  const [{ text }] = buildSync({
    stdin,
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  }).outputFiles;
  return { text, gzipped: gzipSync(text).length };
}
