import type { DeclaredField } from '../registry/declared-field.js';

/** A class's own code did not go along. The caller words that: as an issue when reading, as an error when copying. */
export class Refusal {
  constructor(
    readonly by: 'construct' | 'check' | 'getter' | 'setter',
    readonly how: 'threw' | 'said no' | 'returned errors' | 'returned a promise',
    readonly cause?: unknown,
    /** For a getter or a setter. */
    readonly field?: DeclaredField,
  ) {}
}
