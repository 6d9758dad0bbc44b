import { shared } from '../registry/shared-state.js';
import { mapRefs, type JsonSchema } from './json-schema.js';

/** A schema that goes by name. */
interface Definition {
  /** What it is called, unless that stands for another shape. */
  readonly name: string;
  schema: JsonSchema;
}

/**
 * The shape that each name stands for, in all calls. Swagger gathers the definitions of many calls, and lets the
 * last of a name win.
 */
const shapes = shared('schema-names', () => new Map<string, string>());

/** The named schemas of one call. Until `finish`, a `$ref` to one of them is a placeholder such as `@0`. */
export class Definitions {
  private readonly byRef = new Map<string, Definition>();
  private readonly refs = new Map<object, Map<string, string>>();

  /** The `$ref` to one form of a class or a schema. `make` may come back here for the same one. */
  refer(source: object, form: string, name: string, make: () => JsonSchema): string {
    const forms = this.refs.get(source) ?? new Map<string, string>();
    let ref = forms.get(form);
    if (ref !== undefined) return ref;
    const definition = { name: name.replace(/[^\w.-]/g, '_'), schema: {} };
    this.byRef.set((ref = `@${this.byRef.size}`), definition);
    this.refs.set(source, forms.set(form, ref));
    definition.schema = make();
    return ref;
  }

  /** What a schema stands for, if it is a reference and no more. */
  resolve(schema: JsonSchema): JsonSchema {
    const definition = Object.keys(schema).length === 1 ? this.byRef.get(schema.$ref as string) : undefined;
    return definition?.schema ?? schema;
  }

  /** The root inline, and under `keyword` the definitions that it needs. `adapt` gives each its final form. */
  finish(schema: JsonSchema, keyword: string, adapt: (each: JsonSchema) => JsonSchema): JsonSchema {
    const root = this.resolve(schema);
    const needed = this.reachedFrom(root);
    const names = new Map([...needed].map(([ref, definition]) => [ref, this.nameOf(definition)]));
    const complete = (each: JsonSchema): JsonSchema =>
      mapRefs(adapt(each), (ref) => (names.has(ref) ? `#/${keyword}/${names.get(ref) ?? ''}` : ref));
    const named = [...needed].map(([ref, definition]) => [names.get(ref), complete(definition.schema)]);
    return {
      ...complete(root),
      ...(named.length > 0 && { [keyword]: Object.fromEntries(named) as unknown }),
    };
  }

  /** In the order in which they are met. */
  private reachedFrom(schema: JsonSchema): Map<string, Definition> {
    const reached = new Map<string, Definition>();
    const note = (ref: string): string => {
      const definition = this.byRef.get(ref);
      if (definition) reached.set(ref, definition);
      return ref;
    };
    mapRefs(schema, note);
    // Iteration also visits what it adds.
    for (const definition of reached.values()) mapRefs(definition.schema, note);
    return reached;
  }

  private nameOf(definition: Definition): string {
    // A shape includes the shapes that it refers to.
    const reached = this.reachedFrom(definition.schema);
    const numbers = new Map([...reached.keys()].map((ref, index) => [ref, String(index)]));
    const shape = JSON.stringify(
      [definition, ...reached.values()].map(({ name, schema }) => [
        name,
        mapRefs(schema, (ref) => numbers.get(ref) ?? ref),
      ]),
    );
    let { name } = definition;
    for (let count = 2; (shapes.get(name) ?? shape) !== shape; count++) name = `${definition.name}_${count}`;
    shapes.set(name, shape);
    return name;
  }
}
