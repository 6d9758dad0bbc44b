import type { INestApplication } from '@nestjs/common';
import { SwaggerModule, type OpenAPIObject, type SwaggerDocumentOptions } from '@nestjs/swagger';
import { COMPONENTS, OpenApiSchemas } from '../../../schema/openapi-schemas.js';
import { schemaSources } from '../../../serialize/for-adapters.js';
import { classNotesReader } from './class-notes.js';
import { DocumentFiller } from './document-filler.js';
import { Placeholders } from './placeholders.js';
import { withPlaceholders } from './swagger-metadata.js';

/** The option with which Swagger 12 describes a Standard Schema. */
type SchemaConverter = (schema: object, context: unknown) => unknown;

/**
 * Takes the place of `SwaggerModule.createDocument`, and also describes the classes with declared fields, wherever a
 * route names them. It writes OpenAPI 3.0, or 3.1 if the config says so.
 *
 * @example
 * import { DocumentBuilder, SwaggerModule } from '@nestjs/swagger';
 * const document = createDocument(app, new DocumentBuilder().build(), { extraModels: [User] });
 * SwaggerModule.setup('docs', app, document);
 * Object.keys(document.components?.schemas ?? {}).sort(); // => ['Address', 'User']
 */
export function createDocument(
  app: INestApplication,
  config: Omit<OpenAPIObject, 'paths'>,
  options: SwaggerDocumentOptions = {},
): OpenAPIObject {
  const placeholders = new Placeholders();
  const given = (options as { standardSchemaConverter?: SchemaConverter }).standardSchemaConverter;
  const standardSchemaConverter: SchemaConverter = (schema, context) => {
    const source = schemaSources.get(schema);
    if (!source?.as) return given?.(schema, context);
    return { schema: { $ref: COMPONENTS + placeholders.add({ type: source.as, options: source }) } };
  };
  const draft = withPlaceholders(placeholders, () =>
    SwaggerModule.createDocument(app, config, {
      ...options,
      standardSchemaConverter,
    } as SwaggerDocumentOptions),
  );
  const target = draft.openapi.startsWith('3.0') ? 'openapi-3.0' : 'draft-2020-12';
  return new DocumentFiller(placeholders, new OpenApiSchemas(target, classNotesReader())).fill(draft);
}
