// Builds dist/. Bundlers get ESM, file by file, so that they can shake it. Node gets one CommonJS copy with ESM wrappers
// around it, so that `import` and `require` meet the same classes. That copy is bundled, since each file costs time to load.
import { execFileSync } from 'node:child_process';
import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, isAbsolute } from 'node:path';
import { build } from 'rolldown';

const require = createRequire(import.meta.url);
const entries = Object.values(JSON.parse(readFileSync('package.json', 'utf8')).exports).filter(
  (entry) => entry.module,
);

rmSync('dist', { recursive: true, force: true });
// By path, because the aliased TypeScript versions compete for node_modules/.bin/tsc.
execFileSync(process.execPath, [require.resolve('typescript/bin/tsc'), '--outDir', 'dist/esm'], {
  stdio: 'inherit',
});
cpSync('dist/esm', 'dist/cjs', { recursive: true, filter: (file) => !file.endsWith('.js') });
writeFileSync('dist/cjs/package.json', '{ "type": "commonjs" }\n');

const nameOf = (entry) => entry.default.default.slice('./dist/cjs/'.length, -'.js'.length);
const { output } = await build({
  input: Object.fromEntries(entries.map((entry) => [nameOf(entry), entry.module.default])),
  external: (id) => !id.startsWith('.') && !isAbsolute(id),
  platform: 'node',
  treeshake: false,
  output: {
    dir: 'dist/cjs',
    format: 'cjs',
    strict: true,
    esModule: true,
    comments: false,
    chunkFileNames: '[name].js',
    // The adapters stay apart, since each needs a package that the others must do without.
    codeSplitting: {
      groups: [{ name: 'library', test: /dist[\\/]esm[\\/](?!adapters)[^\\/]+[\\/]/ }],
    },
  },
});

for (const entry of entries) {
  const source = `./${basename(entry.default.default)}`;
  const names = output.find(({ name }) => name === nameOf(entry)).exports.join(', ');
  writeFileSync(entry.import.default, `export { ${names} } from '${source}';\n`);
  writeFileSync(entry.import.types, `export * from '${source}';\n`);
}
