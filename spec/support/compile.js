import { execFile } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { promisify } from 'node:util';

export const TSC = {
  tsc5: resolve('node_modules/typescript-5/bin/tsc'),
  tsc: resolve('node_modules/typescript/bin/tsc'),
  tsc7: resolve('node_modules/typescript-7/bin/tsc'),
};

export function write(path, text) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
}

/** Runs a real tsc over some files. Rejects with its report. */
export async function runTsc(compiler, project, files, compilerOptions) {
  const defaults = {
    target: 'es2022',
    module: 'nodenext',
    strict: true,
    skipLibCheck: true,
    types: ['node'],
  };
  const config = {
    compilerOptions: { ...defaults, ...compilerOptions },
    files: files.map((file) => resolve(file)),
  };
  write(project, JSON.stringify(config));
  try {
    await promisify(execFile)(process.execPath, [TSC[compiler], '-p', project]);
  } catch (error) {
    throw new Error(`${compiler} failed:\n${error.stdout}${error.stderr}`, { cause: error });
  }
}

const TRANSPILERS = {
  async esbuild(source, { protocol, usesDefine }, sourcefile) {
    const { transformSync } = await import('esbuild');
    const compilerOptions = {
      experimentalDecorators: protocol === 'legacy',
      useDefineForClassFields: usesDefine,
    };
    const options = {
      loader: 'ts',
      target: 'es2022',
      keepNames: true,
      sourcefile,
      tsconfigRaw: { compilerOptions },
    };
    return transformSync(source, options).code;
  },

  async swc(source, { protocol, usesDefine }, filename) {
    const { transformSync } = await import('@swc/core');
    const decorators =
      protocol === 'legacy'
        ? { legacyDecorator: true, decoratorMetadata: true }
        : { decoratorVersion: '2022-03' };
    const transform = { ...decorators, useDefineForClassFields: usesDefine };
    const jsc = { parser: { syntax: 'typescript', decorators: true }, target: 'es2022', transform };
    return transformSync(source, { filename, jsc, swcrc: false }).code;
  },

  async babel(source, { protocol, usesDefine }, filename) {
    const { transformSync } = await import('@babel/core');
    const isLegacy = protocol === 'legacy';
    const plugins = [
      ...(isLegacy ? ['babel-plugin-transform-typescript-metadata'] : []),
      ['@babel/plugin-transform-typescript', { allowDeclareFields: usesDefine }],
      ['@babel/plugin-proposal-decorators', { version: isLegacy ? 'legacy' : '2023-11' }],
      ...(isLegacy || !usesDefine
        ? [
            '@babel/plugin-transform-class-static-block',
            '@babel/plugin-transform-class-properties',
            '@babel/plugin-transform-private-methods',
          ]
        : []),
    ];
    const assumptions = { setPublicClassFields: !usesDefine };
    return transformSync(source, { filename, plugins, assumptions, babelrc: false, configFile: false }).code;
  },
};

/** Compiles TypeScript files into `outDir`, keeping their paths. */
export async function compile(files, setup, outDir) {
  const transpile = TRANSPILERS[setup.compiler];
  if (transpile) {
    for (const file of files) {
      write(
        join(outDir, file.replace(/\.ts$/, '.js')),
        await transpile(readFileSync(file, 'utf8'), setup, file),
      );
    }
    return;
  }
  await runTsc(setup.compiler, join(outDir, 'tsconfig.json'), files, {
    rootDir: resolve('.'),
    outDir: '.',
    noCheck: true,
    types: [],
    experimentalDecorators: setup.protocol === 'legacy',
    emitDecoratorMetadata: setup.emitsTypes,
    useDefineForClassFields: setup.usesDefine,
  });
}
