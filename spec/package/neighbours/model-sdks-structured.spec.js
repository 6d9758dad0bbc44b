import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import Ajv from 'ajv';
import addFormats from 'ajv-formats';
import { expect } from 'chai';
import { Dice } from '../../support/random/dice.js';
import { randomModel, randomOptions } from '../../support/random/models.js';
import { findStructuredSchema, replyTo } from '../../support/structured-output.js';
import { createProject, tarball } from '../outside.js';

// The helpers only build a request's parts and parse a reply, so no client is made and nothing is sent.
const HELPERS = `
import { betaStandardSchemaOutputFormat, betaStandardSchemaTool } from '@anthropic-ai/sdk/helpers/beta/standard-schema';
import * as openai from 'openai/helpers/standard-schema';

const tool = (options) => betaStandardSchemaTool({ name: 'job', description: '', strict: true, run() {}, ...options });
const viaTool = (made) => [made.input_schema, (reply) => made.parse(JSON.parse(reply))];
const via = (made, sent) => [sent(made), made.$parseRaw ?? made.parse];

/** Each gives the JSON Schema that would be sent, and the parser for a reply. */
export const HELPERS = {
  standardResponseFormat: (schema) => via(openai.standardResponseFormat(schema, 'job'), (made) => made.json_schema.schema),
  standardTextFormat: (schema) => via(openai.standardTextFormat(schema, 'job'), (made) => made.schema),
  standardFunction: (parameters) => via(openai.standardFunction({ name: 'job', parameters }), (made) => made.function.parameters),
  standardResponsesFunction: (parameters) => via(openai.standardResponsesFunction({ name: 'job', parameters }), (made) => made.parameters),
  betaStandardSchemaOutputFormat: (schema) => via(betaStandardSchemaOutputFormat(schema), (made) => made.schema),
  betaStandardSchemaTool: (inputSchema) => viaTool(tool({ inputSchema })),
  'betaStandardSchemaTool with the schema of the output format': (inputSchema) =>
    viaTool(tool({ inputSchema, jsonSchema: betaStandardSchemaOutputFormat(inputSchema).schema })),
};
`;

const JOB = `
import { defineFields } from 'declared-fields';
import { defineDataClass, enumOf, nullable, oneOf, schemaOf } from 'declared-fields/serialize';
import { HELPERS } from './helpers.mjs';

const data = (owner, fields) => defineDataClass(defineFields(owner, fields));
const optional = (type, more) => ({ type, required: false, ...more });
const Place = defineFields(class Place { floor = 1; }, { town: { type: String, required: true }, floor: { type: Number } });
const pay = oneOf('by', { cash: data(class Cash {}, { change: optional(Number) }), free: class Free {} });
class Job { tags = ['new']; note = 'none'; }
data(Job, {
  title: { type: String, aliases: ['name'], min: 1, max: 9, pattern: /^[A-Z]/ },
  hours: { type: Number, integer: true, min: 1 },
  mail: { type: String, format: 'email' },
  site: optional(String, { format: 'url' }),
  due: optional(Date),
  size: optional(enumOf(['s', 'm'])),
  tags: optional([String], { min: 1, max: 2 }),
  note: optional(nullable(String)),
  place: { type: Place, description: 'Where it is done' },
  from: { type: Place, flatten: 'from_' },
  pay: optional(pay),
  next: optional(Job),
});

const refusalOf = (call) => { try { call(); } catch (error) { return error.message; } };
const reply = JSON.parse(process.argv[2]);
const results = Object.entries(HELPERS).map(([name, use]) => {
  const [sent, parse] = use(schemaOf(Job, { structuredOutput: true }));
  const job = parse(JSON.stringify(reply));
  const refusal = refusalOf(() => parse(JSON.stringify({ ...reply, hours: 0 })));
  const withoutOption = refusalOf(() => use(schemaOf(Job)));
  return [name, { sent, job, refusal, withoutOption, classes: [job, job.from, job.pay].map((each) => each.constructor.name) }];
});
console.log(JSON.stringify(Object.fromEntries(results)));
`;

const RANDOM = `
import { readFileSync, writeFileSync } from 'node:fs';
import { HELPERS } from './helpers.mjs';

const sent = JSON.parse(readFileSync('schemas.json', 'utf8')).map((byTarget) => {
  const schema = { '~standard': { version: 1, vendor: 'test', jsonSchema: { input: ({ target }) => byTarget[target] } } };
  return [HELPERS.standardResponseFormat, HELPERS.betaStandardSchemaOutputFormat].map((use) => use(schema)[0]);
});
writeFileSync('sent.json', JSON.stringify(sent));
`;

const reply = {
  ...{
    title: 'Paint',
    hours: 2,
    mail: 'a@example.com',
    site: null,
    due: null,
    size: null,
    tags: null,
    note: null,
  },
  ...{
    place: { town: 'a', floor: 3 },
    from_town: 'b',
    from_floor: null,
    pay: { by: 'cash', change: null },
    next: null,
  },
};

const validatorOf = (schema) =>
  addFormats(new Ajv({ validateSchema: false, strictTypes: false, code: { optimize: false } })).compile(
    schema,
  );

/** For each random model that can be stated, its schema in the targets that the two SDKs ask for. */
function randomSchemas() {
  return Array.from({ length: 200 }, (_, seed) => {
    const dice = new Dice(seed);
    const { type } = randomModel(dice, { names: ['a', 'bC', 'size', 'x"y', 'userID'] });
    const options = randomOptions(dice);
    const entries = ['draft-07', 'draft-2020-12'].map((target) => [
      target,
      findStructuredSchema(type, { ...options, target }),
    ]);
    return Object.fromEntries(entries);
  }).filter((byTarget) => byTarget['draft-07']);
}

describe('structuredOutput, in the helpers of openai and @anthropic-ai/sdk', () => {
  let project, results, schemas;
  before(() => {
    schemas = randomSchemas();
    project = createProject([tarball, 'openai@6.49.0', '@anthropic-ai/sdk@1.23.0'], {
      'helpers.mjs': HELPERS,
      'job.mjs': JOB,
      'random.mjs': RANDOM,
      'schemas.json': JSON.stringify(schemas),
    });
    results = JSON.parse(project.node('job.mjs', JSON.stringify(reply)));
  });

  for (const [helper, sendsRules] of Object.entries({
    standardResponseFormat: true,
    standardTextFormat: true,
    standardFunction: true,
    standardResponsesFunction: true,
    betaStandardSchemaOutputFormat: false,
    betaStandardSchemaTool: true,
    'betaStandardSchemaTool with the schema of the output format': false,
  })) {
    it(`${helper} sends the shape ${sendsRules ? 'and the rules' : 'with bounds and patterns in words'}`, () => {
      const { sent } = results[helper];
      const accepts = validatorOf(sent);
      const verdictsOf = (...changes) => [
        ...new Set(changes.map((change) => accepts({ ...reply, ...change }))),
      ];
      const given = { site: 'https://example.com', due: '2026-04-03T09:30:00Z', size: 's', tags: ['a'] };
      expect(verdictsOf({}, given, { next: reply }, { pay: { by: 'free' } })).to.eql([true]);
      expect(
        verdictsOf({ size: undefined }, { title: null }, { name: 'A' }, { size: 'xl' }, { mail: 'a' }),
      ).to.eql([false]);
      expect(
        verdictsOf({ tags: [1] }, { tags: [] }, { pay: { by: 'cash' } }, { next: {} }, { hours: 1.5 }),
      ).to.eql([false]);
      expect(verdictsOf({ hours: 0 }, { title: 'paint' }, { site: 'a' }, { tags: ['a', 'b', 'c'] })).to.eql([
        !sendsRules,
      ]);
      expect(sent.properties.hours.description?.includes('minimum: 1') ?? false).to.equal(!sendsRules);
      expect(sent.properties.place.description).to.equal('Where it is done');
    });

    it(`${helper} reads a reply, and refuses one that breaks a rule`, () => {
      const { job, classes, refusal } = results[helper];
      expect(job).to.eql({
        ...{ title: 'Paint', hours: 2, mail: 'a@example.com', tags: ['new'], note: null },
        ...{ place: { town: 'a', floor: 3 }, from_town: 'b', from_floor: 1, pay: { by: 'cash' } },
      });
      expect(classes).to.eql(['Job', 'Place', 'Cash']);
      expect(refusal).to.match(/hours: must be at least 1/);
    });
  }

  it("is needed by OpenAI's helpers for such a class", () => {
    expect(results.standardResponseFormat.withoutOption).to.match(/oneOf|optional/);
  });

  it('gives schemas of random models that OpenAI sends unchanged, and that Anthropic does not narrow', () => {
    project.node('random.mjs');
    const sent = JSON.parse(readFileSync(join(project.folder, 'sent.json'), 'utf8'));
    expect(sent.length).to.be.above(50);
    for (const [index, [toOpenAi, toAnthropic]] of sent.entries()) {
      const { 'draft-07': older, 'draft-2020-12': newer } = schemas[index];
      expect(toOpenAi).to.eql(older);
      const [accepts, dice] = [validatorOf(toAnthropic), new Dice(index)];
      for (let count = 0; count < 5; count++) expect(accepts(replyTo(newer, dice))).to.equal(true);
    }
  });
});
