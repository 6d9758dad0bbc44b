import { expect } from 'chai';
import { buildSync } from 'esbuild';
import { execFileSync } from 'node:child_process';
import { resolve } from 'node:path';
import ts from 'typescript';
import { build } from 'vite';
import { write } from '../support/compile.js';

const OURS = "import { Field, getField } from 'declared-fields';";

/** Another library's decorator beside ours. Both need what the compiler emits. */
const PROGRAM = `
  const seen = [];
  function Other(target, key) {
    Reflect.defineMetadata('other', 'kept', target, key);
    seen.push(Reflect.getMetadata('design:type', target, key).name, Reflect.getMetadata('other', target, key));
  }
  class Event { @Other @Field() at: Date; }
  seen.push(getField(Event, 'at').type.name);`;

function compile(source, file, module = 'es2022') {
  const compilerOptions = {
    target: 'es2022',
    module,
    experimentalDecorators: true,
    emitDecoratorMetadata: true,
  };
  write(file, ts.transpileModule(source, { compilerOptions }).outputText);
  return file;
}

/** Each makes Node's arguments from a program and a path without an extension. */
const BUILDS = {
  CommonJS: (source, path) => [compile(source, `${path}.cjs`, 'commonjs')],
  'the ESM wrapper': (source, path) => [compile(source, `${path}.mjs`)],
  ESM: (source, path) => ['--conditions=module', compile(source, `${path}.mjs`)],
  'an esbuild bundle for browsers'(source, path) {
    const outfile = `${path}.out.mjs`;
    buildSync({ entryPoints: [compile(source, `${path}.mjs`)], bundle: true, minify: true, outfile });
    return [outfile];
  },
  'an esbuild bundle for Node'(source, path) {
    const outfile = `${path}.out.cjs`;
    buildSync({ entryPoints: [compile(source, `${path}.mjs`)], bundle: true, platform: 'node', outfile });
    return [outfile];
  },
  async 'a Vite bundle'(source, path) {
    const lib = { entry: resolve(compile(source, `${path}.mjs`)), formats: ['es'] };
    const [{ output }] = await build({ configFile: false, logLevel: 'silent', build: { lib, write: false } });
    write(`${path}.out.mjs`, output[0].code);
    return [`${path}.out.mjs`];
  },
};

let programs = 0;
async function seenBy(make, ...lines) {
  const source = [...lines, 'console.log(seen.join());'].join('\n');
  const args = await make(source, `.build/polyfills/${programs++}`);
  return execFileSync(process.execPath, args, { encoding: 'utf8' }).trim();
}

for (const [name, make] of Object.entries(BUILDS)) {
  describe(`the metadata polyfill, in ${name}`, () => {
    it('is supplied where there is none, and can be wrapped', async () => {
      const wrap = 'const { metadata } = Reflect; Reflect.metadata = (...args) => metadata(...args);';
      const keys =
        "seen.push(Reflect.getOwnMetadataKeys(Event.prototype, 'at').length, Object.keys(Reflect).length);";
      expect(await seenBy(make, OURS, wrap, PROGRAM, keys)).to.equal('Date,kept,Date,2,0');
    });

    // A polyfill of our own would fail some of these: reflect-metadata forgets a foreign one at its third copy.
    const [full, lite, noConflict] = ['', '/lite', '/no-conflict'].map((entry) => `reflect-metadata${entry}`);
    for (const [before, ...after] of [
      [undefined, full],
      [undefined, lite],
      [undefined, noConflict, full, lite],
      [noConflict, full],
      [undefined, '@abraham/reflection', full],
    ]) {
      it(`keeps what it holds between ${before ?? 'nothing'} and ${after.join(', ')}`, async () => {
        write('.build/polyfills/held.cjs', "Reflect.defineMetadata('early', 'held', (module.exports = {}));");
        const importsOf = (...entries) => entries.flatMap((entry) => (entry ? `import '${entry}';` : []));
        const imports = [
          ...importsOf(before),
          OURS,
          "import target from './held.cjs';",
          ...importsOf(...after),
        ];
        const read = "seen.push(Reflect.getMetadata('early', target));";
        expect(await seenBy(make, ...imports, PROGRAM, read)).to.equal('Date,kept,Date,held');
      });
    }

    for (const polyfill of ['@abraham/reflection', 'reflect-metadata']) {
      const theirs = `import '${polyfill}';`;

      it(`is left to ${polyfill} if that came first, with all that it holds`, async () => {
        const early = `import target from './early.cjs';`;
        write(
          '.build/polyfills/early.cjs',
          "Reflect.defineMetadata('early', 'held', (module.exports = {}));",
        );
        const read = "seen.push(Reflect.getMetadata('early', target));";
        expect(await seenBy(make, theirs, early, OURS, PROGRAM, read)).to.equal('Date,kept,Date,held');
      });

      it(`gives way to ${polyfill} if that comes later`, async () => {
        expect(await seenBy(make, OURS, theirs, PROGRAM)).to.equal('Date,kept,Date');
      });
    }
  });
}
