import type { Class } from '../language/classes.js';
import { settingsOf } from '../registry/class-settings.js';
import {
  badDeclaration,
  badTarget,
  className,
  FieldError,
  reasonOf,
  shorten,
  show,
} from '../registry/field-error.js';
import { layoutOf } from '../registry/layout.js';
import { expectClass, expectInstance } from '../registry/targets.js';
import { ENUM_BRAND, kindOf } from '../types/value-kind.js';
import { placeOf, type Step } from './path-places.js';
import { PathRoute } from './path-route.js';
import type { CheckedPath, FieldPath, PathEnd, PathLinks, ValueAt } from './path-types.js';

/**
 * A path through nested declared fields and their elements that follows a rename. Optional links need no `?.`.
 *
 * @example
 * const city = getPath(User, (user) => user.address.city);
 * city.name; // => 'address.city'
 * city.get(fromPlain(User, { address: { city: 'Oslo' } })); // => 'Oslo'
 */
export function getPath<T extends object, Value>(
  owner: Class<T>,
  select: (object: PathLinks<T>) => PathEnd<Value> | undefined,
): FieldPath<T, Value>;
/**
 * A path from text, such as `address.city`, `lines[2].qty`, `prices["EUR"]`, or `lines[#7].qty` for the element with
 * that `@ItemId`. The compiler checks a literal; any text is checked against the declared fields.
 *
 * @example
 * const user = new User();
 * getPath(User, 'address.city').set(user, 'Oslo'); // creates the Address
 * user.address?.city; // => 'Oslo'
 */
export function getPath<T extends object, Path extends string>(
  owner: Class<T>,
  path: Path & CheckedPath<T, Path>,
): FieldPath<T, ValueAt<T, Path>>;
export function getPath(owner: Class, path: unknown): FieldPath {
  expectClass(owner, 'getPath');
  const route = new PathRoute(owner, path);
  const caller = `The path ${className(owner)}.${shorten(route.name, 200)}`;
  return Object.freeze({
    name: route.name,
    get(target: object): unknown {
      expectInstance(target, caller);
      return read(route, target);
    },
    set(target: object, value: unknown): void {
      expectInstance(target, caller);
      write(route, target, value, caller);
    },
  });
}

function read(route: PathRoute, target: object): unknown {
  let value: unknown = target;
  for (let step: Step | undefined = route.first; step; step = route.after(step, value)) {
    value = step.get(value);
    if (route.endsWith(step)) return value;
    if (value === undefined || value === null) break;
  }
  return undefined;
}

function write(route: PathRoute, target: object, value: unknown, caller: string): void {
  const writes: [step: Step, holder: unknown, value: unknown][] = [];
  let holder: unknown = target;
  let step = route.first;
  while (!route.endsWith(step)) {
    const existing = step.get(holder);
    const link = existing ?? createLink(step);
    if (kindOf(link) === 'enum') throw intoConstant(step);
    if (!Object.is(link, existing)) writes.push([step, holder, link]);
    const next = route.after(step, link);
    if (!next) {
      throw new FieldError(
        'NO_SUCH_FIELD',
        `${caller} is for another variant than ${show(link)}, which ${step.label} holds. Set that first.`,
      );
    }
    [step, holder] = [next, link];
  }
  step.set(holder, value);
  // New links are attached last, so a refused write leaves nothing behind.
  for (const [each, owner, link] of writes.reverse()) each.set(owner, link);
}

function intoConstant({ label }: Step): Error {
  return new FieldError(
    'NOT_WRITABLE',
    `${label} is an enum constant, which all its holders share. Set it to another constant instead.`,
  );
}

function createLink(step: Step): object {
  const { label } = step;
  if (step.isById) throw new FieldError('NO_SUCH_ITEM', `There is no ${label}. Add it first.`);
  const { owner, collection, isOpen, isReference } = placeOf(step.type());
  if (!owner && collection && collection !== 'any')
    return { array: [], set: new Set(), map: new Map(), plain: {} }[collection];
  if (!owner || isOpen) {
    throw badDeclaration(
      `${label} is empty and its class is unknown, so it cannot be created. Set it first, or declare it with @Field(() => Type).`,
    );
  }
  if (ENUM_BRAND in owner.prototype) throw intoConstant(step);
  if (isReference || settingsOf(layoutOf(owner)).constructed) {
    const origin = isReference ? 'is referred to by id' : 'is built by its construct';
    throw badTarget(`${label} is empty, and its ${className(owner)} ${origin}. Set it first.`);
  }
  try {
    return Reflect.construct(owner, []) as object;
  } catch (cause) {
    throw badTarget(
      `${label} is empty and new ${className(owner)}() failed (${reasonOf(cause)}). Set it first.`,
      { cause },
    );
  }
}
