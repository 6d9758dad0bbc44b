// Builds dist/: ESM for bundlers, and for Node one CommonJS copy with ESM wrappers around it,
// so that `import` and `require` meet the same classes.
import { execFileSync } from 'node:child_process';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, resolve } from 'node:path';

const require = createRequire(import.meta.url);
// By path, because the aliased TypeScript versions compete for node_modules/.bin/tsc.
const tsc = (...flags) =>
  execFileSync(process.execPath, [require.resolve('typescript/bin/tsc'), ...flags], { stdio: 'inherit' });

rmSync('dist', { recursive: true, force: true });
tsc('--outDir', 'dist/esm');
tsc('--outDir', 'dist/cjs', '--module', 'commonjs', '--moduleResolution', 'bundler', '--noCheck');
writeFileSync('dist/cjs/package.json', '{ "type": "commonjs" }\n');

for (const entry of Object.values(JSON.parse(readFileSync('package.json', 'utf8')).exports)) {
  if (typeof entry === 'string') continue;
  const source = `./${basename(entry.default.default)}`;
  const names = Object.keys(require(resolve(entry.default.default))).join(', ');
  writeFileSync(entry.import.default, `export { ${names} } from '${source}';\n`);
  writeFileSync(entry.import.types, `export * from '${source}';\n`);
}
