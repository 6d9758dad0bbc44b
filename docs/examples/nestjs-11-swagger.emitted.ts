// Swagger for NestJS 11, which does not read Standard Schemas. Copy this file; it works under NestJS 12 too.
import { applyDecorators } from '@nestjs/common';
import { ApiBody, ApiQuery, ApiResponse, type OpenAPIObject } from '@nestjs/swagger';
import type { FieldType } from 'declared-fields';
import { jsonSchemaOf } from 'declared-fields/serialize';

const components = {};

function apiSchemaOf(type: FieldType, side: 'input' | 'output') {
  const text = JSON.stringify(jsonSchemaOf(type, { side, target: 'openapi-3.0' }));
  const { definitions, ...schema } = JSON.parse(text.replaceAll('"#/definitions/', '"#/components/schemas/'));
  Object.assign(components, definitions);
  return schema;
}

export const ApiBodyOf = (type: FieldType) => ApiBody({ schema: apiSchemaOf(type, 'input') });

export const ApiResponseOf = (type: FieldType, status = 200) =>
  ApiResponse({ status, schema: apiSchemaOf(type, 'output') });

export function ApiQueryOf(type: FieldType) {
  const { properties, required = [] } = apiSchemaOf(type, 'input');
  return applyDecorators(
    ...Object.keys(properties).map((name) =>
      ApiQuery({ name, schema: properties[name], required: required.includes(name) }),
    ),
  );
}

/** Adds the nested classes to what `SwaggerModule.createDocument` gives. */
export function withComponents(document: OpenAPIObject): OpenAPIObject {
  const schemas = { ...document.components?.schemas, ...components };
  return { ...document, components: { ...document.components, schemas } };
}
