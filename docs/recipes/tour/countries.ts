// A tour on real data. `npm start` runs it.
import {
  Field,
  formatFields,
  getDeclaredFields,
  getFieldName,
  getHierarchy,
  ItemId,
  itemsOf,
  PartialClass,
  PickClass,
} from 'declared-fields';
import { DataClass, fromPlain, jsonSchemaOf, toPlain } from 'declared-fields/serialize';
import { iso31661, iso31662 } from 'iso-3166';

@DataClass
abstract class Place {
  @Field(String) name!: string;
}

class Country extends Place {
  @ItemId(String) alpha2!: string;
  @Field(String) alpha3!: string;
  @Field(String, { wireName: 'numeric' }) numericCode!: string;
}

class Subdivision extends Place {
  @ItemId(String) code!: string;
  @Field(String) parent!: string;
}

class Nordics {
  @ItemId() static Denmark: Country;
  @ItemId() static Norway: Country;
  @ItemId() static Sweden: Country;
}

const countries = fromPlain([Country], iso31661);
const subdivisions = fromPlain([Subdivision], iso31662);
console.log(`Loaded ${countries.length} countries and ${subdivisions.length} subdivisions.`);

const nordics = itemsOf(Nordics).init((field) => countries.find(({ name }) => name === field.name)!);
const norway = Nordics.Norway;

console.log(`\nThe fields of a Country, inherited ones first:\n${formatFields(norway)}`);
console.log(`\nThe fields of the class Subdivision:\n${formatFields(Subdivision)}`);
console.log(
  '\nDeclared by Country itself:',
  getDeclaredFields(Country).map((field) => field.name),
);
console.log(
  'Superclass walk:',
  getHierarchy(norway)
    .map((each) => each.name)
    .join(' -> '),
);
console.log('The field that holds "NOR":', getFieldName(norway, 'NOR'));

console.log('\nStatic slots, filled by name:');
for (const country of nordics.values())
  console.log(`  Nordics.${nordics.nameOf(country)} has the id ${nordics.idOf(country)}`);

const record = iso31662.find(({ name }) => name === 'Oslo');
const oslo = fromPlain(Subdivision, record);
console.log('\nIn:      ', record);
console.log('Instance:', oslo);
console.log('Out:     ', toPlain(oslo));

class CountryUpdate extends PartialClass(PickClass(Country, ['name', 'numericCode'])) {}

console.log('\nA derived class holds only what was sent:', fromPlain(CountryUpdate, { name: 'Norge' }));
console.log('Its JSON Schema:', jsonSchemaOf(CountryUpdate));
