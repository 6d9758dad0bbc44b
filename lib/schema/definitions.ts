import { nameDefinitions, spellName, type NameBook } from './definition-names.js';
import { mapRefs, type JsonSchema } from './json-schema.js';
import type { Definition } from './shapes.js';

/** How a document holds its definitions. */
export interface DocumentForm {
  readonly book: NameBook;
  /** What stands before a name in a `$ref`. */
  readonly prefix: string;
  /** Gives a root or a definition its final form. */
  readonly adapt: (schema: JsonSchema) => JsonSchema;
}

/** The named schemas of one document. Until `finish`, a `$ref` to one of them is a placeholder such as `@0`. */
export class Definitions {
  private readonly byRef = new Map<string, { name: string; make: () => JsonSchema; schema?: JsonSchema }>();

  /** Gives the placeholder. `make` is called later, so that no chain of classes is too long for the call stack. */
  add(name: string, make: () => JsonSchema): string {
    const ref = `@${this.byRef.size}`;
    this.byRef.set(ref, { name: spellName(name), make });
    return ref;
  }

  /** What a schema stands for, if it is a reference and no more. */
  resolve(schema: JsonSchema): JsonSchema {
    const entry = Object.keys(schema).length === 1 ? this.byRef.get(schema.$ref as string) : undefined;
    return entry ? (entry.schema ??= entry.make()) : schema;
  }

  /** The roots in their final form, and by name the definitions that they need. */
  finish(
    roots: readonly JsonSchema[],
    { book, prefix, adapt }: DocumentForm,
  ): { roots: JsonSchema[]; named: Map<string, JsonSchema> } {
    const needed = this.reachedFrom(roots);
    const names = nameDefinitions(needed, book);
    const complete = (each: JsonSchema): JsonSchema =>
      mapRefs(adapt(each), (ref) => (names.has(ref) ? prefix + (names.get(ref) as string) : ref));
    return {
      roots: roots.map(complete),
      named: new Map([...needed].map(([ref, { schema }]) => [names.get(ref) as string, complete(schema)])),
    };
  }

  /** In the order in which they are met. */
  private reachedFrom(roots: readonly JsonSchema[]): Map<string, Definition> {
    const reached = new Map<string, Definition>();
    const met = new Set(roots.flatMap((root) => this.refsIn(root)));
    // Iteration also visits what it adds.
    for (const ref of met) {
      const schema = this.resolve({ $ref: ref });
      const refs = this.refsIn(schema);
      reached.set(ref, { name: this.byRef.get(ref)?.name as string, schema, refs });
      for (const inner of refs) met.add(inner);
    }
    return reached;
  }

  private refsIn(schema: JsonSchema): string[] {
    const refs: string[] = [];
    mapRefs(schema, (ref) => {
      if (this.byRef.has(ref)) refs.push(ref);
      return ref;
    });
    return refs;
  }
}
