// The package's only side effects. Both must be in place before a user's first decorated class is evaluated:
// emitted code drops `design:type` without Reflect.metadata, and tsc makes no metadata object without the symbol.
import 'reflect-metadata/lite';

(Symbol as { metadata?: symbol }).metadata ??= Symbol.for('Symbol.metadata');
