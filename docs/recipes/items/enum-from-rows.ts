// Enum constants that come from database rows: here, the countries of ISO 3166-1.
import { defineItems, Enum, ItemId } from 'declared-fields';
import { iso31661 } from 'iso-3166';
import assert from 'node:assert/strict';

class Country extends Enum {
  @ItemId(Number) readonly numeric: number;
  constructor(numeric: number) {
    super();
    this.numeric = numeric;
  }
}

defineItems(
  Country,
  iso31661.map((row) => [row.name, new Country(Number(row.numeric))]),
);

assert.equal(Country.values().length, 249);
for (const row of iso31661) {
  assert.equal(Country.getByName(row.name).id, Number(row.numeric));
  assert.equal(Country.getById(Number(row.numeric)).name, row.name);
}
