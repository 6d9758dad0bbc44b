// A class's own code need not give a copy the values that it is handed. A `construct` may drop one, a setter may hash it
// or change another, and a getter may show state that only the constructor sets. What is lost is put back, by:
//
// 1. assigning it, where no setter is in the way;
// 2. taking over the undeclared properties behind its getter;
// 3. its setter.
import { ComparedField, type CompareRule } from '../compare/comparison-rules.js';
import { assignField, isStored, type Refusal } from '../instances/building.js';
import { peek } from '../instances/journal.js';
import { hasGetter, isObject, isPlainObject, shallowCopy, type Properties } from '../language/objects.js';
import { isSameValue } from '../language/sameness.js';
import { stateFieldsOf } from '../reflect/lists.js';
import type { FieldValues } from '../reflect/read-field.js';
import { settingsOf } from '../registry/class-settings.js';
import { isWritableIn, type DeclaredField } from '../registry/declared-field.js';
import { badDeclaration, className, labelOf, type FieldError } from '../registry/field-error.js';
import type { Layout } from '../registry/layout.js';
import { findBackingKeys, takeProperty, undeclaredKeysOf } from './backing-state.js';
import { likeness, type FindCopy } from './likeness.js';

/** What the class makes of other values. That tells what it derives from the changes, and so is not lost. */
export interface Trials {
  /** Built from the original's values. `undefined` if the class refuses those. */
  unchanged(): object | undefined;
  /** For a `construct`: built like the copy, to tell what is merely random. */
  again?(): object;
}

/** Looks after one copy of one instance. */
export class Restorer {
  /** For a copy with changes. */
  trials: Trials | undefined;
  /** The fields that are about to be written, so that it does not matter what they hold. */
  pending: readonly DeclaredField[] = [];
  /** For a deep copy. */
  findCopy: FindCopy | undefined;
  copyPart: (value: unknown) => unknown = shallowCopy;
  private readonly refusals = new Map<DeclaredField, Refusal>();

  constructor(
    private readonly layout: Layout,
    private readonly original: object,
    readonly copy: object,
  ) {}

  /** Assigns a value that the copy is to keep. If a setter refuses, there may be another way. */
  assign(field: DeclaredField, value: unknown): void {
    const refusal = assignToCopy(field, this.copy, value);
    if (refusal) this.refusals.set(field, refusal);
  }

  /** Puts back those of these values that the copy has lost. Gives the ones that it could not. */
  restore(kept: FieldValues): FieldValues {
    const wanted = kept.filter(
      ([field]) =>
        !this.pending.includes(field) && (field.options.transient !== true || this.refusals.has(field)),
    );
    const lost = wanted.filter((each) => this.likenessOf(each) !== true && !this.followsChanges(...each));
    if (lost.length === 0) return lost;
    // Those that are right now, since a setter may change them on the way.
    const stored = stateFieldsOf(this.layout).filter(
      (field) => isWritableIn(this.layout.owner, field) && !this.pending.includes(field),
    );
    const goal = [...new Map([...stored.map((field) => [field, peek(field, this.copy)] as const), ...lost])];
    const stillLost = (): FieldValues => lost.filter((each) => this.likenessOf(each) === false);
    const assignAll = (values: FieldValues, hasSetter: boolean): void => {
      for (const [field, value] of values)
        if (hasGetter(this.copy, field.key) === hasSetter) this.tryAssign(field, value);
    };
    assignAll(goal, false);
    for (const [field] of stillLost()) this.takeBackingState(field);
    assignAll(stillLost(), true);
    assignAll(
      goal.filter((each) => this.likenessOf(each) === false && !lost.some(([field]) => field === each[0])),
      true,
    );
    assignAll(goal, false);
    return [...new Set([...goal, ...lost])].filter((each) => this.likenessOf(each) === false);
  }

  /** What the original shows through a getter alone and the copy does not, unless that is only computed from other fields. */
  lostBehindGetters(): FieldValues {
    const { layout, original } = this;
    return stateFieldsOf(layout).flatMap((field) => {
      // Of what a row has for a getter, only its id is more than a result.
      const isInstance =
        original instanceof layout.owner && (field.isPrivate || hasGetter(original, field.key));
      if (isStored(layout, field) || !(isInstance || field === layout.idField)) return [];
      const shown = [field, peek(field, original)] as const;
      if (typeof shown[1] === 'symbol' || this.likenessOf(shown) !== false) return [];
      const isLost = isInstance
        ? findBackingKeys(layout, field, original)?.length !== 0
        : shown[1] !== undefined;
      return isLost && !this.mayShowTransient(field) ? [shown] : [];
    });
  }

  /** Why a copy that still lacks these values is refused, if a setter said so. Otherwise this throws. */
  refuse(lost: FieldValues): Refusal | undefined {
    for (const [field] of lost) if (this.refusals.has(field)) return this.refusals.get(field);
    if (lost[0]) throw lostInCopy(this.layout, lost[0][0]);
    return undefined;
  }

  likenessOf([field, value]: FieldValues[number], holder = this.copy): boolean | undefined {
    const held = peek(field, holder);
    return isSameValue(value, held) || likeness(value, held, new ComparedField(field).rule, this.findCopy);
  }

  tryAssign(field: DeclaredField, value: unknown): void {
    try {
      assignToCopy(field, this.copy, value);
    } catch {
      // It is frozen, or has no setter.
    }
  }

  private followsChanges(field: DeclaredField, value: unknown): boolean {
    const { trials, layout } = this;
    // Without a `construct`, a stored field has met no change yet.
    if (!trials || (!trials.again && isStored(layout, field))) return false;
    const { rule } = new ComparedField(field);
    return this.isDerived(value, (holder) => peek(field, holder), rule);
  }

  private isDerived(old: unknown, read: (holder: object) => unknown, rule?: CompareRule): boolean {
    const unchanged = this.trials?.unchanged();
    if (!unchanged) return this.trials !== undefined;
    const [before, now] = [read(unchanged), read(this.copy)];
    if (likeness(old, before, rule) === true) return true;
    const again = likeness(before, now, rule) === false ? this.trials?.again?.() : undefined;
    return again !== undefined && likeness(now, read(again), rule) !== false;
  }

  /** A transient value is not copied, so a getter that shows one may differ. */
  private mayShowTransient(field: DeclaredField): boolean {
    const isLeft = (each: DeclaredField): boolean =>
      each.options.transient === true && likeness(peek(each, this.original), peek(each, this.copy)) !== true;
    return field !== this.layout.idField && this.layout.instanceFields.some(isLeft);
  }

  private takeBackingState(field: DeclaredField): void {
    const { layout, original } = this;
    const keys = new Set(original instanceof layout.owner ? findBackingKeys(layout, field, original) : []);
    // A hash is of no use without the salt beside it, which its getter does not read.
    for (const key of keys.size > 0 && isStored(layout, field) ? undeclaredKeysOf(layout, original) : []) {
      const value = (original as Properties)[key];
      if (!isObject(value) || ArrayBuffer.isView(value)) keys.add(key);
    }
    for (const key of keys)
      this.take(original as Properties, this.copy as Properties, key, (holder) => holder);
  }

  /** `find` leads from an instance to its object that stands where `from` and `to` do. */
  private take(
    from: Properties,
    to: Properties,
    key: string | symbol,
    find: (holder: object) => unknown,
  ): void {
    const read = (holder: object): unknown => (find(holder) as Properties | undefined)?.[key];
    const [old, now] = [from[key], to[key]];
    if (!this.trials?.again) {
      takeProperty(from, to, key, this.copyPart(old));
    } else if (isPlainObject(old) && isPlainObject(now) && from === this.original) {
      // One object may hold the changed values and the lost ones.
      takeProperty(from, to, key, { ...now });
      if (to[key] !== now)
        for (const inner of Reflect.ownKeys(old)) this.take(old, to[key] as Properties, inner, read);
    } else if (!this.isDerived(old, read)) {
      takeProperty(from, to, key, this.copyPart(old));
    }
  }
}

/** Gives a new instance a value unless it has that already: a setter may refuse the value that it starts with. */
export function assignToCopy(field: DeclaredField, copy: object, value: unknown): Refusal | undefined {
  return Object.is(peek(field, copy), value)
    ? undefined
    : assignField({ field, property: undefined }, copy, value);
}

export function lostInCopy(layout: Layout, field: DeclaredField): FieldError {
  const lost = `${labelOf(field)} would be lost in a copy, since`;
  if (settingsOf(layout).constructed)
    return badDeclaration(
      `${lost} the construct of ${className(layout.owner)} drops or changes it. Pass values.${field.name} on to the instance as it is.`,
    );
  return badDeclaration(
    `${lost} ${isStored(layout, field) ? 'a setter changes it' : 'it has no setter'} and its value is kept out of reach. ` +
      'Declare the field that keeps it, build the class with @DataClass({ construct }), or make this one transient.',
  );
}
