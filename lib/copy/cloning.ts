import type { CollectionRule, ComparedField, CompareRule } from '../compare/comparison-rules.js';
import { constructInstance } from '../instances/building.js';
import { findItems, ITEMS } from '../items/item-map-state.js';
import { defineValue, isObject, put, type Properties } from '../language/objects.js';
import { readField } from '../reflect/read-field.js';
import type { DeclaredField } from '../registry/declared-field.js';
import { badTarget, className, FieldError } from '../registry/field-error.js';
import { layoutOf } from '../registry/layout.js';
import type { ValueKind } from '../types/value-kind.js';
import type { CompiledCopy, Copier } from './compiled-copy.js';
import {
  blankFor,
  findShape,
  findShapeUnder,
  INSIDE_CODEC,
  partOfPlan,
  partsOf,
  rulesInside,
  type CopyPlan,
  type Part,
  type Shape,
} from './copy-shapes.js';
import { Restorer } from './restorer.js';
import { unlessRefused } from './unless-refused.js';

/** Deeper than this, the copy goes on without recursion. */
const DEEPEST = 200;
/** Up to this many objects, looking through a list is faster than keeping a `Map`. */
const MOST_TO_SEARCH = 24;

/** One call of `clone`. Each object is known by its number in the order of meeting. */
export class Cloning implements Copier {
  private readonly originals: object[] = [];
  readonly copies: (object | undefined)[] = [];
  private readonly isDone: boolean[] = [];
  private numbers: Map<object, number> | undefined;
  /** The number of the innermost object that is waiting to be built by `construct`. */
  private constructing = -1;
  private inside: Set<unknown> | undefined;

  /** Once a cycle has been met: the copies whose getters are looked at in the end. */
  private waiting: Restorer[] | undefined;

  /** References into `root` lead into the copy. With `isCopied`, the other fields keep their defaults. */
  constructor(
    private readonly root: unknown,
    private readonly isCopied?: (field: DeclaredField) => boolean,
  ) {}

  run(value: unknown, rule: CompareRule | undefined): unknown {
    const copy = this.copy(value, rule, 0);
    // Iteration also visits what it adds.
    if (this.waiting)
      for (const restorer of this.waiting) restorer.refuse(restorer.restore(restorer.lostBehindGetters()));
    return copy;
  }

  copy(value: unknown, rule: CompareRule | undefined, depth: number): unknown {
    const shape = this.shapeOf(value, rule);
    if (!shape) return value;
    const object = value as object;
    const known = this.numberOf(object);
    if (known >= 0) return this.meetAgain(known);
    if (depth > DEEPEST) return this.copyOnHeap(object, shape, rule);
    const outer = this.constructing;
    const copy = this.finish(this.begin(object, shape), shape, rule, depth + 1);
    this.constructing = outer;
    return copy;
  }

  private shapeOf(value: unknown, rule: CompareRule | undefined): Shape | undefined {
    if (!isObject(value)) return undefined;
    if (rule && (rule.kind === 'codec' || rule === INSIDE_CODEC)) return findShapeUnder(rule, value);
    return rule?.kind === 'id' && !(this.inside ??= objectsInside(this.root)).has(value)
      ? undefined
      : findShape(value);
  }

  private numberOf(object: object): number {
    return this.numbers ? (this.numbers.get(object) ?? -1) : this.originals.indexOf(object);
  }

  private meetAgain(number: number): unknown {
    if (this.isDone[number] !== true) this.waiting ??= [];
    if (this.isDone[number] === true || number > this.constructing) return this.copies[number];
    const name = className(layoutOf(this.originals[this.constructing]).owner);
    throw badTarget(
      `${name} lies on a cycle, but its construct needs all its values first. Mark the field that points back as transient.`,
    );
  }

  private begin(object: object, shape: Shape): number {
    const number = this.originals.push(object) - 1;
    if (number === MOST_TO_SEARCH) this.numbers = new Map(this.originals.map((each, index) => [each, index]));
    this.numbers?.set(object, number);
    const blank = blankFor(object, shape);
    this.copies.push(blank);
    this.isDone.push(false);
    if (!blank) this.constructing = number;
    return number;
  }

  private finish(
    number: number,
    { kind, plan: whole, isItemMap }: Shape,
    rule: CompareRule | undefined,
    depth: number,
  ): object {
    const plan = whole && this.isCopied ? partOfPlan(whole, this.isCopied) : whole;
    const object = this.originals[number] as object;
    const blank = this.copies[number];
    if (!blank) this.copies[number] = this.construct(object, plan as CopyPlan, depth);
    else if (plan && !(plan.compiled && this.tryFill(plan.compiled, number, depth)))
      this.copyFields(object, blank, plan, depth);
    const copy = this.copies[number] as object;
    if (blank && kind !== 'instance') this.copyContents(object, copy, kind, rulesInside(rule), depth);
    if (isItemMap) defineValue(copy, ITEMS, this.copy(findItems(object), rule, depth));
    this.isDone[number] = true;
    if (plan?.hasGetters) this.restoreGetters(this.restorerOf(object, copy, plan, depth));
    return copy;
  }

  private construct(object: object, plan: CopyPlan, depth: number): object {
    const values = plan.fields.map((each) => [each.field, this.copyValue(object, each, depth)] as const);
    const copy = unlessRefused(plan.layout, constructInstance(plan.layout, values, object));
    const restorer = this.restorerOf(object, copy, plan, depth);
    restorer.refuse(restorer.restore(values));
    return copy;
  }

  private restorerOf(object: object, copy: object, { layout }: CopyPlan, depth: number): Restorer {
    const restorer = new Restorer(layout, object, copy);
    restorer.findCopy = (original) => this.copies[this.numberOf(original as object)];
    restorer.copyPart = (value) => this.copy(value, undefined, depth);
    return restorer;
  }

  /** On a cycle a getter could see a half-made object, and keep what it saw. */
  private restoreGetters(restorer: Restorer): void {
    if (this.waiting) this.waiting.push(restorer);
    else restorer.refuse(restorer.restore(restorer.lostBehindGetters()));
  }

  private tryFill({ fill }: CompiledCopy, number: number, depth: number): boolean {
    try {
      fill(this.originals[number] as object, this.copies[number] as object, this, depth);
      return true;
    } catch (error) {
      // What failed further in has left its copy half made.
      if (error instanceof FieldError || this.isDone.includes(false, number + 1)) throw error;
      // A frozen copy or an own getter. The long way tells which.
      return false;
    }
  }

  private copyFields(object: object, copy: object, plan: CopyPlan, depth: number): void {
    const restorer = this.restorerOf(object, copy, plan, depth);
    const values = plan.fields.map((each) => {
      const value = this.copyValue(object, each, depth);
      restorer.assign(each.field, value);
      return [each.field, value] as const;
    });
    unlessRefused(plan.layout, restorer.refuse(restorer.restore(values)));
  }

  private copyValue(object: object, { field, rule }: ComparedField, depth: number): unknown {
    return this.copy(readField(field, object), rule, depth);
  }

  private copyContents(
    object: object,
    copy: object,
    kind: ValueKind,
    { element, key }: CollectionRule,
    depth: number,
  ): void {
    if (kind === 'array') {
      const [from, to] = [object as unknown[], copy as unknown[]];
      for (let index = 0; index < from.length; index++) to[index] = this.copy(from[index], element, depth);
    } else if (kind === 'plain') {
      for (const name of Object.keys(object))
        put(copy as Properties, name, this.copy((object as Properties)[name], element, depth));
    } else if (kind === 'set') {
      for (const member of object as Set<unknown>)
        (copy as Set<unknown>).add(this.copy(member, element, depth));
    } else if (kind === 'map') {
      for (const [name, value] of object as Map<unknown, unknown>)
        (copy as Map<unknown, unknown>).set(this.copy(name, key, depth), this.copy(value, element, depth));
    } else if (copy.constructor !== Date) {
      (copy as Date).setTime((object as Date).getTime());
    }
  }

  /** Begins each object before its parts and finishes it after them, when no part needs recursion any more. */
  private copyOnHeap(object: object, shape: Shape, rule: CompareRule | undefined): unknown {
    const open = (each: object, itsShape: Shape, itsRule: CompareRule | undefined): Frame => {
      const outer = this.constructing;
      return {
        outer,
        number: this.begin(each, itsShape),
        shape: itsShape,
        rule: itsRule,
        parts: partsOf(each, itsShape, itsRule),
      };
    };
    const frames = [open(object, shape, rule)];
    let copy: unknown;
    for (let frame = frames.at(-1); frame; frame = frames.at(-1)) {
      const part = frame.parts.pop();
      if (part) {
        const inner = this.shapeOf(...part);
        if (inner && this.numberOf(part[0] as object) < 0)
          frames.push(open(part[0] as object, inner, part[1]));
        continue;
      }
      frames.pop();
      copy = this.finish(frame.number, frame.shape, frame.rule, 0);
      this.constructing = frame.outer;
    }
    return copy;
  }
}

interface Frame {
  readonly number: number;
  readonly shape: Shape;
  readonly rule: CompareRule | undefined;
  /** Those that are still to be looked at. */
  readonly parts: Part[];
  /** What `constructing` was before. */
  readonly outer: number;
}

/** All that can be reached without following a reference. */
export function objectsInside(root: unknown): Set<unknown> {
  const inside = new Set<unknown>();
  const pending: Part[] = [[root, undefined]];
  for (let part = pending.pop(); part; part = pending.pop()) {
    const [value, rule] = part;
    if (!isObject(value) || inside.has(value) || (rule && rule.kind !== 'collection')) continue;
    inside.add(value);
    const shape = findShape(value);
    if (shape) for (const each of partsOf(value, shape, rule)) pending.push(each);
  }
  return inside;
}
