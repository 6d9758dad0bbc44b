// NestJS describes a resolver's `@Args('name')` to a pipe exactly as it does `@Body('name')`. Only an interceptor is told
// which kind of call it is, so it passes that on to the pipes that run inside it.

/** What is used of Node's `AsyncLocalStorage`. */
interface CallStorage {
  run<T>(isResolving: boolean, action: () => T): T;
  getStore(): boolean | undefined;
}

declare const process: {
  getBuiltinModule?(name: 'async_hooks'): { AsyncLocalStorage: new () => CallStorage };
};

let storage: CallStorage | undefined;

/** Runs what leads to a GraphQL resolver. */
export function asResolver<T>(action: () => T): T {
  const hooks = storage ? undefined : process.getBuiltinModule?.('async_hooks');
  if (hooks) storage = new hooks.AsyncLocalStorage();
  return storage ? storage.run(true, action) : action();
}

/** Whether the current call is known to be a GraphQL resolver's. */
export function isForResolver(): boolean {
  return storage?.getStore() === true;
}
