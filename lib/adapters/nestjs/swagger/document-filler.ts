import type { OpenAPIObject } from '@nestjs/swagger';
import { isPlainObject, type Properties } from '../../../language/objects.js';
import type { JsonSchema, Side } from '../../../schema/json-schema.js';
import { COMPONENTS, type OpenApiSchemas } from '../../../schema/openapi-schemas.js';
import { keptOf } from './class-notes.js';
import { keysInPath } from './path-keys.js';
import type { KeyedBody, Placeholders, TypeUse } from './placeholders.js';
import { keysInQuery } from './query-keys.js';
import { copyOfPart, type ComponentRef } from './references.js';
import { placeholderReferences } from './sides.js';

/** What is used of an operation's parameter. */
interface Parameter {
  name: string;
  in: string;
  required?: boolean;
  schema?: JsonSchema;
}

interface Operation {
  parameters?: Parameter[];
  requestBody?: { required?: boolean; content?: Record<string, { schema?: JsonSchema }> };
}

/** Puts schemas where Swagger's document has placeholders: the input's in a request, and the output's in a response. */
export class DocumentFiller {
  /** The schemas that are still to be finished, each with what puts it in its place. */
  private readonly pending: { schema: JsonSchema; put: (finished: JsonSchema) => void }[] = [];

  constructor(
    private readonly placeholders: Placeholders,
    private readonly schemas: OpenApiSchemas,
  ) {}

  fill(draft: OpenAPIObject): OpenAPIObject {
    const { uses, bySwaggerName } = this.placeholders;
    const drafted = draft.components?.schemas ?? {};
    const others = new Map<string, unknown>(Object.entries(drafted).filter(([name]) => !uses.has(name)));
    const document = copyOfPart({ ...draft, components: { ...draft.components, schemas: {} } });
    for (const [path, operation] of operationsOf(document)) this.fillOperation(operation, path);

    // A schema that is written by hand refers to a class by `getSchemaPath`.
    const findPlaceholder = (name: string): string | undefined =>
      uses.has(name) ? name : others.has(name) ? undefined : bySwaggerName.get(name);
    const unused = new Set([...this.placeholders.ofClasses()].filter((name) => name in drafted));
    for (const reference of placeholderReferences(document, others, (name) => !!findPlaceholder(name))) {
      const name = findPlaceholder(reference.name) as string;
      unused.delete(name);
      this.fillReference(reference, this.schemaFor(name, reference.side));
    }
    // Extra models, to which nothing need refer.
    for (const name of unused)
      this.pending.push({ schema: this.schemaFor(name, 'input'), put: () => undefined });

    const { roots, components } = this.schemas.finish(
      this.pending.map(({ schema }) => schema),
      others.keys(),
    );
    for (const [index, { put }] of this.pending.entries()) put(roots[index] as JsonSchema);
    document.components.schemas = { ...Object.fromEntries(others), ...components };
    return document;
  }

  private fillReference({ holder, key }: ComponentRef, schema: JsonSchema): void {
    const put = (finished: JsonSchema): void => {
      if (key !== '$ref') holder[key] = finished.$ref;
      else if (Reflect.deleteProperty(holder, key)) Object.assign(holder, { ...finished, ...holder });
    };
    this.pending.push({ schema, put });
  }

  private schemaFor(placeholder: string, side: Side): JsonSchema {
    const use = this.placeholders.uses.get(placeholder) as TypeUse | KeyedBody;
    if ('type' in use) return this.describe(use, side);
    const keys = [...use.keys];
    const required = keys.filter(([, each]) => each && !each.isOptional).map(([key]) => key);
    return {
      type: 'object',
      properties: Object.fromEntries(keys.map(([key, each]) => [key, each ? this.describe(each, side) : {}])),
      ...(required.length > 0 && { required }),
    };
  }

  private describe({ type, options }: TypeUse, side: Side): JsonSchema {
    return this.schemas.describe(type, { ...options, side, complete: side === 'output' });
  }

  private fillOperation(operation: Operation, path: string): void {
    const { parameters, requestBody } = operation;
    const bodies = Object.values(requestBody?.content ?? {});
    if (requestBody && bodies.some(({ schema }) => this.isOptional(schema))) requestBody.required = false;
    if (!parameters) return;
    for (const each of parameters)
      if (each.in === 'query' && this.isOptional(each.schema)) each.required = false;

    const isWhole = ({ name }: Parameter): boolean => this.placeholders.uses.has(name);
    const idOf = (parameter: Parameter): string => `${parameter.in} ${parameter.name}`;
    const written = new Map(parameters.map((each) => [idOf(each), each]));
    const all = new Map<string, Parameter>();
    for (const parameter of parameters) {
      const spread = isWhole(parameter)
        ? this.spread(parameter, path, (key) => written.get(idOf(key)))
        : [parameter];
      for (const each of spread) if (isWhole(parameter) || !all.has(idOf(each))) all.set(idOf(each), each);
    }
    if (parameters.some(isWhole)) operation.parameters = [...all.values()];
  }

  private isOptional(schema: JsonSchema | undefined): boolean {
    const use = this.placeholders.uses.get(String(schema?.$ref).slice(COMPONENTS.length));
    return use !== undefined && 'type' in use && use.isOptional === true;
  }

  /** A parameter for each key of a whole query. What an `@ApiQuery` of that name says beside the type stays. */
  private spread(
    whole: Parameter,
    path: string,
    findWritten: (key: Parameter) => Parameter | undefined,
  ): Parameter[] {
    const object = this.schemaFor(whole.name, 'input');
    const keys = this.schemas.findKeys(object);
    // OpenAPI spreads the keys of a query's object by itself, whatever its name.
    const parts =
      keys ?? (whole.in === 'query' ? [{ name: 'query', schema: object, isRequired: false }] : []);
    const named =
      whole.in === 'path'
        ? keysInPath(path, parts)
        : keys && whole.in === 'query'
          ? keysInQuery(keys, this.schemas)
          : parts;
    return named.map(({ name, schema, isRequired }) => {
      const key = { name, in: whole.in };
      const written = findWritten(key);
      const isNested = whole.in === 'query' && keys && this.schemas.findKeys(schema);
      const parameter = {
        ...key,
        ...(isNested && { style: 'deepObject' }),
        ...written,
        required: isRequired || whole.in === 'path',
        schema: {},
      };
      const put = (finished: JsonSchema): void => {
        const { description, deprecated } = finished;
        Object.assign(parameter, {
          ...(description !== undefined && { description }),
          ...(deprecated !== undefined && { deprecated }),
          ...parameter,
          schema: withKeywords(finished, keptOf(written?.schema)),
        });
      };
      this.pending.push({ schema, put });
      return parameter;
    });
  }
}

/** Each with its path, or with the name of its webhook. */
function operationsOf({
  paths,
  webhooks = {},
}: OpenAPIObject & { webhooks?: object }): [string, Operation][] {
  const valuesOf = (part: unknown): unknown[] => (isPlainObject(part) ? Object.values(part) : []);
  return [...Object.entries(paths), ...Object.entries(webhooks)].flatMap(([path, item]) =>
    [...valuesOf(item), ...valuesOf((item as Properties).additionalOperations)]
      .filter(isPlainObject)
      .map((operation): [string, Operation] => [path, operation]),
  );
}

/** OpenAPI 3.0 ignores whatever stands beside a `$ref`. */
function withKeywords(schema: JsonSchema, keywords: JsonSchema): JsonSchema {
  const isBeside = '$ref' in schema && Object.keys(keywords).length > 0;
  return { ...(isBeside ? { allOf: [schema] } : schema), ...keywords };
}
