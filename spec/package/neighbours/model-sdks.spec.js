import Ajv from 'ajv';
import { expect } from 'chai';
import { createProject, tarball } from '../outside.js';

// The helpers only build a request's parts and parse a reply, so no client is made and nothing is sent.
const PROGRAM = `
import { betaStandardSchemaOutputFormat, betaStandardSchemaTool } from '@anthropic-ai/sdk/helpers/beta/standard-schema';
import { defineFields } from 'declared-fields';
import { defineDataClass, nullable, oneOf, schemaOf } from 'declared-fields/serialize';
import { standardFunction, standardResponseFormat } from 'openai/helpers/standard-schema';

const data = (owner, fields, settings) => defineDataClass(defineFields(owner, fields), settings);
const Shape = defineDataClass(class Shape {}, { tagKey: 'kind' });
data(class Circle extends Shape {}, { radius: { type: Number } }, { tag: 'circle' });
data(class Square extends Shape {}, { side: { type: Number } }, { tag: 'square' });
const pay = oneOf('by', {
  card: data(class Card {}, { number: { type: String } }),
  cash: data(class Cash {}, { change: { type: Number } }),
});
const Order = data(class Order {}, {
  pay: { type: pay, description: 'How it is paid' },
  frame: { type: nullable(Shape) },
  shapes: { type: [Shape] },
});

const schema = schemaOf(Order);
const reply = process.argv[2];
const HELPERS = {
  standardResponseFormat() {
    const format = standardResponseFormat(schema, 'order');
    return [format.json_schema.schema, format.$parseRaw(reply)];
  },
  standardFunction() {
    const tool = standardFunction({ name: 'order', parameters: schema });
    return [tool.function.parameters, tool.$parseRaw(reply)];
  },
  betaStandardSchemaOutputFormat() {
    const format = betaStandardSchemaOutputFormat(schema);
    return [format.schema, format.parse(reply)];
  },
  betaStandardSchemaTool() {
    const tool = betaStandardSchemaTool({ name: 'order', description: '', inputSchema: schema, run() {} });
    return [tool.input_schema, tool.parse(JSON.parse(reply))];
  },
};
const results = Object.entries(HELPERS).map(([name, use]) => {
  const [sent, order] = use();
  return [name, { sent, classes: [order, order.pay, ...order.shapes].map((each) => each.constructor.name) }];
});
const unionTool = betaStandardSchemaTool({ name: 'pay', description: '', inputSchema: schemaOf(pay), run() {} });
console.log(JSON.stringify({ ...Object.fromEntries(results), unionTool: unionTool.input_schema }));
`;

const circle = { kind: 'circle', radius: 1 };
const order = { pay: { by: 'cash', change: 2 }, frame: null, shapes: [circle, { kind: 'square', side: 2 }] };

const validatorOf = (schema) => new Ajv({ validateSchema: false }).compile(schema);

describe('the Standard Schema helpers of openai and @anthropic-ai/sdk', () => {
  let results;
  before(() => {
    const project = createProject([tarball, 'openai@6.49.0', '@anthropic-ai/sdk@1.23.0'], {
      'main.mjs': PROGRAM,
    });
    results = JSON.parse(project.node('main.mjs', JSON.stringify(order)));
  });

  for (const helper of [
    'standardResponseFormat',
    'standardFunction',
    'betaStandardSchemaOutputFormat',
    'betaStandardSchemaTool',
  ]) {
    it(`${helper} describes a nested oneOf and a tagged base class, and reads the reply`, () => {
      const { sent, classes } = results[helper];
      const accepts = validatorOf(sent);
      const changes = [
        {},
        { frame: circle },
        { pay: { by: 'card', change: 2 } },
        { shapes: [{ radius: 1 }] },
      ];
      expect(changes.map((change) => accepts({ ...order, ...change }))).to.eql([true, true, false, false]);
      expect(classes).to.eql(['Order', 'Cash', 'Circle', 'Square']);
    });
  }

  it("betaStandardSchemaTool takes a union as a tool's whole input", () => {
    const accepts = validatorOf(results.unionTool);
    expect([accepts(order.pay), accepts(circle)]).to.eql([true, false]);
  });
});
