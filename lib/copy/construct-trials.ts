import { constructInstance, Refusal } from '../instances/building.js';
import { peek } from '../instances/journal.js';
import type { Properties } from '../language/objects.js';
import { once } from '../language/once.js';
import { bareKeyOf, type FieldValues } from '../reflect/read-field.js';
import type { DeclaredField } from '../registry/declared-field.js';
import type { Layout } from '../registry/layout.js';
import { likeness } from './likeness.js';
import type { Trials } from './restorer.js';

/** Finds out what a `construct` does with a change by calling it with other values, and only if a copy is in doubt. */
export class ConstructTrials implements Trials {
  private readonly read = new Set<unknown>();
  private readsAll = false;

  constructor(
    private readonly layout: Layout,
    private readonly original: object,
    private readonly old: ReadonlyMap<DeclaredField, unknown>,
    private readonly values: FieldValues,
    private readonly copy: object,
  ) {}

  readonly unchanged = once(() => this.build([...this.old]));

  readonly again = once(() => this.build(this.values, (named) => this.watch(named)) ?? this.copy);

  /** For a change that the copy does not have as given: whether it was ignored, and neither normalised nor derived from another. */
  ignores(field: DeclaredField): boolean {
    const isAsIn = (other: object | undefined): boolean =>
      other !== undefined && likeness(peek(field, this.copy), peek(field, other)) === true;
    if (!isAsIn(this.unchanged()) || this.again() === this.copy) return false;
    if (!this.read.has(field.key) && !this.read.has(bareKeyOf(field))) return true;
    // A spread or a rest pattern reads all the values, also those that it then drops.
    return this.readsAll && isAsIn(this.build(this.values.filter(([each]) => each !== field)));
  }

  private build(values: FieldValues, watch?: (named: Properties) => Properties): object | undefined {
    const made = constructInstance(this.layout, values, this.original, watch);
    return made instanceof Refusal ? undefined : made;
  }

  private watch(named: Properties): Properties {
    return new Proxy(named, {
      get: (_, key) => {
        this.read.add(key);
        return named[key];
      },
      ownKeys: () => {
        this.readsAll = true;
        return Reflect.ownKeys(named);
      },
    });
  }
}
