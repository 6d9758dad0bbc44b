// A legacy class decorator is not told when one above it puts another class in its class's place. The code that tsc and
// swc emit leaves the applying to `Reflect.decorate`, so it can be seen there. esbuild's and Babel's offers no way.
import { isClass, type Class } from '../language/classes.js';
import { getOrAdd } from '../language/maps.js';
import { shared, sharedSymbol } from '../registry/shared-state.js';

type Follower = (replacement: Class) => void;
type ClassDecorate = (owner: Class) => unknown;

const followers = /* @__PURE__ */ shared('class-followers', () => new WeakMap<Class, Follower[]>());
const WATCHES = /* @__PURE__ */ sharedSymbol('watches');

/** For a decorator's factory, which runs just before `Reflect.decorate` is looked up. A polyfill may have replaced that since the last time. */
export function watchReplacements(): void {
  const apply: unknown = Reflect.get(Reflect, 'decorate');
  if (typeof apply !== 'function' || WATCHES in apply) return;
  const watching = (decorators: unknown, ...rest: unknown[]): unknown => {
    const isOnClass = Array.isArray(decorators) && rest[1] === undefined;
    return Reflect.apply(apply, Reflect, [isOnClass ? decorators.map(watched) : decorators, ...rest]);
  };
  Reflect.set(Reflect, 'decorate', Object.assign(watching, { [WATCHES]: true }));
}

/** Calls `follow` with each class that a legacy decorator puts in this one's place, in the order of the calls. */
export function whenReplaced(owner: Class, follow: Follower): void {
  getOrAdd(followers, owner, () => []).push(follow);
}

function watched(decorator: unknown): unknown {
  if (typeof decorator !== 'function') return decorator;
  return (owner: Class): unknown => {
    const result = (decorator as ClassDecorate)(owner);
    if (!isClass(result) || result === owner) return result;
    for (const follow of followers.get(owner) ?? []) {
      follow(result);
      whenReplaced(result, follow);
    }
    followers.delete(owner);
    return result;
  };
}
