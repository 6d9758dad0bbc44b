// Flat records that name their parents by id, read as linked objects: the subdivisions of ISO 3166.
import { Field, ItemId } from 'declared-fields';
import { byId, DataClass, fromPlain, toPlain } from 'declared-fields/serialize';
import { iso31661, iso31662 } from 'iso-3166';
import assert from 'node:assert/strict';

@DataClass
abstract class Place {
  @ItemId(String) code!: string;
  @Field(String) name!: string;
}

class Country extends Place {
  @ItemId(String, { wireName: 'alpha2' }) override code = '';
}

class Subdivision extends Place {
  // The code of a country, such as FR, or of another subdivision, such as FR-GES.
  @Field(byId(Place)) parent!: Place;
}

const countries = new Map(fromPlain([Country], iso31661).map((country) => [country.code, country]));

// What `resolve` does not find is looked for in the input, before or after the record that names it.
const subdivisions = fromPlain([Subdivision], iso31662, { resolve: (_, id) => countries.get(String(id)) });

const lineOf = (place: Place): Place[] => [
  place,
  ...(place instanceof Subdivision ? lineOf(place.parent) : []),
];

const line = lineOf(subdivisions.find(({ code }) => code === 'FR-67')!);
assert.deepEqual(
  line.map(({ name }) => name),
  ['Bas-Rhin', 'Alsace', 'Grand Est', 'France'],
);
assert.equal(line.at(-1), countries.get('FR'));
assert.ok(subdivisions.every((each) => lineOf(each).at(-1) === countries.get(each.code.slice(0, 2))));

// A reference is written as its id again.
assert.deepEqual(toPlain(subdivisions), iso31662);

assert.throws(
  () => fromPlain([Subdivision], [{ code: 'FR-67', name: 'Bas-Rhin', parent: 'FR-6AE' }]),
  /\[0\]\.parent.*refers to no Place.*"FR-6AE"/,
);
