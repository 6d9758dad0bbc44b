import Ajv from 'ajv';
import addFormats from 'ajv-formats';
import { expect } from 'chai';
import { jsonSchemaOf, schemaOf } from 'declared-fields/serialize';
import fc from 'fast-check';
import { model } from '../../support/classes.js';
import { holds } from '../../support/property.js';

const pieces = (...units) =>
  fc.array(fc.constantFrom(...units), { maxLength: 5 }).map((list) => list.join(''));
const joined = (...parts) =>
  fc
    .tuple(...parts.map((part) => (typeof part === 'string' ? fc.constant(part) : part)))
    .map((list) => list.join(''));
const word = pieces('a', 'a', 'Z9', 'b', '-', '.', '_', '@', 'é');
const hex = (length) =>
  fc.string({
    unit: fc.constantFrom(...'0123456789abcdefABCDEF'.repeat(9), 'g'),
    minLength: length,
    maxLength: length,
  });
const TEXTS = {
  // A long address is tested in another way.
  email: joined(word, fc.constantFrom('', 'a'.repeat(100)), '@', word, '.', word),
  uuid: joined(
    fc.constantFrom('', '', 'urn:uuid:'),
    hex(8),
    '-',
    hex(4),
    '-',
    hex(4),
    '-',
    hex(4),
    '-',
    hex(12),
  ),
  date: joined(
    fc.constantFrom('1900', '2000', '2024', '0000', '26'),
    '-',
    fc.constantFrom('00', '02', '04', '12', '13', '1'),
    '-',
    fc.constantFrom('00', '01', '29', '30', '31', '32', '01T00:00Z'),
  ),
  url: joined(
    fc.constantFrom('http://', 'HTTPS://', 'ftp://', 'http:'),
    pieces('a', '.b', ':', '80', '@', '[::1]', '%20', '%', ' ', 'ü'),
    pieces('/', 'a', '?', '#', '%2', '|', '\n'),
  ),
};

describe('a format, beside Ajv on the schema that states it', () => {
  for (const [format, texts] of Object.entries(TEXTS)) {
    it(`takes what Ajv takes: ${format}`, () => {
      const Holder = model(class {}, { value: { type: String, format } }, {});
      const accepts = addFormats(new Ajv()).compile(jsonSchemaOf(Holder, { target: 'draft-07' }));
      const { validate } = schemaOf(Holder)['~standard'];
      const verdicts = new Set();
      const property = fc.property(texts, (value) => {
        const isRead = !validate({ value }).issues;
        // A URL may also have the characters that a browser would escape.
        if (format !== 'url' || !isRead) expect(accepts({ value })).to.equal(isRead);
        else expect(value).to.match(/^https?:\/\/\S+$/i);
        verdicts.add(isRead);
      });
      holds(property, 5000);
      expect(verdicts.size).to.equal(2);
    });
  }
});
