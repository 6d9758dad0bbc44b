import { expect } from 'chai';
import { Field } from 'declared-fields';
import { enumOf, fromPlain, toPlain } from 'declared-fields/serialize';
import { iso31661, iso31661Reserved, iso31662, iso31663 } from 'iso-3166';

class Named {
  @Field(String, { required: true }) name!: string;
}
class Country extends Named {
  @Field(String) state!: string;
  @Field(String) alpha2!: string;
  @Field(String) alpha3?: string;
  @Field(String) numeric?: string;
}
class Subdivision extends Named {
  @Field(String) code!: string;
  @Field(String) parent!: string;
}
class Revision {
  @Field(String) alpha4!: string;
  @Field(enumOf(['merge', 'change', 'split'])) type!: string;
  @Field(Country) from!: Country;
  @Field([Country]) to!: Country[];
}

describe('all of iso-3166', () => {
  const lists = [
    [Country, iso31661],
    [Country, iso31661Reserved],
    [Subdivision, iso31662],
    [Revision, iso31663],
  ];
  for (const [type, records] of lists) {
    it(`round-trips ${records.length} records of ${type.name} unchanged`, () => {
      const instances = fromPlain([type], records, { unknown: 'reject' });
      expect(instances.every((instance) => instance instanceof type)).to.equal(true);
      expect(toPlain(instances)).to.eql(records);
    });
  }
});
