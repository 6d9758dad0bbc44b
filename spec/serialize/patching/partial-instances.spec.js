import { expect } from 'chai';
import { PartialClass } from 'declared-fields';
import { fromPlain, nullable, patch, toPlain } from 'declared-fields/serialize';
import { z } from 'zod';
import { model } from '../../support/classes.js';
import { issuesOf } from '../../support/errors.js';

describe('an instance of a partial class, as a patch', () => {
  const Point = model(
    class Point {
      x = 0;
      y = 0;
    },
    { x: Number, y: Number },
  );
  const Address = model(
    class Address {
      city = 'Oslo';
      zip = '0000';
      tags = [];
      at = new Point();
    },
    { city: String, zip: String, tags: [String], kind: z.string().default('home'), at: Point },
  );
  const User = model(class User {}, { home: nullable(Address), work: { type: Address, flatten: 'work_' } });
  const Update = PartialClass(User);
  const address = { city: 'Bergen', zip: '5003', tags: ['a'], kind: 'flat', at: { x: 1, y: 2 } };
  const stored = () => fromPlain(User, { home: address, work_city: 'Bodø', work_zip: '8000' });

  describe('with null for the keys of a flattened class', () => {
    const holding = (inner) => model(class Holder {}, { inner: { type: inner, flatten: true } }, {});

    it('clears a value, as its data does', () => {
      const Holder = holding(model(class Note {}, { note: nullable(String) }, {}));
      const update = fromPlain(PartialClass(Holder), { note: null });
      expect(toPlain(patch(fromPlain(Holder, { note: 'old' }), update))).to.eql({ note: null });
      const cleared = patch(stored(), fromPlain(Update, { work_zip: null }));
      expect([cleared.work.city, cleared.work.zip]).to.eql(['Bodø', null]);
    });

    it('is refused where the source refuses it, but for the row of an outer join', () => {
      const optional = { type: String, required: false };
      const Partial = PartialClass(holding(model(class Place {}, { city: optional, zip: optional }, {})));
      expect(issuesOf(() => fromPlain(Partial, { city: null }))).to.eql(['city: must not be null']);
      expect({ ...fromPlain(Partial, { city: null, zip: null }) }).to.eql({});
    });
  });

  for (const options of [undefined, { create: () => undefined }]) {
    it(`does not bring the defaults of the objects inside it${options ? ', also with create' : ''}`, () => {
      const bodies = [{ home: { city: 'X' } }, { home: { zip: '0000', at: { x: 5 } } }, { work_city: 'X' }];
      for (const body of bodies)
        expect(toPlain(patch(stored(), fromPlain(Update, body, options)))).to.eql(
          toPlain(patch(stored(), body)),
        );
      expect(patch(stored(), fromPlain(Update, bodies[0], options)).home.zip).to.equal('5003');
    });
  }

  it('brings what was assigned to them since', () => {
    const update = fromPlain(Update, { home: {} });
    update.home.zip = '1';
    expect(toPlain(patch(stored(), update).home)).to.eql({ ...address, zip: '1' });
  });

  it('brings them where there is nothing to merge into', () => {
    expect(patch(new User(), fromPlain(Update, { home: { city: 'X' } })).home.zip).to.equal('0000');
  });

  it('does not take what every object inherits for a given value', () => {
    const Note = model(
      class Note {},
      { text: String, toString: String },
      { strict: false, construct: (values) => Object.assign(new Note(), values) },
    );
    const Pad = model(class Pad {}, { note: Note });
    const pad = fromPlain(Pad, { note: { text: 'a', toString: 'kept' } });
    patch(pad, fromPlain(PartialClass(Pad), { note: { text: 'b' } }));
    expect(toPlain(pad)).to.eql({ note: { text: 'b', toString: 'kept' } });
  });
});
