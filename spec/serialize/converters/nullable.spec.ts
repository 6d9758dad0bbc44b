import { expect } from 'chai';
import { describeType, Field } from 'declared-fields';
import { fromPlain, mapOf, nullable, patch, toPlain } from 'declared-fields/serialize';
import { expectError, issuesOf } from '../../support/errors.js';

class Address {
  @Field(String) city = '';
  @Field(String) street = '';
}
class Profile {
  @Field(nullable(Number), { required: true }) age!: number | null;
  @Field(nullable(() => Address)) address: Address | null = null;
}

describe('nullable', () => {
  it('makes a required key take null, and still insists on the key', () => {
    expect(toPlain(fromPlain(Profile, { age: null }))).to.eql({ age: null, address: null });
    expect(issuesOf(() => fromPlain(Profile, {}))).to.eql(['age: is required']);
    expect(issuesOf(() => fromPlain(Profile, { age: 'x' }))).to.eql(['age: expected a number, got "x"']);
    expect(fromPlain(Profile, { age: '' }, { coerce: true }).age).to.equal(null);
  });

  it('is its element otherwise', () => {
    const profile = fromPlain(Profile, { age: 1, address: { city: 'Oslo' } });
    expect(toPlain(patch(profile, { address: { street: 'A' } })).address).to.eql({
      city: 'Oslo',
      street: 'A',
    });
    expect([fromPlain(nullable(Date), null), fromPlain(nullable(BigInt), '1')]).to.eql([null, 1n]);
    expect(describeType(nullable(() => Address))).to.eql({ kind: 'nullable', element: Address });
    expectError(() => fromPlain(mapOf(String, nullable(String)), {}), 'BAD_DECLARATION', 'keys');
  });
});
