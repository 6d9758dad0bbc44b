/** A set of pairs of objects that can be rolled back to an earlier size. */
export class PairSet {
  readonly #partners = new Map<object, Set<object>>();
  readonly #added: [Set<object>, object][] = [];

  get size(): number {
    return this.#added.length;
  }

  has(a: object, b: object): boolean {
    return this.#partners.get(a)?.has(b) ?? false;
  }

  add(a: object, b: object): void {
    let partners = this.#partners.get(a);
    if (!partners) this.#partners.set(a, (partners = new Set()));
    if (partners.has(b)) return;
    partners.add(b);
    this.#added.push([partners, b]);
  }

  truncate(size: number): void {
    for (const [partners, b] of this.#added.splice(size)) partners.delete(b);
  }
}
