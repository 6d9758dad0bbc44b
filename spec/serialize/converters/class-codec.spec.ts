import { expect } from 'chai';
import { defineFields, describeType, Field } from 'declared-fields';
import {
  codec,
  DataClass,
  defineDataClass,
  fromPlain,
  mapOf,
  oneOf,
  patch,
  toPlain,
} from 'declared-fields/serialize';
import { expectError, issuesOf } from '../../support/errors.js';

const asText = codec({
  encode: ({ major }) => `v${major}`,
  decode: (text) => Object.assign(new Version(), { major: Number(text.slice(1)) }),
});

@DataClass({ codec: asText, check: ({ major }) => major > 0 })
class Version {
  @Field(Number) major = 1;
}
class Release {
  @Field(Version) version = new Version();
  @Field(mapOf([Version], Version)) needs = new Map([[new Version(), [new Version()]]]);
  @Field(Object) extra = { version: new Version() };
}

describe('a class with a codec', () => {
  it('is one value wherever it appears', () => {
    const plain = { version: 'v1', needs: { v1: ['v1'] }, extra: { version: 'v1' } };
    expect(toPlain(new Release())).to.eql(plain);
    expect(fromPlain(Release, plain).needs).to.eql(new Release().needs);
    expect([toPlain(new Version()), JSON.stringify(new Version()), fromPlain(Version, 'v2').major]).to.eql([
      'v1',
      '"v1"',
      2,
    ]);
    expect(describeType(Version)).to.eql(describeType(asText));
  });

  it('is checked, and replaced whole by a patch', () => {
    expect(issuesOf(() => fromPlain(Release, { version: 'v0' }))).to.eql(['version: is not valid']);
    const release = new Release();
    const { version } = release;
    expect([patch(release, { version: 'v3' }).version.major, version.major]).to.eql([3, 1]);
    expectError(() => patch(version, { major: 2 }), 'BAD_TARGET', 'codec');
  });

  it("leaves another library's class as it is, and takes effect after its first use", () => {
    class Foreign extends Array {}
    const Holder = defineFields(class Holder {}, { value: { type: Foreign } });
    expectError(() => fromPlain(Holder, {}), 'BAD_DECLARATION', 'Foreign');
    defineDataClass(Foreign, {
      codec: codec({ encode: (list) => list.join(), decode: (text) => Foreign.from(text.split(',')) }),
    });
    expect(toPlain(fromPlain(Holder, { value: 'a,b' }))).to.eql({ value: 'a,b' });
    expect([toPlain([Foreign.of(1, 2)]), 'toJSON' in Foreign.prototype]).to.eql([['1,2'], false]);
  });

  it('is refused where it cannot work', () => {
    class Beta extends Version {}
    expect(toPlain(new Beta())).to.equal('v1');
    expectError(() => fromPlain(Beta, 'v1'), 'BAD_DECLARATION', 'Beta', 'codec');
    expectError(
      () => toPlain(Object.assign(new Release(), { version: { major: 1 } })),
      'ENCODE',
      'Release.version',
    );
    expectError(() => fromPlain(oneOf('kind', { version: Version }), {}), 'BAD_DECLARATION', '"version"');
    expectError(() => defineDataClass(Beta, { tagKey: 'kind' }), 'BAD_DECLARATION', 'codec', 'tagKey');
    expectError(
      () => defineDataClass(class {}, { codec: { encode: String, decode: String } }),
      'BAD_DECLARATION',
      'codec({',
    );
  });
});
