import type { Class } from '../../language/classes.js';
import { Cached } from '../../registry/caches.js';
import { settingsOf } from '../../registry/class-settings.js';
import { className } from '../../registry/field-error.js';
import { layoutOf } from '../../registry/layout.js';
import { variantsOf } from '../../registry/tagged-classes.js';
import { FAILED } from '../call/run.js';
import type { ClassLoops, Converters } from '../plan/class-loops.js';
import type { Conversions, Convert } from '../plan/converter.js';
import { planOf, type Plan } from '../plan/plan.js';
import { Tags } from '../plan/tags.js';
import { migrate } from '../reading/class-hooks.js';
import { closureReader } from '../reading/class-reader.js';
import { compileReader } from '../reading/compiled-reader.js';
import { notingDefaults } from '../reading/defaults-in-partials.js';
import { taggedReader } from '../reading/tagged-reader.js';
import { closureWriter } from '../writing/class-writer.js';
import { compileWriter } from '../writing/compiled-writer.js';
import { taggedWriter } from '../writing/tagged-writer.js';
import { classCodecConversions } from './codec.js';

/**
 * Other classes' loops hold this object, so it outlives its plan: when the class's fields change it makes a new plan,
 * and new loops as they are asked for.
 */
export class CurrentLoops implements ClassLoops {
  survey: ClassLoops['survey'];
  #current: Cached<Plan> | undefined;
  #read: Convert | undefined;
  #write: Convert | undefined;
  #readFields: Convert | undefined;
  #writeFields: Convert | undefined;
  #knownTags: Tags | undefined;

  constructor(
    readonly owner: Class,
    readonly converters: Converters,
  ) {}

  plan(): Plan {
    if (this.#current?.isCurrent()) return this.#current.value;
    const plan = planOf(this.owner, layoutOf(this.owner), this.converters);
    this.#current = new Cached(plan, plan.layouts);
    this.#read = this.#write = this.#readFields = this.#writeFields = this.#knownTags = undefined;
    return plan;
  }

  tags(): Tags | undefined {
    const { layout, settings } = this.plan();
    if (settings.tagKey === undefined) return undefined;
    // Subclasses may load at any time.
    const variants = variantsOf(layout);
    if (this.#knownTags?.variants === variants) return this.#knownTags;
    // One spelling for the whole family.
    const naming = settingsOf(layoutOf(settings.tagBase)).naming ?? this.converters.naming;
    return (this.#knownTags = new Tags(settings.tagKey, naming, variants, false));
  }

  reader(): Convert {
    return this.#read !== undefined && this.#current?.isCurrent() ? this.#read : this.#refreshReader();
  }

  writer(): Convert {
    return this.#write !== undefined && this.#current?.isCurrent() ? this.#write : this.#refreshWriter();
  }

  fieldReader(): Convert {
    const plan = this.plan();
    return (this.#readFields ??= notingDefaults(plan, compileReader(plan) ?? closureReader(plan)));
  }

  fieldWriter(): Convert {
    const plan = this.plan();
    return (this.#writeFields ??= compileWriter(plan) ?? closureWriter(plan));
  }

  /** Whether the class is known to be decodable and to hold no `byId`, so that a call needs nothing but `reader`. */
  isReady(): boolean {
    return this.survey?.isCurrent() === true && !this.survey.value.hasReferences && this.plan().isDeclared;
  }

  #findCodec(plan: Plan): Conversions | undefined {
    const { codec } = plan.settings;
    return codec && classCodecConversions(plan, this.converters.converterOf(codec, className(this.owner)));
  }

  #refreshReader(): Convert {
    const plan = this.plan();
    return (this.#read ??=
      this.#findCodec(plan)?.decode ??
      (this.tags() ? taggedReader(this) : withMigration(plan, this.fieldReader())));
  }

  #refreshWriter(): Convert {
    const plan = this.plan();
    if (!plan.isDeclared) return (this.#write ??= this.converters.any.encode);
    return (this.#write ??=
      this.#findCodec(plan)?.encode ?? (this.tags() ? taggedWriter(this) : this.fieldWriter()));
  }
}

function withMigration(plan: Plan, read: Convert): Convert {
  const { beforeDecode } = plan.settings;
  if (!beforeDecode) return read;
  return (plain, run, depth) => {
    const migrated = migrate(plan, beforeDecode, plain, run, depth);
    return migrated === FAILED ? FAILED : read(migrated, run, depth);
  };
}
