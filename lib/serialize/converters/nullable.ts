import type { Converter } from '../plan/converter.js';

/** For `nullable`. Its holder sees to `null`, so the rest is the element's. */
export function nullableConverter(element: Converter): Converter {
  return { ...element, nulls: 'declared', fromKey: undefined };
}
