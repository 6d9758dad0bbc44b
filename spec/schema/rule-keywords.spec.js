import addFormats from 'ajv-formats';
import Ajv from 'ajv/dist/2020.js';
import { expect } from 'chai';
import { PartialClass } from 'declared-fields';
import { jsonSchemaOf } from 'declared-fields/serialize';
import { model } from '../support/classes.js';
import { RULE_CASES } from '../support/rule-cases.js';

describe("a rule, as Ajv reads it in the input's schema", () => {
  const ajv = addFormats(new Ajv({ strictTypes: false }));

  for (const [type, rules, good, bad, , code] of RULE_CASES) {
    it(`refuses what fromPlain refuses: ${code} on ${JSON.stringify(bad)}`, () => {
      const holder = (settings) => model(class Holder {}, { value: { type, ...rules } }, settings);
      for (const owner of [holder(), holder({}), PartialClass(holder({}))]) {
        const accepts = ajv.compile(jsonSchemaOf(owner));
        expect([...good, bad].map((value) => accepts({ value }))).to.eql([...good.map(() => true), false]);
      }
    });
  }
});
