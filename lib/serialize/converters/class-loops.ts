import { checkMappedType } from '../../derive/nestjs-mapped-types.js';
import { findConstruct } from '../../instances/building.js';
import type { Class } from '../../language/classes.js';
import { className } from '../../language/wording.js';
import { Cached } from '../../registry/caches.js';
import { layoutOf } from '../../registry/layout.js';
import { clock, UNTRUSTED } from '../../registry/shared-state.js';
import { FAILED } from '../call/run.js';
import type { Convert, Converter, FieldConverters, Shortcut } from '../plan/converter.js';
import { Family } from '../plan/family.js';
import { planOf, type Plan } from '../plan/plan.js';
import { migrate } from '../reading/class-hooks.js';
import { closureReader } from '../reading/class-reader.js';
import { compileReader } from '../reading/compiled-reader.js';
import { closureWriter } from '../writing/class-writer.js';
import { compileWriter } from '../writing/compiled-writer.js';
import { classCodecConverter } from './class-codec.js';

/**
 * The loops that read and write one class. Other classes' loops hold this object, so it outlives its plan: when the
 * class's fields change it makes a new plan, and new loops as they are asked for.
 */
export class ClassLoops implements Shortcut {
  /** When everything that the class can hold was last found decodable. */
  private checkedAt = UNTRUSTED;
  private hasReferences = false;
  private current: Cached<Plan> | undefined;
  private read: Convert | undefined;
  private write: Convert | undefined;
  private readFields: Convert | undefined;
  private writeFields: Convert | undefined;
  private currentFamily: Family | undefined;

  constructor(
    readonly owner: Class,
    readonly converters: Converters,
  ) {}

  plan(): Plan {
    if (this.current?.isCurrent()) return this.current.value;
    const plan = planOf(this.owner, layoutOf(this.owner), this.converters);
    this.current = new Cached(plan, plan.layouts);
    this.currentFamily = plan.settings.tagKey === undefined ? undefined : new Family(plan, this.converters);
    this.read = this.write = this.readFields = this.writeFields = undefined;
    return plan;
  }

  reader(): Convert {
    return this.read !== undefined && this.current?.isCurrent() ? this.read : this.refreshReader();
  }

  /** Whether the class is known to be decodable and to hold no `byId`, so that a call needs nothing but `reader`. */
  isReady(): boolean {
    return this.checkedAt === clock.epoch && !this.hasReferences && this.current?.value.isDeclared === true;
  }

  writer(): Convert {
    return this.write !== undefined && this.current?.isCurrent() ? this.write : this.refreshWriter();
  }

  /** The loop over the fields alone, without tag or migration. */
  fieldReader(): Convert {
    const plan = this.plan();
    return (this.readFields ??= compileReader(plan) ?? closureReader(plan));
  }

  fieldWriter(): Convert {
    const plan = this.plan();
    return (this.writeFields ??= compileWriter(plan) ?? closureWriter(plan));
  }

  /** For a class with a `tagKey`. */
  family(): Family | undefined {
    this.plan();
    return this.currentFamily;
  }

  /**
   * Looks through every class that can be reached, so that a faulty one shows whatever the first input holds.
   * Says whether any has a `byId`.
   */
  checkDecodable(seen?: Set<object>): boolean {
    if (this.checkedAt === clock.epoch) return this.hasReferences;
    const plan = this.plan();
    if (seen?.has(this) === true) return false;
    const reached = (seen ?? new Set<object>()).add(this);
    const variants = [...(this.family()?.tags().variants.values() ?? [])];
    const { codec, tagKey, tag } = plan.settings;
    // A base without a tag is never built itself.
    const isBuilt = !codec && (tagKey === undefined || tag !== undefined);
    if (isBuilt) {
      checkMappedType(this.owner);
      findConstruct(plan.layout);
    }
    const hasReferences = [
      ...variants.map((variant) => this.converters.loopsOf(variant).checkDecodable(reached)),
      ...(isBuilt ? plan.read : []).map(({ converter, label }) => converter.checkDecodable?.(label, reached)),
    ].includes(true);
    // On a cycle, only the class that began the walk has seen all that it can hold.
    if (
      !seen &&
      [...reached].every((each) =>
        (each as ClassLoops).plan().layouts.every(({ epoch }) => epoch === clock.epoch),
      )
    ) {
      this.checkedAt = clock.epoch;
      this.hasReferences = hasReferences;
    }
    return hasReferences;
  }

  private findCodec(plan: Plan): Converter | undefined {
    const { codec } = plan.settings;
    return codec && classCodecConverter(plan, this.converters.converterOf(codec, className(this.owner)));
  }

  private refreshReader(): Convert {
    const plan = this.plan();
    return (this.read ??=
      this.findCodec(plan)?.decode ?? this.currentFamily?.decode ?? withMigration(plan, this.fieldReader()));
  }

  private refreshWriter(): Convert {
    const plan = this.plan();
    return (this.write ??=
      this.findCodec(plan)?.encode ??
      this.currentFamily?.encode ??
      (plan.isDeclared ? this.fieldWriter() : this.converters.encodeAny));
  }
}

/** The converters, together with the loops of each class. */
export interface Converters extends FieldConverters {
  /** The converter for `Object`. */
  readonly any: Converter;
  loopsOf(owner: Class): ClassLoops;
  /** The loops of an instance's class, if that declares fields. */
  findLoops(value: unknown): ClassLoops | undefined;
  listOf(element: Converter): Converter;
}

function withMigration(plan: Plan, read: Convert): Convert {
  if (!plan.settings.beforeDecode) return read;
  return (plain, run, depth) => {
    const migrated = migrate(plan, plain, run, depth);
    return migrated === FAILED ? FAILED : read(migrated, run, depth);
  };
}
