// typing.spec.js compiles the right declarations, in strict-accepted.ts and strict-schemas.ts.
import { expect } from 'chai';
import { runTsc, TSC, write } from '../support/compile.js';
import { errorsIn, expectOneErrorEach, mistakes } from './strict-mistakes.js';

const IMPORT = "import { DataClass, enumOf, Field, ItemId, nullable } from 'declared-fields/strict';";

describe('the types of declared-fields/strict', () => {
  for (const protocol of ['legacy', 'standard']) {
    /** What tsc prints for a module. */
    function reportOn(compiler, name, source, options) {
      const path = `.build/strict/${name}-${compiler}-${protocol}`;
      write(`${path}.ts`, source);
      return runTsc(compiler, `${path}.json`, [`${path}.ts`], {
        noEmit: true,
        lib: ['es2022'],
        types: [],
        experimentalDecorators: protocol === 'legacy',
        ...options,
      }).then(
        () => '',
        (error) => error.message,
      );
    }

    describe(`under ${protocol} decorators`, () => {
      for (const compiler of Object.keys(TSC)) {
        it(`give one error of one line for each mistake: ${compiler}`, async () => {
          expectOneErrorEach(await reportOn(compiler, 'mistakes', mistakes));
        });

        it(`blame a faulty option, and not the type beside it: ${compiler}`, async () => {
          const source = `${IMPORT} class A { @Field(Number, { requierd: false }) age?: number }`;
          const errors = errorsIn(await reportOn(compiler, 'option', source));
          expect(errors).to.have.length(1);
          expect(errors[0]).to.include("Did you mean to write 'required'?");
        });
      }

      for (const options of [{ strictFunctionTypes: false }, { exactOptionalPropertyTypes: true }]) {
        it(`give the same errors with ${JSON.stringify(options)}`, async () => {
          expectOneErrorEach(await reportOn('tsc7', 'flags', mistakes, options));
        });
      }

      it('check all but null and undefined without strictNullChecks', async () => {
        const source = `${IMPORT}
          @DataClass class Right {
            @ItemId(Number) id: number;
            @Field(String, { min: 1 }) name: string;
            @Field(nullable(String), { required: false, max: 9 }) bio?: string | null;
            @Field([nullable(() => Right)], { max: 9 }) friends: Right[];
            @Field([Number], { each: { min: 0 } }) scores: number[];
            @Field(enumOf(['a', 'b']), { order: 1 }) plan: 'a' | 'b';
          }
          class Wrong { @Field([String], { max: 9 }) plans: ('a' | 'b')[] }`;
        const errors = errorsIn(await reportOn('tsc7', 'lax', source, { strict: false }));
        expect(errors).to.have.length(1);
        expect(errors[0]).to.include('use enumOf');
      });

      it(`${protocol === 'legacy' ? 'cannot see' : 'see'} a private property`, async () => {
        const source = `${IMPORT} class A { @Field(String) private age = 1 }`;
        const errors = errorsIn(await reportOn('tsc7', 'private', source));
        expect(errors).to.have.length(protocol === 'legacy' ? 0 : 1);
      });

      it('let a module with declarations export its own decorators', async () => {
        const source = `${IMPORT}
          export const Email = Field(String, { format: 'email' });
          export const Tags = (max: number) => Field([String], { max, required: false });
          export const Snake = DataClass({ naming: 'snake_case' });`;
        expect(await reportOn('tsc7', 'declarations', source, { declaration: true })).to.equal('');
      });
    });
  }
});
