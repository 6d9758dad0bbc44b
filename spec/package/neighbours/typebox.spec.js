import { expect } from 'chai';
import { TARGETS, validatorOf } from '../../schema/verdicts.js';
import { createProject, tarball } from '../outside.js';

// TypeBox's types are JSON Schemas and no Standard Schemas, so they come in as a codec's or a field's keywords.
const PROGRAM = `
import { Type as Older } from '@sinclair/typebox';
import { Value as OlderValue } from '@sinclair/typebox/value';
import { defineFields } from 'declared-fields';
import { codec, defineDataClass, jsonSchemaOf } from 'declared-fields/serialize';
import Type from 'typebox';
import Value from 'typebox/value';

const node = (T, self) => T.Object({ kids: T.Array(self) });
const cyclic = Type.Cyclic({ Node: node(Type, Type.Ref('Node')) }, 'Node');
const TYPES = {
  'Cyclic': [Value, cyclic],
  'Cyclic in a list': [Value, Type.Array(cyclic)],
  'Tuple': [Value, Type.Tuple([Type.String(), Type.Number()])],
  'a closed Record': [Value, Type.Record(Type.String(), Type.Number(), { additionalProperties: false })],
  'Recursive of 0.34': [OlderValue, Older.Recursive((self) => node(Older, self))],
  'Module of 0.34': [OlderValue, Older.Module({ A: node(Older, Older.Ref('B')), B: node(Older, Older.Ref('A')) }).Import('A')],
};

const [values, targets] = JSON.parse(process.argv[2]);
const same = (value) => value;
const results = Object.entries(TYPES).map(([name, [checker, jsonSchema]]) => {
  const Holder = defineDataClass(defineFields(class Holder {}, {
    byCodec: { type: codec({ encode: same, decode: same, jsonSchema }) },
    byField: { type: Object, jsonSchema },
  }));
  const schemas = targets.map((target) => jsonSchemaOf(Holder, { target }));
  return [name, { schemas, verdicts: values.map((value) => checker.Check(jsonSchema, value)) }];
});
console.log(JSON.stringify(Object.fromEntries(results)));
`;

const [tree, misfit] = [{ kids: [] }, { kids: [1] }].map((kid) => ({ kids: [kid] }));
const VALUES = [tree, misfit, [tree], [misfit], ['a', 1], ['a', 1, 1], { a: 1 }, { a: 'a' }];

describe("TypeBox's types as keywords", () => {
  let results;
  before(() => {
    const project = createProject([tarball, 'typebox@1.4.7', '@sinclair/typebox@0.34.52'], {
      'main.mjs': PROGRAM,
    });
    results = JSON.parse(project.node('main.mjs', JSON.stringify([VALUES, TARGETS])));
  });

  for (const name of [
    'Cyclic',
    'Cyclic in a list',
    'Tuple',
    'a closed Record',
    'Recursive of 0.34',
    'Module of 0.34',
  ]) {
    it(`Ajv agrees with TypeBox in every target: ${name}`, () => {
      const { schemas, verdicts } = results[name];
      expect(verdicts).to.include.members([true, false]);
      for (const [index, target] of TARGETS.entries()) {
        const accepts = validatorOf(schemas[index], target);
        const good = VALUES[verdicts.indexOf(true)];
        for (const key of ['byCodec', 'byField']) {
          const found = VALUES.map((value) => accepts({ byCodec: good, byField: good, [key]: value }));
          expect(found, `${target}, ${key}`).to.eql(verdicts);
        }
      }
    });
  }
});
