import type { Class } from '../../language/classes.js';
import type { Cached } from '../../registry/caches.js';
import type { Tag } from '../../registry/class-settings.js';
import { isUnion } from '../../registry/tagged-classes.js';
import type { Convert, Converter, FieldConverters, Shortcut } from './converter.js';
import type { Plan } from './plan.js';
import type { Tags } from './tags.js';

/** The loops that read and write one class. They follow its fields when those change. */
export interface ClassLoops extends Shortcut {
  readonly owner: Class;
  readonly converters: Converters;
  plan(): Plan;
  /** For a class with a `tagKey`: its own tag and those of the classes below it. */
  tags(): Tags | undefined;
  /** The loops over the fields alone, without tag, codec or `beforeDecode`. */
  fieldReader(): Convert;
  fieldWriter(): Convert;
  /** Kept for `surveyOf`. */
  survey: Cached<Survey> | undefined;
}

/** What reading a type involves. */
export interface Survey {
  /** Whether it can hold a `byId`, so that it is linked before it is built. */
  readonly hasReferences: boolean;
}

/** The converters, together with the loops of each class. */
export interface Converters extends FieldConverters {
  /** Whether they are for a strict data class, or for anything inside one. */
  readonly isInDataClass: boolean;
  /** The converter for `Object`, which writes any value by what it is at run time. */
  readonly any: Converter;
  under(isStrict: boolean): Converters;
  listOf(element: Converter): Converter;
  loopsOf(owner: Class): ClassLoops;
  /** The loops of an instance's class, if that declares fields. */
  findLoops(value: unknown): ClassLoops | undefined;
}

/** The loops of the tagged classes that a class stands for. */
export function variantLoopsOf(loops: ClassLoops): ClassLoops[] {
  return [...(loops.tags()?.variants.values() ?? [])].map((owner) => loops.converters.loopsOf(owner));
}

/** For a class with a `tagKey`: the tags as the nearest class with a tag sees them, or as this one does if there is none. */
export function nearestTagsOf(loops: ClassLoops): Tags {
  const { tagged } = loops.plan().settings;
  return (tagged ? loops.converters.loopsOf(tagged) : loops).tags() as Tags;
}

/** A class with no tagged class below it leaves no doubt, so its tag may be left out. */
export function findSoleTag({ layout, settings }: Plan): Tag | undefined {
  return isUnion(layout) ? undefined : settings.tag;
}
