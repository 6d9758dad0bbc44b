/** Any class whose instances are `T`, also an abstract one or one with a private constructor. */
// eslint-disable-next-line @typescript-eslint/no-unsafe-function-type -- construct signatures shut those two out
export type Class<T = object> = Function & { prototype: T };

/** A class as it is handed to the user's code, to be built or looked up in a container. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- the one constructor type that every container accepts
export type Constructor = new (...args: any[]) => object;

export function isClass(value: unknown): value is Class {
  return typeof value === 'function' && typeof value.prototype === 'object' && value.prototype !== null;
}

/** Whether a class is `base` or extends it. By prototype, since a `Proxy` may stand in for either. */
export function isOrExtends(owner: Class, base: Class): boolean {
  return owner.prototype === base.prototype || owner.prototype instanceof base;
}
