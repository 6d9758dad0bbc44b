import type { Class } from '../../../language/classes.js';
import { getOrAdd } from '../../../language/maps.js';
import type { TypeSource } from '../../../registry/field-type.js';
import type { SerializeOptions } from '../../../serialize.js';

/** A type as one place in an app reads or writes it. */
export interface TypeUse {
  readonly type: TypeSource;
  readonly options?: SerializeOptions;
  /** Whether the pipe lets the value be missing. */
  readonly isOptional?: boolean;
}

/** A body that a handler takes key by key, as with `@Body('home')`. */
export interface KeyedBody {
  readonly keys: ReadonlyMap<string, TypeUse | undefined>;
}

/** Swagger lays out the document with an empty component for each use of a type. These are their names. */
export class Placeholders {
  readonly uses = new Map<string, TypeUse | KeyedBody>();
  /** For the name that `getSchemaPath` gives a class, its placeholder. */
  readonly bySwaggerName = new Map<string, string>();
  private readonly byClass = new Map<Class, string>();

  add(use: TypeUse | KeyedBody): string {
    const name = `declared-fields:${this.uses.size}`;
    this.uses.set(name, use);
    return name;
  }

  /** For a class that Swagger has met by itself. */
  addClass(owner: Class, swaggerName: string): string {
    const name = getOrAdd(this.byClass, owner, () => this.add({ type: owner }));
    getOrAdd(this.bySwaggerName, swaggerName, () => name);
    return name;
  }

  ofClasses(): Iterable<string> {
    return this.byClass.values();
  }

  /** An empty class to give Swagger in place of a type. */
  classFor(use: TypeUse | KeyedBody): Class {
    // eslint-disable-next-line @typescript-eslint/no-extraneous-class -- Swagger needs only its name
    return Object.defineProperty(class {}, 'name', { value: this.add(use) });
  }
}
