import { expect } from 'chai';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { runTsc } from '../../support/compile.js';
import { createProject, tarball } from '../outside.js';

const PROGRAM = `
import { Field } from 'declared-fields';
import { DataClass, fromPlain } from 'declared-fields/serialize';
import { inspect } from 'node:util';
import { Mixin } from 'ts-mixer';
import { declareMixins } from './recipe.mjs';

@DataClass class Named { @Field(String) nick = 'ada' }
@DataClass class Aged { @Field(Number) age = 36 }
@DataClass class Secret { @Field(String, { encode: false }) pin = 'hush' }
@DataClass class Root {}
class Left extends Root { @Field(String) nick = 'ada' }
class Right extends Root { @Field(String, { encode: false }) pin = 'hush' }

class Both extends Mixin(Named, Secret) {}
class Reversed extends Mixin(Secret, Named) {}
@DataClass class Marked extends Mixin(Named, Secret) {}
class Cousins extends Mixin(Left, Right) {}
class WithOwn extends Mixin(Named, Secret) { @Field(Number) own = 1 }
class Harmless extends Mixin(Named, Aged) {}
class Declared extends Mixin(Named, Secret) {}
declareMixins(Declared, [Named, Secret]);

function outcomeOf(object) {
  try { return { json: JSON.stringify(object), shown: inspect(object) } }
  catch (error) { return { code: error.code, message: error.message, shown: inspect(object) } }
}
const classes = { Both, Reversed, Marked, Cousins, WithOwn, Harmless };
const objects = Object.entries(classes).map(([name, owner]) => [name, new owner()]);
objects.push(['Declared', fromPlain(Declared, { nick: 'grace', pin: 'hush' })]);
console.log(JSON.stringify(Object.fromEntries(objects.map(([name, object]) => [name, outcomeOf(object)]))));`;

describe('ts-mixer', () => {
  let project;
  before(() => {
    project = createProject([tarball, 'ts-mixer@6.0.4'], {
      'main.mts': PROGRAM,
      'recipe.mts': readFileSync('docs/recipes/reflection/mixins.ts', 'utf8'),
    });
  });

  for (const protocol of ['legacy', 'standard']) {
    describe(`under ${protocol} decorators`, () => {
      let outcomes;
      before(async () => {
        const [config, main] = ['tsconfig.json', 'main.mts'].map((file) => join(project.folder, file));
        await runTsc('tsc7', config, [main], {
          noCheck: true,
          types: [],
          experimentalDecorators: protocol === 'legacy',
        });
        outcomes = JSON.parse(project.node('main.mjs'));
      });

      it('lets no hidden value out, through JSON.stringify, an error or console.log', () => {
        expect(JSON.stringify(outcomes)).not.to.include('hush');
        expect(outcomes.Both.shown).to.equal("Both { nick: 'ada', pin: '(hidden)' }");
      });

      it('is told to declare the fields of a mix that holds one', () => {
        for (const name of ['Both', 'Reversed', 'Marked', 'Cousins']) {
          expect(outcomes[name].code, name).to.equal('BAD_DECLARATION');
          expect(outcomes[name].message).to.include(`${name} declares no fields`).and.include('"pin"');
        }
      });

      it('writes a mix that holds none, and one with fields by those', () => {
        expect([outcomes.Harmless.json, outcomes.WithOwn.json]).to.eql([
          '{"nick":"ada","age":36}',
          '{"own":1}',
        ]);
      });

      it('reads and writes a mix that follows the recipe', () => {
        expect(outcomes.Declared.json).to.equal('{"nick":"grace"}');
      });
    });
  }
});
