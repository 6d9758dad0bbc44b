import type { Class } from '../../language/classes.js';
import { isRecord } from '../../language/objects.js';
import { className, show, showSome } from '../../language/wording.js';
import { settingsOf, type Naming, type Tag } from '../../registry/class-settings.js';
import { layoutOf } from '../../registry/layout.js';
import { isUnion, variantsOf } from '../../registry/tagged-classes.js';
import { FAILED, type Run } from '../call/run.js';
import { migrate } from '../reading/class-hooks.js';
import { writeLookalike } from '../writing/class-writer.js';
import type { Convert } from './converter.js';
import type { Plan } from './plan.js';
import { Tags } from './tags.js';

/** What a family needs of its classes. */
export interface Members {
  readonly naming: Naming | undefined;
  loopsOf(owner: Class): {
    plan(): Plan;
    fieldReader(): Convert;
    fieldWriter(): Convert;
    family(): Family | undefined;
  };
}

/** Reading and writing through a class that has a `tagKey`, which stands for itself and the tagged classes below it. */
export class Family {
  private known: Tags | undefined;

  constructor(
    private readonly plan: Plan,
    private readonly members: Members,
  ) {}

  /** Subclasses may load at any time. */
  tags(): Tags {
    const { layout, settings } = this.plan;
    const variants = variantsOf(layout);
    if (this.known?.variants === variants) return this.known;
    // One spelling for the whole family.
    const naming = settingsOf(layoutOf(settings.tagBase)).naming ?? this.members.naming;
    return (this.known = new Tags(settings.tagKey ?? '', naming, variants, false));
  }

  readonly decode: Convert = (input, run, depth) => {
    const plain = migrate(this.plan, input, run, depth);
    if (plain === FAILED) return FAILED;
    if (!isRecord(plain)) return run.expected(depth, 'an object', plain);
    const tags = this.tags();
    const { key, given, tag = given === undefined ? this.soleTag() : undefined } = tags.read(plain, run);
    const owner = tags.classOf(tag);
    if (tag === undefined || !owner) return tags.refuse(given, run, depth);
    const loops = this.members.loopsOf(owner);
    const plan = loops.plan();
    const isMigrated = plan.settings.beforeDecode === this.plan.settings.beforeDecode;
    const own = isMigrated ? plain : migrate(plan, plain, run, depth);
    if (own === FAILED) return FAILED;
    return loops.fieldReader()(isRecord(own) ? tags.inputFor(plan, own, key, tag, run) : own, run, depth);
  };

  /** For an instance of this very class. Without a tag of its own, it is written as the nearest class that has one. */
  readonly encode: Convert = (instance, run, depth) => {
    const { layout, settings } = this.plan;
    if (settings.tag !== undefined)
      return this.tags().join(
        settings.tag,
        this.members.loopsOf(layout.owner).fieldWriter()(instance, run, depth),
        run,
        depth,
      );
    if (!settings.tagged) {
      const name = className(layout.owner);
      return run.fail(
        depth,
        `is an instance of ${name}, which has no tag; give it one with @DataClass({ tag })`,
      );
    }
    return this.nearestTagged().encodeAs(settings.nearestTag, instance as object, run, depth);
  };

  /** For an object of another class, or of none, which must say by its tag which class it stands for. */
  encodeLookalike(lookalike: object, run: Run, depth: number): unknown {
    const tags = this.tags();
    const { nearestTag } = settingsOf(layoutOf(lookalike));
    if (nearestTag !== undefined) return this.encodeAs(nearestTag, lookalike, run, depth);
    const held = tags.findIn(lookalike, (owner) => this.members.loopsOf(owner).plan());
    return this.encodeAs(
      held ?? (tags.givenBy(lookalike) === undefined ? this.soleTag() : undefined),
      lookalike,
      run,
      depth,
    );
  }

  /** The data to merge into an instance of this very class, or `undefined` if its tag is another class's. */
  findMergeData(plain: unknown, run: Run): unknown {
    if (!isRecord(plain)) return plain;
    const { tagged } = this.plan.settings;
    const tags = this.nearestTagged().tags();
    const { key, given, tag } = tags.read(plain, run);
    if (given === undefined) return plain;
    return tag !== undefined && tags.classOf(tag)?.prototype === tagged?.prototype
      ? tags.inputFor(this.plan, plain, key, tag, run)
      : undefined;
  }

  /** The family as the nearest class with a tag sees it, or as this one does if there is none. */
  private nearestTagged(): Family {
    const { tagged } = this.plan.settings;
    return (tagged && this.members.loopsOf(tagged).family()) ?? this;
  }

  private encodeAs(tag: Tag | undefined, lookalike: object, run: Run, depth: number): unknown {
    const tags = this.tags();
    const owner = tags.classOf(tag);
    if (tag === undefined || !owner) {
      const name = className(this.plan.owner);
      return run.fail(
        depth,
        `is no instance of ${name}, and its ${show(tags.key)} is none of the tags ${showSome(tags.variants.keys())}; set one of them`,
      );
    }
    return tags.join(
      tag,
      writeLookalike(this.members.loopsOf(owner).plan(), lookalike, run, depth),
      run,
      depth,
    );
  }

  /** A class with no tagged class below it leaves no doubt, so its tag may be left out. */
  private soleTag(): Tag | undefined {
    return isUnion(this.plan.layout) ? undefined : this.plan.settings.tag;
  }
}
