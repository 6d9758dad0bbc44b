import { expect } from 'chai';
import { fromPlain, patch, wireFieldsOf } from 'declared-fields/serialize';
import { make, model } from '../../support/classes.js';
import { issuesOf } from '../../support/errors.js';

describe('a flattened class', () => {
  it('is not required if the call reads none of its fields', () => {
    const Audit = model(class {}, {
      by: { type: String, decode: false },
      note: { type: String, groups: ['admin'] },
    });
    const Post = model(class {}, { title: String, audit: { type: Audit, flatten: true } }, {});
    expect({ ...fromPlain(Post, { title: 'a', by: 'me' }) }).to.eql({ title: 'a' });
    expect(wireFieldsOf(Post).map(({ isRequired }) => isRequired)).to.eql([true, false, false]);
    expect(issuesOf(() => fromPlain(Post, { title: 'a' }, { groups: ['admin'] }))).to.have.lengthOf(1);
  });

  it('is missing, if it is optional, where all its cells are blank or null', () => {
    for (const settings of [undefined, {}]) {
      const Address = model(class {}, { city: String, zip: Number }, settings);
      const Parcel = model(class {}, { to: { type: Address, flatten: 'to_', required: false } }, settings);
      const read = [
        fromPlain(Parcel, { to_city: null, to_zip: null }),
        fromPlain(Parcel, { to_city: ' ', to_zip: '' }, { coerce: true }),
        patch(new Parcel(), { to_city: null }),
      ];
      expect(read.map((parcel) => 'to' in parcel)).to.eql([false, false, false]);
      expect(fromPlain(Parcel, { to_city: '', to_zip: 0 }).to).to.include({ city: '', zip: 0 });
    }
  });

  it("starts from its own defaults as a nested one does, and from its holder's in a patch", () => {
    class Db {
      host = 'localhost';
      size = 1;
    }
    class Settings {
      replica = make(Db, { host: 'replica.local' });
    }
    model(Db, { host: String, size: Number });
    const forms = [
      [{ flatten: 'REPLICA_' }, { REPLICA_SIZE: '5' }],
      [{}, { replica: { size: '5' } }],
    ];
    for (const [options, input] of forms) {
      const owner = model(class extends Settings {}, { replica: { type: Db, ...options } });
      expect({ ...fromPlain(owner, input, { coerce: true }).replica }).to.eql({ host: 'localhost', size: 5 });
      expect({ ...patch(new owner(), input, { coerce: true }).replica }).to.eql({
        host: 'replica.local',
        size: 5,
      });
    }
  });
});
