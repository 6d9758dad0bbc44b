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

/**
 * A user's exported constant may have a type that no entry exports. tsc names such a type if its file exports it, and
 * else spells it out. So a bundled type is exported exactly if it is in its source.
 */
const keepExports = {
  name: 'keep-exports',
  renderChunk(code, { isEntry, exports, moduleIds }) {
    const exported = moduleIds.flatMap((id) => typesIn(readFileSync(id, 'utf8'), 'export '));
    const lost = typesIn(code, '').filter((name) => exported.includes(name) && !exports.includes(name));
    return isEntry ? code : `${code}\nexport type { ${lost.join(', ')} };`;
  },
};

function typesIn(code, prefix) {
  return code.match(new RegExp(`(?<=^${prefix}(interface|type|declare (abstract )?class) )\\w+`, 'gm')) ?? [];
}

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
