/** The number that is written as exactly this key, or else the text. */
export function numberFromKey(text: string): unknown {
  return String(Number(text)) === text ? Number(text) : text;
}

/** The boolean that is written as exactly this key, or else the text. */
export function booleanFromKey(text: string): unknown {
  return text === 'true' || text === 'false' ? text === 'true' : text;
}
