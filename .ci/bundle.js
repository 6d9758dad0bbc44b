// Bundles dist/esm into dist/cjs. Node's time to start goes into opening files and parsing them, so there are few, and
// what a program may never call is parsed when it first does. Names stay as they are, for stack traces.
import { writeFileSync } from 'node:fs';
import { isAbsolute } from 'node:path';
import { build } from 'rolldown';

/** These and all that they import are loaded at once. Each export that is no plain function must be among them. */
const CORE =
  /[\\/](field|item-id|define-(annotation|fields)|lists|typed-refs|enum|item-map|makers|data-class|from-plain)\.js$/;
const ALL_BUT_ADAPTERS = /dist[\\/]esm[\\/](?!adapters)[^\\/]+[\\/]/;

const HEAD = "'use strict';\nObject.defineProperty(exports, '__esModule', { value: true });";

/** No export is ever reassigned, so none needs a getter, which would slow each call from one file to another. */
const plainExports = {
  name: 'plain-exports',
  renderChunk: (code) =>
    code.replace(
      /Object\.defineProperty\(exports, ['"](\w+)['"], \{[^}]*return ([\w$]+);\s*\}\s*\}\);/g,
      'exports.$1 = $2;',
    ),
};

/** Rolldown writes a class as a `var`, which V8 must look up on each use. */
const constantClasses = {
  name: 'constant-classes',
  renderChunk: (code) => code.replace(/^var ([\w$]+) = class\b/gm, 'const $1 = class'),
};

/** Takes the ESM entry files. Gives the names that each CommonJS entry file exports. */
export async function bundleForNode(files) {
  const { output } = await build({
    input: Object.fromEntries(files.map((file) => [file.slice('./dist/esm/'.length, -'.js'.length), file])),
    // Each adapter needs a package that the other entries must do without.
    external: (id) => !id.startsWith('.') && !isAbsolute(id),
    platform: 'node',
    plugins: [plainExports, constantClasses],
    output: {
      dir: 'dist/cjs',
      format: 'cjs',
      strict: true,
      esModule: true,
      comments: false,
      // One character beyond ASCII makes Node decode the whole file the slow way.
      minify: { compress: false, mangle: false, codegen: { removeWhitespace: false, asciiOnly: true } },
      chunkFileNames: '[name].js',
      minifyInternalExports: false,
      codeSplitting: {
        groups: [
          { name: 'core', test: CORE, priority: 1 },
          { name: 'on-demand', test: ALL_BUT_ADAPTERS },
        ],
      },
    },
  });
  const core = new Set(output.find(({ name }) => name === 'core').exports);
  const entries = output.filter(({ isEntry }) => isEntry);
  for (const { name, fileName, exports } of entries.filter(({ name }) => !name.startsWith('adapters/')))
    writeFileSync(`dist/cjs/${fileName}`, name === 'strict' ? strictCode(exports) : entryCode(exports, core));
  return new Map(entries.map(({ fileName, exports }) => [`./dist/cjs/${fileName}`, exports]));
}

/**
 * A getter would not put off loading, since `import` reads every export. So it writes:
 *
 *     exports.Field = core.Field;
 *     let _clone;
 *     exports.clone = function clone(...args) { return (_clone ??= require('./on-demand.js').clone)(...args); };
 */
function entryCode(names, core) {
  const lines = names.map((name) =>
    core.has(name)
      ? `exports.${name} = core.${name};`
      : `let _${name};\nexports.${name} = function ${name}(...args) { return (_${name} ??= require('./on-demand.js').${name})(...args); };`,
  );
  return [HEAD, "const core = require('./core.js');", ...lines, ''].join('\n');
}

/**
 * This entry differs from the other two in its types alone, so it hands on their very functions. It spells out each
 * name, since that is how Node finds them for `import`:
 *
 *     exports.clone = all.clone;
 */
function strictCode(names) {
  const lines = names.map((name) => `exports.${name} = all.${name};`);
  return [HEAD, "const all = { ...require('./index.js'), ...require('./serialize.js') };", ...lines, ''].join(
    '\n',
  );
}
