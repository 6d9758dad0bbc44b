import type { Class } from '../../language/classes.js';
import type { Properties } from '../../language/objects.js';
import { settingsOf, type Tag } from '../../registry/class-settings.js';
import { className, show, showSome } from '../../registry/field-error.js';
import { layoutOf } from '../../registry/layout.js';
import type { Run } from '../call/run.js';
import { findSoleTag, nearestTagsOf, type ClassLoops, type Converters } from '../plan/class-loops.js';
import type { Convert } from '../plan/converter.js';
import type { Tags } from '../plan/tags.js';
import { writeLookalike } from './class-writer.js';

/** For an instance of a class with a `tagKey`. Without a tag of its own, it is written as the nearest class that has one. */
export function taggedWriter(loops: ClassLoops): Convert {
  const { tag, nearestTag } = loops.plan().settings;
  return (instance, run, depth) => {
    if (tag !== undefined)
      return (loops.tags() as Tags).join(tag, loops.fieldWriter()(instance, run, depth), run, depth);
    if (nearestTag !== undefined)
      return variantWriter(nearestTagsOf(loops), nearestTag, loops.converters)(instance, run, depth);
    return run.fail(
      depth,
      `is an instance of ${className(loops.owner)}, which has no tag; give it one with @DataClass({ tag })`,
    );
  };
}

/** For an object of another class, or of none, which must say by its tag which class it stands for. */
export function writeTaggedLookalike(loops: ClassLoops, lookalike: object, run: Run, depth: number): unknown {
  const tags = loops.tags() as Tags;
  const tag =
    settingsOf(layoutOf(lookalike)).nearestTag ??
    findHeldTag(tags, lookalike, loops.converters) ??
    (tags.givenBy(lookalike) === undefined ? findSoleTag(loops.plan()) : undefined);
  if (tag !== undefined && tags.classOf(tag))
    return variantWriter(tags, tag, loops.converters)(lookalike, run, depth);
  return run.fail(
    depth,
    `is no instance of ${className(loops.owner)}, and its ${show(tags.key)} is none of the tags ${showSome(tags.variants.keys())}; set one of them`,
  );
}

/** Writes an object through the class of a listed tag. */
export function variantWriter(tags: Tags, tag: Tag, converters: Converters): Convert {
  const plan = converters.loopsOf(tags.classOf(tag) as Class).plan();
  return (object, run, depth) =>
    tags.join(tag, writeLookalike(plan, object as object, run, depth), run, depth);
}

/** The tag that a lookalike holds: under the key as declared or as spelt, or in the field that is written there. */
export function findHeldTag(tags: Tags, lookalike: object, converters: Converters): Tag | undefined {
  const direct = tags.find(tags.givenBy(lookalike));
  if (direct !== undefined) return direct;
  for (const [tag, owner] of tags.variants) {
    const field = converters.loopsOf(owner).plan().byKey.get(tags.key)?.field;
    if (field && tags.find((lookalike as Properties)[field.key]) === tag) return tag;
  }
  return undefined;
}
