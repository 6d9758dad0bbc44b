import { isPlainObject, parentOf, type Class } from '../../registry/classes.js';
import { FieldError } from '../../registry/field-error.js';
import { layoutOf } from '../../registry/layout.js';
import { className } from '../../registry/messages.js';
import { clock, UNTRUSTED } from '../../registry/shared-state.js';
import { closureReader, closureWriter } from './closure-loops.js';
import { compileReader, compileWriter } from './compiled-loops.js';
import type { Convert, Converter, Dialect, Fit, Host, Merge } from '../converters/converter.js';
import { planOf, type Plan } from './plan.js';
import type { Run } from '../run.js';

/**
 * The converter for a class. It outlives its plan: other classes' loops hold it, and it replaces its own
 * loops when the class's fields change.
 */
export class Model implements Converter, Host {
  /** When the plan was last known to be current. */
  epoch = UNTRUSTED;
  /** The loop once there is one, which checks for itself whether it applies. Until then, the long way. */
  decode: Convert = decodeAfresh;
  encode: Convert = encodeAfresh;
  private reader: Convert | undefined;
  private writer: Convert | undefined;
  private isChecked = false;
  private current: Plan | undefined;

  constructor(
    readonly owner: Class,
    readonly dialect: Dialect,
  ) {}

  get plan(): Plan {
    if (this.current && this.epoch === clock.epoch) return this.current;
    const layout = layoutOf(this.owner);
    if (this.current?.layout !== layout) {
      this.current = planOf(this.owner, layout, this.dialect);
      this.decode = decodeAfresh;
      this.encode = encodeAfresh;
      this.reader = this.writer = undefined;
      this.isChecked = false;
    }
    this.epoch = layout.epoch;
    return this.current;
  }

  checkDecodable(label: string, seen: Set<Converter>): void {
    if (!this.plan.isDeclared) {
      const name = className(this.owner);
      throw new FieldError(
        'BAD_DECLARATION',
        `${label} is decoded as ${name}, which declares no fields. Declare them with @Field, or use codec({ encode, decode }).`,
      );
    }
    this.checkFields(seen);
  }

  /** Looks through every class that can be reached, so that a faulty one shows whatever the first input holds. */
  checkFields(seen?: Set<Converter>): void {
    const { read } = this.plan;
    if (this.isChecked || seen?.has(this) === true) return;
    const reached = (seen ?? new Set<Converter>()).add(this);
    for (const slot of read) slot.converter.checkDecodable?.(slot.label, reached);
    if (seen) return;
    for (const model of reached) if (model instanceof Model) model.isChecked = true;
  }

  findMerge(current: object, plain: unknown): Merge | undefined {
    return current instanceof this.owner ? { prototype: parentOf(current) as object, plain } : undefined;
  }

  decodeAfresh(plain: unknown, run: Run, depth: number, fit?: Fit): unknown {
    const { plan } = this;
    if (!plan.isDeclared && fit !== 'exact') this.checkDecodable('The input', new Set());
    if (!this.reader) {
      this.checkFields();
      this.reader = compileReader(plan, this) ?? closureReader(plan, this);
      if (plan.isDeclared) this.decode = this.reader;
    }
    return this.reader(plain, run, depth, 'exact');
  }

  encodeAfresh(value: unknown, run: Run, depth: number, fit?: Fit): unknown {
    const { plan } = this;
    const applies =
      fit === 'exact' ||
      (plan.isDeclared &&
        (parentOf(value as object) === this.owner.prototype || (fit !== 'guess' && isPlainObject(value))));
    if (!applies) return this.dialect.encodeAny(value, run, depth);
    if (!this.writer) {
      this.writer = compileWriter(plan, this) ?? closureWriter(plan, this);
      if (plan.isDeclared) this.encode = this.writer;
    }
    return this.writer(value, run, depth, 'exact');
  }
}

/* eslint-disable @typescript-eslint/unbound-method -- they are only ever called as a model's own `decode` and `encode` */
const { decodeAfresh, encodeAfresh } = Model.prototype;
