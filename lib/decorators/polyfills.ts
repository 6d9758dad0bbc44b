// The package's only side effects. Both must be in place before a user's first decorated class is evaluated:
// emitted code drops `design:type` without Reflect.metadata, and tsc makes no metadata object without the symbol.
// This is the one entry of reflect-metadata that replaces no other polyfill.
import * as api from 'reflect-metadata/no-conflict';

if (!('defineMetadata' in Reflect)) {
  const functions = {
    ...api,
    // The package's own calls `Reflect.metadata`, which would never end once a library has wrapped that.
    metadata: (name: unknown, value: unknown) => (target: object, key: string | symbol) => {
      api.defineMetadata(name, value, target, key);
    },
  };
  for (const [name, value] of Object.entries(functions)) {
    // A loader may add `default`.
    if (typeof value === 'function')
      Object.defineProperty(Reflect, name, { value, writable: true, configurable: true });
  }
}

(Symbol as { metadata?: symbol }).metadata ??= Symbol.for('Symbol.metadata');
