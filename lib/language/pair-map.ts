/** A map whose keys are pairs, and in which most first members have one partner. */
export class PairMap<Value> {
  readonly #rows = new Map<unknown, { readonly b: unknown; value: Value; others?: Map<unknown, Value> }>();

  get(a: unknown, b: unknown): Value | undefined {
    const row = this.#rows.get(a);
    return row && (row.b === b ? row.value : row.others?.get(b));
  }

  set(a: unknown, b: unknown, value: Value): Value {
    const row = this.#rows.get(a);
    if (!row) this.#rows.set(a, { b, value });
    else if (row.b === b) row.value = value;
    else (row.others ??= new Map<unknown, Value>()).set(b, value);
    return value;
  }
}
