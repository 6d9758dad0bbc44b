import Ajv07 from 'ajv';
import Ajv2020 from 'ajv/dist/2020.js';
import { defineFields } from 'declared-fields';
import { codec, defineDataClass, jsonSchemaOf } from 'declared-fields/serialize';

export const TARGETS = ['draft-2020-12', 'draft-07', 'openapi-3.0'];

/** A class with a field for each of these JSON Schemas, which it takes from a codec. */
export function describedBy(schemas) {
  const same = (value) => value;
  const fields = Object.entries(schemas).map(([key, jsonSchema]) => [
    key,
    { type: codec({ encode: same, decode: same, jsonSchema }), required: false },
  ]);
  return defineDataClass(defineFields(class Holder {}, Object.fromEntries(fields)));
}

/** Ajv's validator for a schema. It throws on a keyword that the target lacks, and on a reference to nowhere. */
export function validatorOf(schema, target, options) {
  const Ajv = target === 'draft-2020-12' ? Ajv2020 : Ajv07;
  return new Ajv({ strictTypes: false, strictTuples: false, ...options }).compile(schema);
}

/** Whether each value is accepted in a field that this JSON Schema describes. On the output side, where a codec may give `null`. */
export function verdictsOf(jsonSchema, values, target, options) {
  const accepts = validatorOf(
    jsonSchemaOf(describedBy({ value: jsonSchema }), { target, side: 'output' }),
    target,
    options,
  );
  return values.map((value) => accepts({ value }));
}
