// Builds dist/. Bundlers get ESM, file by file, so that they can shake it. Node gets one CommonJS copy with ESM wrappers
// around it, so that `import` and `require` meet the same classes.
import { execFileSync } from 'node:child_process';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename } from 'node:path';
import { bundleTypes } from './bundle-types.js';
import { bundleForNode } from './bundle.js';

const require = createRequire(import.meta.url);
const { exports } = JSON.parse(readFileSync('package.json', 'utf8'));
const entries = Object.values(exports).filter((entry) => entry.module);

rmSync('dist', { recursive: true, force: true });
// By path, because the aliased TypeScript versions compete for node_modules/.bin/tsc.
execFileSync(process.execPath, [require.resolve('typescript/bin/tsc'), '--outDir', 'dist/esm'], {
  stdio: 'inherit',
});
await bundleTypes(entries.map((entry) => entry.module.types));
writeFileSync('dist/cjs/package.json', '{ "type": "commonjs" }\n');

const exportsByFile = await bundleForNode(entries.map((entry) => entry.module.default));
for (const entry of entries) {
  const source = `./${basename(entry.default.default)}`;
  const names = exportsByFile.get(entry.default.default).join(', ');
  writeFileSync(entry.import.default, `export { ${names} } from '${source}';\n`);
  writeFileSync(entry.import.types, `export * from '${source}';\n`);
}
