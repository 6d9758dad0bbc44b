// Swagger for NestJS 11, which does not read Standard Schemas, and a guard for the names of components under 11 and 12.
// Copy this file.
import { applyDecorators } from '@nestjs/common';
import { ApiBody, ApiQuery, ApiResponse, type OpenAPIObject } from '@nestjs/swagger';
import type { FieldType } from 'declared-fields';
import { jsonSchemaOf, type FieldsSchema } from 'declared-fields/serialize';
import { isDeepStrictEqual } from 'node:util';

type Side = 'input' | 'output';

const target = 'openapi-3.0';
const components: Record<string, object> = {};

/** Keeps the nested classes of a schema for `withComponents`. */
function withoutDefinitions(jsonSchema: object) {
  const text = JSON.stringify(jsonSchema);
  const { definitions, ...schema } = JSON.parse(text.replaceAll('"#/definitions/', '"#/components/schemas/'));
  Object.assign(components, definitions);
  return schema;
}

const apiSchemaOf = (type: FieldType, side: Side) => withoutDefinitions(jsonSchemaOf(type, { side, target }));

export const ApiBodyOf = (type: FieldType) => ApiBody({ schema: apiSchemaOf(type, 'input') });

export const ApiResponseOf = (type: FieldType, status = 200) =>
  ApiResponse({ status, schema: apiSchemaOf(type, 'output') });

export function ApiQueryOf(type: FieldType) {
  const { properties, required = [] } = apiSchemaOf(type, 'input');
  if (!properties)
    throw new Error(
      'ApiQueryOf needs a class with one list of keys. For a tagged base, name a subclass or use @ApiQuery.',
    );
  return applyDecorators(
    ...Object.keys(properties).map((name) =>
      ApiQuery({ name, schema: properties[name], required: required.includes(name) }),
    ),
  );
}

/** The option of NestJS 12's `createDocument`, so that `withComponents` also guards what `schemaOf` names. */
export function standardSchemaConverter(schema: unknown, { schemaType }: { schemaType: Side }) {
  const { vendor, jsonSchema } = (schema as FieldsSchema<unknown>)['~standard'];
  return vendor === 'declared-fields'
    ? { schema: withoutDefinitions(jsonSchema[schemaType]({ target })) }
    : undefined;
}

/** Adds the nested classes to what `SwaggerModule.createDocument` gives. Throws if a name is taken. */
export function withComponents(document: OpenAPIObject): OpenAPIObject {
  const schemas = { ...components, ...document.components?.schemas };
  for (const [name, schema] of Object.entries(components)) {
    if (isDeepStrictEqual(schemas[name], schema)) continue;
    throw new Error(
      `Swagger has another component named ${name}. Give each route that takes ${name} its schema, or rename one class with @DataClass({ name }) or @ApiSchema({ name }).`,
    );
  }
  return { ...document, components: { ...document.components, schemas } };
}
