import { expect } from 'chai';
import { defineAnnotation, defineFields, getDeclaredFields, getFields } from 'declared-fields';
import fc from 'fast-check';
import { execFileSync } from 'node:child_process';
import { expectError, names } from '../support/errors.js';
import { holds } from '../support/property.js';

const [Column, Hidden] = ['Column', 'Hidden'].map((name) => defineAnnotation(name));

describe('a filter that has been used before', () => {
  it('selects what a search would, whatever was declared or asked in between', () => {
    const TYPES = {
      text: () => String,
      number: () => Number,
      texts: () => [String],
      table: () => [[String]],
    };
    const maybe = (...values) => fc.constantFrom(undefined, ...values);
    const step = fc.record({
      verb: fc.constantFrom('declare', 'ask', 'ask'),
      level: fc.nat(1),
      name: fc.constantFrom('a', 'b', 'c'),
      isStatic: maybe(true, false),
      annotation: maybe(Column, Hidden),
      type: maybe(...Object.values(TYPES)),
      isLate: fc.boolean(),
    });
    const shapeOf = (type) => (Array.isArray(type) ? `[${shapeOf(type[0])}]` : type?.name);
    const property = fc.property(fc.array(step, { maxLength: 40, size: 'max' }), (steps) => {
      class Base {}
      const classes = [Base, class extends Base {}];
      for (const { verb, level, name, isStatic, annotation, type, isLate } of steps) {
        const owner = classes[level];
        if (verb === 'declare') {
          const definition = {
            ...(type && { type: type() }),
            annotations: annotation ? [annotation('')] : [],
          };
          defineFields(owner, { [name]: definition }, { static: isStatic === true });
          continue;
        }
        const isWanted = (field) =>
          (isStatic ?? field.isStatic) === field.isStatic &&
          (!annotation || field.findAnnotation(annotation) !== undefined) &&
          (!type || shapeOf(field.type) === shapeOf(type()));
        for (const list of [getFields, getDeclaredFields]) {
          const found = list(owner, {
            static: isStatic,
            annotatedWith: annotation,
            type: isLate ? type : type?.(),
          });
          expect(found).to.have.ordered.members(list(owner).filter(isWanted)).and.be.frozen;
        }
      }
    });
    holds(property, 300);
  });

  const User = defineFields(class User {}, { name: { type: String }, age: { type: Number } });

  it('is still refused with a misspelt condition or a faulty type', () => {
    expect(names(getFields(User, { static: false, type: String }))).to.eql(['name']);
    for (const filter of [
      { static: false, type: String, anotatedWith: Column },
      null,
      [],
      new User(),
      'static',
    ])
      expectError(() => getFields(User, filter), 'BAD_TARGET', 'The filter on User');
    for (const type of ['string', [String, String], () => undefined, () => JSON.parse('')])
      expectError(() => getFields(User, { static: false, type }), 'BAD_DECLARATION', 'The filter on User');
  });

  it('is read again after it has changed', () => {
    let wanted = String;
    const filter = { type: () => wanted };
    expect(names(getFields(User, filter))).to.eql(['name']);
    wanted = Number;
    expect(names(getFields(User, filter))).to.eql(['age']);
    filter.static = true;
    expect(getFields(User, filter)).to.eql([]);
  });

  it('keeps no class, type or annotation alive', () => {
    const program = `
      import { defineAnnotation, defineFields, getFields } from 'declared-fields';
      import { setTimeout } from 'node:timers/promises';
      const Kept = defineFields(class {}, { name: { type: String } });
      function use() {
        const Mark = defineAnnotation('Mark');
        class Dropped extends Kept {}
        defineFields(Dropped, { next: { type: [Dropped], annotations: [Mark()] } });
        for (const owner of [Kept, Dropped])
          for (const filter of [{ static: false }, { type: String }, { type: [Dropped] }, { annotatedWith: Mark }])
            getFields(owner, filter);
        return [new WeakRef(Dropped), new WeakRef(Mark)];
      }
      const refs = Array.from({ length: 100 }, use).flat();
      const alive = () => refs.filter((ref) => ref.deref()).length;
      for (let turn = 0; turn < 20 && alive() > 0; turn++) {
        await setTimeout(10);
        gc();
      }
      console.log(refs.length, alive(), getFields(Kept).length);`;
    const flags = ['--expose-gc', '--input-type=module', '--eval', program];
    expect(execFileSync(process.execPath, flags, { encoding: 'utf8' }).trim()).to.equal('200 0 1');
  });
});
