// What the input schema accepts is read, also under nullAsMissing and structuredOutput.
import Ajv07 from 'ajv';
import addFormats from 'ajv-formats';
import Ajv2020 from 'ajv/dist/2020.js';
import { expect } from 'chai';
import { jsonSchemaOf, schemaOf, toPlain } from 'declared-fields/serialize';
import { ONE_WAY_KEY } from '../support/random/behaviours.js';
import { holdsOnBothRoutes } from '../support/random/both-routes.js';
import { mutate } from '../support/random/mutate.js';
import { stateOf } from '../support/random/state.js';
import { findStructuredSchema, replyTo } from '../support/structured-output.js';

// Ajv itself mistakes the members of Object.prototype for keys.
const form = { names: ['a', 'bC', 'size', 'x"y', 'userID'] };

const [ajv2020, ajv07] = [Ajv2020, Ajv07].map((Ajv) =>
  addFormats(new Ajv({ strictTypes: false, allowUnionTypes: true, code: { optimize: false } })),
);
function validatorOf(schema, ajv = ajv2020) {
  const accepts = ajv.compile(schema);
  ajv.removeSchema();
  return accepts;
}

const readable = (plain) =>
  JSON.parse(JSON.stringify(plain, (key, value) => (ONE_WAY_KEY.test(key) ? undefined : value)));

const read = (type, plain, options) => schemaOf(type, options)['~standard'].validate(plain);

/** No schema knows what a setter or a check refuses, nor which ids there are. */
const isUnforeseeable = ({ code, message }) =>
  code === 'reference' || (code === 'custom' && /^(unlucky|is not valid)$/.test(message));

/** The getter `serial` counts instances, so it differs between two readings. */
const outcomeOf = ({ value, issues }) =>
  issues
    ? issues.map(({ path, code }) => `${path.join('/')} ${code}`)
    : stateOf(value, ({ name }) => name !== 'serial');

/** The path to each key of each object in some JSON. */
function pathsIn(json, path = []) {
  return Object.entries(typeof json === 'object' && json ? json : {}).flatMap(([key, inner]) => [
    ...(Array.isArray(json) ? [] : [[...path, key]]),
    ...pathsIn(inner, [...path, key]),
  ]);
}

/** A copy with another value at a path. `undefined` removes the key. */
function changed(json, path, value) {
  const copy = structuredClone(json);
  path.slice(0, -1).reduce((at, key) => at[key], copy)[path.at(-1)] = value;
  return JSON.parse(JSON.stringify(copy));
}

describe('Random models under nullAsMissing', () => {
  it('read a null as they do without the option, or else as they read a missing key', () => {
    const seen = new Set();
    holdsOnBothRoutes(
      150,
      ({ type, draw }, options, dice) => {
        const good = readable(toPlain(draw(), options));
        const paths = pathsIn(good);
        return Array.from({ length: 8 }, () => {
          const path = dice.pick(...paths);
          const [withNull, withoutKey] = [null, undefined].map((value) => changed(good, path, value));
          const before = read(type, withNull, options);
          const now = read(type, withNull, { ...options, nullAsMissing: true });
          const outcome = outcomeOf(now);
          if (!before.issues) {
            expect(outcome).to.eql(outcomeOf(before));
            seen.add('kept');
          } else if (!now.issues) {
            expect(outcome).to.eql(outcomeOf(read(type, withoutKey, options)));
            seen.add('missing');
          } else seen.add('refused');
          return outcome;
        });
      },
      form,
    );
    expect([...seen]).to.have.members(['kept', 'missing', 'refused']);
  });

  it('have an input schema that agrees with what is read', () => {
    const verdicts = new Set();
    holdsOnBothRoutes(
      60,
      ({ type, draw }, given, dice) => {
        const options = { ...given, nullAsMissing: true };
        const accepts = validatorOf(jsonSchemaOf(type, options));
        const good = readable(toPlain(draw(), options));
        const paths = pathsIn(good);
        return Array.from({ length: 16 }, (_, index) => {
          const plain = index % 2 ? mutate(good, dice) : changed(good, dice.pick(...paths), null);
          const { issues } = read(type, plain, options);
          // The manual lists it as lenient that an optional flattened class may have null for all its keys.
          const isLenient = !issues && /"f\d+_[^"]*":null/.test(JSON.stringify(plain));
          if (!isLenient && !issues?.every(isUnforeseeable)) {
            expect(accepts(plain), JSON.stringify([plain, issues, accepts.errors])).to.equal(!issues);
            verdicts.add(!issues);
          }
          return !issues;
        });
      },
      form,
    );
    expect(verdicts.size).to.equal(2);
  });
});

describe('Random models under structuredOutput', () => {
  for (const [target, ajv] of Object.entries({ 'draft-2020-12': ajv2020, 'draft-07': ajv07 })) {
    it(`are refused by a field's name, or have a schema whose replies are read: ${target}`, () => {
      const counts = { accepted: 0, refused: 0 };
      const kinds = holdsOnBothRoutes(
        120,
        ({ type }, given, dice) => {
          const options = { ...given, structuredOutput: true };
          const schema = findStructuredSchema(type, { ...options, target });
          if (!schema) return undefined;
          const accepts = validatorOf(schema, ajv);
          return Array.from({ length: 12 }, (_, index) => {
            const reply = replyTo(schema, dice);
            const plain = index % 2 ? mutate(reply, dice) : reply;
            const isAccepted = accepts(plain);
            expect(isAccepted || plain !== reply, JSON.stringify([plain, accepts.errors])).to.equal(true);
            counts[isAccepted ? 'accepted' : 'refused']++;
            const result = read(type, plain, options);
            if (isAccepted)
              expect(
                result.issues?.filter((issue) => !isUnforeseeable(issue)) ?? [],
                JSON.stringify(plain),
              ).to.eql([]);
            return outcomeOf(result);
          });
        },
        form,
      );
      expect(kinds).to.have.members(['object', 'undefined']);
      expect(Math.min(counts.accepted, counts.refused)).to.be.above(100);
    });
  }
});
