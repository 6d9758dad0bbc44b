import { expect } from 'chai';
import { PartialClass } from 'declared-fields';
import { fromPlain, nullable, patch } from 'declared-fields/serialize';
import { model } from '../../support/classes.js';
import { issuesOf } from '../../support/errors.js';

describe('under coerce, a blank text that its rules forbid', () => {
  const options = { coerce: true };
  const User = model(
    class User {},
    {
      name: { type: String, min: 1 },
      phone: { type: nullable(String), min: 3 },
      site: { type: String, format: 'url', required: false },
      mail: { type: nullable(String), format: 'email', required: false },
    },
    {},
  );
  const stored = () => fromPlain(User, { name: 'Ada', phone: '123', site: 'http://a.b', mail: 'a@b.c' });

  it('is missing if it is optional, and null if it is required and nullable', () => {
    const user = fromPlain(User, { name: 'Ada', phone: '', site: ' ', mail: '' }, options);
    expect({ ...user }).to.eql({ name: 'Ada', phone: null });
  });

  const updates = {
    patch: (data) => patch(stored(), data, options),
    'a partial class': (data) => patch(stored(), fromPlain(PartialClass(User), data, options)),
  };
  for (const [name, update] of Object.entries(updates)) {
    it(`clears a nullable field or is refused, and is never ignored by ${name}`, () => {
      expect(update({ phone: '', mail: ' ' })).to.include({ phone: null, mail: null });
      expect(issuesOf(() => update({ name: '', site: '' }))).to.eql([
        'name: must not be empty',
        'site: must be a web address that starts with http:// or https://',
      ]);
    });
  }
});
