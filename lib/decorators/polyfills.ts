// The package's only side effects. Both must be in place before a user's first decorated class is evaluated:
// emitted code drops `design:type` without Reflect.metadata, and tsc makes no metadata object without the symbol.
// This is the one entry of reflect-metadata that replaces no other polyfill.
import {
  decorate,
  defineMetadata,
  deleteMetadata,
  getMetadata,
  getMetadataKeys,
  getOwnMetadata,
  getOwnMetadataKeys,
  hasMetadata,
  hasOwnMetadata,
} from 'reflect-metadata/no-conflict';

const FUNCTIONS = {
  decorate,
  defineMetadata,
  deleteMetadata,
  getMetadata,
  getMetadataKeys,
  getOwnMetadata,
  getOwnMetadataKeys,
  hasMetadata,
  hasOwnMetadata,
  // The package's own calls `Reflect.metadata`, which would never end once a library has wrapped that.
  metadata: (name: unknown, value: unknown) => (target: object, key: string | symbol) => {
    defineMetadata(name, value, target, key);
  },
};

if (!('defineMetadata' in Reflect)) {
  for (const [name, value] of Object.entries(FUNCTIONS))
    Object.defineProperty(Reflect, name, { value, writable: true, configurable: true });
}

(Symbol as { metadata?: symbol }).metadata ??= Symbol.for('Symbol.metadata');
