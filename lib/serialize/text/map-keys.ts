/** The number that is written as exactly this key, or else the text. */
export function numberFromKey(text: string): unknown {
  return String(Number(text)) === text ? Number(text) : text;
}

/** The boolean that is written as exactly this key, or else the text. */
export function booleanFromKey(text: string): unknown {
  return text === 'true' || text === 'false' ? text === 'true' : text;
}

/** The key of a map, whose text does not tell the id `1` from the id `'1'`. */
export class MapKey {
  constructor(readonly text: string) {}
}
