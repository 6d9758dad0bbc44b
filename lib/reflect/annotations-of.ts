import { getOrAdd } from '../language/maps.js';
import type { Annotated } from '../registry/annotated.js';
import { classIfPrototype } from '../registry/declarations.js';
import { layoutOf } from '../registry/layout.js';
import { cacheKeyOf, type Target } from '../registry/targets.js';
import { AnnotationReader } from './annotation-reader.js';

const readers = /* @__PURE__ */ new WeakMap<object, Annotated>();

/**
 * The annotations of a class, inherited ones included.
 *
 * @example
 * const Table = defineClassAnnotation<string>('Table');
 * // Given `@Table('posts') class Post {}`
 * annotationsOf(Post).getAnnotation(Table); // => 'posts'
 */
export function annotationsOf(target: Target): Annotated {
  target = classIfPrototype(target);
  return readers.get(cacheKeyOf(target)) ?? addReader(target);
}

function addReader(target: Target): Annotated {
  const { owner } = layoutOf(target);
  const reader = getOrAdd(readers, owner, () => Object.freeze(new AnnotationReader(owner)));
  readers.set(cacheKeyOf(target), reader);
  return reader;
}
