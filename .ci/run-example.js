// Compiles one TypeScript example with standard decorators and runs it against the built package.
import { buildSync } from 'esbuild';
import { basename } from 'node:path';
import { pathToFileURL } from 'node:url';

const [example] = process.argv.splice(2, 1);
const outfile = `.build/examples/${basename(example, '.ts')}.js`;
buildSync({
  entryPoints: [example],
  outfile,
  bundle: true,
  packages: 'external',
  format: 'esm',
  target: 'es2022',
});
await import(pathToFileURL(outfile));
