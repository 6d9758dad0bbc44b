// Bundles the declarations of dist/esm into dist/cjs. tsc spends more on finding a hundred files than on reading them,
// and most of what they declare is internal.
import { readFileSync } from 'node:fs';
import { isAbsolute } from 'node:path';
import { rollup } from 'rollup';
import { dts } from 'rollup-plugin-dts';

/** Each adapter has a file of its own, since it mentions a package that the other entries must do without. */
function chunkOf(id, { getModuleInfo }) {
  if (getModuleInfo(id).isEntry) return undefined;
  const [, adapter] = /dist[\\/]esm[\\/]adapters[\\/](.+)[\\/]/.exec(id) ?? [];
  return adapter ? `adapters/${adapter}/types` : 'types';
}

const DECLARATION =
  /^(export )?(?:interface|type|declare (?:abstract class|class|const|function)) (\w+)(?![\w$])/gm;

/**
 * Puts `export` on each declaration that has it in its source, in place of Rollup's lists. That decides how tsc writes
 * the type of a user's exported constant: it spells out what no file exports, and before 5.4 it finds the entry that
 * passes a type on only if the declaration itself has the word.
 */
const keepExports = {
  name: 'keep-exports',
  renderChunk(code, { isEntry, moduleIds }) {
    if (isEntry) return code;
    const declared = moduleIds.flatMap((id) => [...readFileSync(id, 'utf8').matchAll(DECLARATION)]);
    const exported = new Set(declared.filter(([, isExported]) => isExported).map(([, , name]) => name));
    const marked = code.replace(DECLARATION, (head, _, name) =>
      exported.has(name) ? `export ${head}` : head,
    );
    return `${marked.replace(/^export (type )?\{.*\};$/gm, '')}\nexport {};`;
  },
};

/** Takes the ESM entries' declaration files. */
export async function bundleTypes(files) {
  const bundle = await rollup({
    input: Object.fromEntries(files.map((file) => [file.slice('./dist/esm/'.length, -'.d.ts'.length), file])),
    external: (id) => !id.startsWith('.') && !isAbsolute(id),
    plugins: [dts(), keepExports],
    onwarn(warning) {
      // Such types are private on purpose.
      if (!warning.message.includes('private shared type exports')) throw new Error(warning.message);
    },
  });
  await bundle.write({
    dir: 'dist/cjs',
    chunkFileNames: '[name].d.ts',
    manualChunks: chunkOf,
    onlyExplicitManualChunks: true,
    hoistTransitiveImports: false,
    minifyInternalExports: false,
  });
}
