/** In milliseconds. */
export const DAY = 86_400_000;

// The character codes in `2026-04-03T09:30:00.000Z`.
export const DASH = 45;
export const DOT = 46;
export const COLON = 58;
export const T = 84;
export const Z = 90;
