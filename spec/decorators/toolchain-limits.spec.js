// The limits that docs/reference/compilers.md warns of. When one of these fails, a tool has improved and the page can change.
import { transformSync } from '@swc/core';
import { expect } from 'chai';
import * as library from 'declared-fields';
import { compileFunction } from 'node:vm';
import ts from 'typescript';
import { transformWithOxc } from 'vite';
import { expectError } from '../support/errors.js';

const evaluate = (code) => compileFunction(code, ['library'])(library);
const tsc = (source, compilerOptions) => ts.transpileModule(source, { compilerOptions }).outputText;

describe('limits of the toolchain', () => {
  it('tsc with target esnext, and Vite, leave standard decorators in their output', async () => {
    const source = 'class A { @library.Field() x = 1 }';
    const { code } = await transformWithOxc(source, 'a.ts', { tsconfig: false, target: 'es2022' });
    for (const output of [code, tsc(source, { target: 'esnext' })])
      expect(output).to.include('@library.Field');
  });

  it('emitted metadata throws on a forward reference, unless the type is wrapped', () => {
    const options = { target: 'es2022', experimentalDecorators: true, emitDecoratorMetadata: true };
    const typeOf = (written) =>
      evaluate(
        `${tsc(`class A { @library.Field(() => B) b?: ${written} } class B {}`, options)} return library.fields(A).b.type;`,
      );
    expect(() => typeOf('B')).to.throw(ReferenceError);
    expect(typeOf('Readonly<B>').name).to.equal('B');
  });

  it("swc's 2023-11 decorators cannot reach #private fields", () => {
    const source = 'class A { @library.Field() #x = 1 } library.getFieldValue(new A(), "#x");';
    const jsc = {
      parser: { syntax: 'typescript', decorators: true },
      target: 'es2022',
      transform: { decoratorVersion: '2023-11' },
    };
    expect(() => evaluate(transformSync(source, { jsc }).code)).to.throw(ReferenceError);
  });

  it('a context whose access takes the object as this works, and one without metadata is refused', () => {
    class Vault {
      #pin = 1;
      static access = {
        get() {
          return this.#pin;
        },
        set(pin) {
          this.#pin = pin;
        },
      };
    }
    const context = {
      kind: 'field',
      name: '#pin',
      private: true,
      static: false,
      access: Vault.access,
      addInitializer() {},
    };
    expectError(() => library.Field(undefined, context), 'BAD_DECLARATION', '#pin', 'Update the compiler');
    library.Field(undefined, { ...context, metadata: (Vault[Symbol.metadata] = {}) });
    const vault = new Vault();
    library.setFieldValue(vault, '#pin', 2);
    expect(library.getFieldValue(vault, '#pin')).to.equal(2);
  });
});
