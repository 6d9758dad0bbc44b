import { resolveType, type TypeSource } from '../registry/field-type.js';
import { checkCallOptions, choiceRule, type OptionRules } from '../registry/option-rules.js';
import { withSerializeRules, type SerializeOptions } from '../serialize/call/options.js';
import { Run } from '../serialize/call/run.js';
import { convertersFor } from '../serialize/converters/converter-cache.js';
import { surveyOf } from '../serialize/plan/survey.js';
import { isOfDataClasses } from '../serialize/plan/type-traits.js';
import { describe } from '../types/describe-type.js';
import { processBookFor } from './definition-names.js';
import { Definitions } from './definitions.js';
import { DIALECTS } from './dialects.js';
import { checkOutsideRefs } from './foreign-schema.js';
import { mapSchemas, type JsonSchema, type SchemaTarget, type Side } from './json-schema.js';
import { structuredRoot } from './structured-output.js';
import { typeSchema } from './type-schema.js';
import type { Visitor } from './visitor.js';

/** For `jsonSchemaOf`: the options that the data is read or written with, and two of its own. */
export interface JsonSchemaOptions extends SerializeOptions {
  /** `'input'`, the default, is what `fromPlain` reads, and `'output'` what `toPlain` writes. */
  readonly side?: Side | undefined;
  /** Default `'draft-2020-12'`. */
  readonly target?: SchemaTarget | undefined;
}

const LABEL = 'The argument of jsonSchemaOf';

const RULES: OptionRules = /* @__PURE__ */ withSerializeRules({
  side: choiceRule('input', 'output'),
  target: choiceRule(...Object.keys(DIALECTS)),
});

/**
 * The JSON Schema of a type's plain form, as a fresh object. The root is inline, and other classes go by name.
 *
 * @example
 * // Given `@DataClass class Post { @Field(String, { max: 80 }) title!: string }`
 * const schema = jsonSchemaOf(Post);
 * schema.properties; // => { title: { type: 'string', maxLength: 80 } }
 * schema.required; // => ['title']
 */
export function jsonSchemaOf(type: TypeSource, options: JsonSchemaOptions = {}): Record<string, unknown> {
  checkCallOptions(RULES, options);
  const definitions = new Definitions();
  const visitor = visitorFor(definitions, options);
  const root = definitions.resolve(rootSchema(type, visitor));
  const { head, definitionsKeyword, adapt } = DIALECTS[visitor.target];
  const { roots, named } = definitions.finish([root], {
    book: processBookFor(visitor.target),
    prefix: `#/${definitionsKeyword}/`,
    adapt: (whole) => mapSchemas(whole, (each) => adapt(each, (inner) => definitions.resolve(inner))),
  });
  const document = {
    ...head,
    ...roots[0],
    ...(named.size > 0 && { [definitionsKeyword]: Object.fromEntries(named) }),
  };
  checkOutsideRefs(document, visitor);
  // Some readers change what they are given, and the keywords of a declaration are frozen.
  return JSON.parse(JSON.stringify(document)) as JsonSchema;
}

export function visitorFor(definitions: Definitions, options: JsonSchemaOptions): Visitor {
  const { side = 'input', target = 'draft-2020-12', ...rest } = options;
  const visitor: Visitor = {
    side,
    target,
    isStructured: side === 'input' && rest.structuredOutput === true,
    run: new Run(rest),
    converters: convertersFor(rest.naming),
    definitions,
    refs: new Map(),
    outsideRefs: new Map(),
    visit: (each, position) => typeSchema(each, position, visitor),
  };
  return visitor;
}

function rootSchema(source: TypeSource, visitor: Visitor): JsonSchema {
  const { converters, side } = visitor;
  const { traits } = converters.converterAtTop(source, LABEL);
  if (side === 'input') surveyOf(traits, LABEL, converters);
  const type = resolveType(source, LABEL);
  const isStrict = isOfDataClasses(traits);
  const schema = visitor.visit(type, { label: LABEL, isStrict, hasKeywords: false, showsDefault: true });
  if (visitor.isStructured) return structuredRoot(schema, LABEL, visitor);
  // The input of a tool must say at its root that it is an object.
  return describe(type, LABEL).kind === 'oneOf' ? { type: 'object', ...schema } : schema;
}
