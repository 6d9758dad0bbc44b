// What the input schema accepts is read, and what is written meets the output schema.
import { Validator } from '@seriousme/openapi-schema-validator';
import Ajv07 from 'ajv';
import addFormats from 'ajv-formats';
import Ajv2020 from 'ajv/dist/2020.js';
import { expect } from 'chai';
import { DecodeError, fromPlain, jsonSchemaOf, toPlain } from 'declared-fields/serialize';
import fc from 'fast-check';
import { holds } from '../support/property.js';
import { ONE_WAY_KEY } from '../support/random/behaviours.js';
import { holdsOnBothRoutes } from '../support/random/both-routes.js';
import { Dice, seeds } from '../support/random/dice.js';
import { TARGETS } from '../support/random/leaves.js';
import { randomModel, randomOptions } from '../support/random/models.js';
import { mutate } from '../support/random/mutate.js';

// Ajv itself mistakes the members of Object.prototype for keys.
const names = ['a', 'bC', 'size', 'x"y', 'userID'];
const resolve = () => TARGETS[0];

/** The input without the keys that are written but not read. The manual lists that as lenient. */
const readable = (plain) =>
  JSON.parse(JSON.stringify(plain, (key, value) => (ONE_WAY_KEY.test(key) ? undefined : value)));

describe('JSON Schema, as Ajv reads it', () => {
  for (const [target, Ajv] of Object.entries({ 'draft-2020-12': Ajv2020, 'draft-07': Ajv07 })) {
    it(`agrees with the serializer for random models: ${target}`, () => {
      const ajv = addFormats(new Ajv({ strictTypes: false, code: { optimize: false } }));
      const verdicts = new Set();
      const property = fc.property(seeds, (seed) => {
        const dice = new Dice(seed);
        const { type, draw } = randomModel(dice, { names });
        const options = { ...randomOptions(dice), resolve };
        const [input, output] = ['input', 'output'].map((side) =>
          ajv.compile(jsonSchemaOf(type, { ...options, side, target })),
        );
        const good = readable(toPlain(draw(), options));
        for (const plain of [good, ...Array.from({ length: 12 }, () => mutate(good, dice))]) {
          let decoded;
          try {
            decoded = fromPlain(type, plain, options);
          } catch (error) {
            if (!(error instanceof DecodeError) || plain === good) throw error;
            // No schema knows what a setter or a check refuses.
            if (
              error.issues.every(
                ({ code, message }) => code === 'custom' && /^(unlucky|is not valid)$/.test(message),
              )
            )
              continue;
          }
          // The manual lists it as lenient that an optional flattened class may have null for all its keys.
          if (decoded && /"f\d+_[^"]*":null/.test(JSON.stringify(plain)) && !input(plain)) continue;
          expect(input(plain), `${JSON.stringify(plain)} ${ajv.errorsText(input.errors)}`).to.equal(
            decoded !== undefined,
          );
          if (decoded)
            expect(output(toPlain(decoded, options)), ajv.errorsText(output.errors)).to.equal(true);
          verdicts.add(decoded !== undefined);
        }
        ajv.removeSchema();
      });
      holds(property, 200);
      expect(verdicts.size).to.equal(2);
    });
  }

  it('is met by output that is complete, and by no other', () => {
    const ajv = addFormats(new Ajv2020({ strictTypes: false, code: { optimize: false } }));
    const kinds = holdsOnBothRoutes(
      60,
      ({ type, draw }, options, dice) => {
        const accepts = ajv.compile(jsonSchemaOf(type, { ...options, side: 'output', complete: true }));
        ajv.removeSchema();
        const value = draw({ hasSecrets: !dice.oneIn(4) });
        try {
          const plain = toPlain(value, { ...options, complete: true });
          expect(accepts(plain), ajv.errorsText(accepts.errors)).to.equal(true);
          return 'written';
        } catch (error) {
          if (error.code !== 'ENCODE') throw error;
          // No schema says that an optional flattened class has all its keys or none.
          if (!/f\d+_/.test(error.message))
            expect(accepts(toPlain(value, options)), error.message).to.equal(false);
          return undefined;
        }
      },
      { names },
    );
    expect(kinds).to.have.members(['string', 'undefined']);
  });

  it('accepts no date that fromPlain refuses', () => {
    const accepts = addFormats(new Ajv2020()).compile(jsonSchemaOf(Date));
    const texts = [
      '2016-12-31T23:59:60Z',
      '2026-04-03 09:30:00Z',
      '2026-02-30T00:00:00Z',
      '2026-04-03t09:30:00.5+01:00',
    ];
    expect(texts.map((text) => accepts(text))).to.eql([false, false, false, true]);
  });

  it('is valid OpenAPI 3.0 for random models, gathered in one document', async () => {
    const schemas = {};
    const property = fc.property(seeds, fc.constantFrom('input', 'output'), (seed, side) => {
      const dice = new Dice(seed);
      const text = JSON.stringify(
        jsonSchemaOf(randomModel(dice, { names }).type, {
          ...randomOptions(dice),
          side,
          target: 'openapi-3.0',
        }),
      );
      const { definitions = {}, ...root } = JSON.parse(
        text.replaceAll('#/definitions/', '#/components/schemas/'),
      );
      for (const [name, schema] of Object.entries(definitions))
        expect((schemas[name] ??= schema), name).to.eql(schema);
      schemas[`Root${seed}${side}`] = root;
    });
    holds(property, 100);
    const document = {
      openapi: '3.0.3',
      info: { title: 'Models', version: '1' },
      paths: {},
      components: { schemas },
    };
    expect(await new Validator().validate(document)).to.eql({ valid: true });
  });
});
