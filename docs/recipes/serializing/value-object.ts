// A value object that is written as one string in JSON.
import { Field } from 'declared-fields';
import { codec, fromPlain, toPlain } from 'declared-fields/serialize';
import assert from 'node:assert/strict';

class Version {
  constructor(
    readonly major: number,
    readonly minor: number,
  ) {}
}

const VersionText = codec({
  encode: (version: Version) => `${version.major}.${version.minor}`,
  decode(plain) {
    const parts = typeof plain === 'string' && /^(\d+)\.(\d+)$/.exec(plain);
    if (!parts) throw new Error('write a version as 1.10');
    return new Version(Number(parts[1]), Number(parts[2]));
  },
});

class Release {
  @Field(VersionText) version = new Version(0, 1);
}

assert.deepEqual(toPlain(new Release()), { version: '0.1' });
assert.equal(fromPlain(Release, { version: '1.10' }).version.minor, 10);
assert.throws(() => fromPlain(Release, { version: 1.1 }), /Release\.version.*write a version as 1\.10/);
