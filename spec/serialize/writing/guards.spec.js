import { expect } from 'chai';
import { byId, oneOf, toPlain } from 'declared-fields/serialize';
import { make, model, rowOf } from '../../support/classes.js';

const User = model(class User {}, {
  id: { type: Number, id: true },
  passWord: { type: String, encode: false },
});
const Loose = model(class Loose {}, { value: Object });
const holding = (type, value, settings) => make(model(class Holder {}, { value: type }, settings), { value });

describe('a row in a typed field, written as a class whose field is Object', () => {
  it('is guarded by byId as by the class', () => {
    const row = { id: 1, passWord: 'hush' };
    expect(toPlain(holding(byId(User), row), { as: Loose })).to.eql({ value: { id: 1 } });
    expect(toPlain(holding([byId(User)], [rowOf(row)]), { as: Loose })).to.eql({ value: [{ id: 1 }] });
  });

  it('loses a hidden value under its wire name, under any naming and behind a prefix', () => {
    const Account = model(class {}, {
      pin: { encode: false, wireName: 'p' },
      by: { type: User, flatten: 'by_' },
    });
    const written = [
      holding(User, { id: 1, pass_word: 'hush' }),
      holding(Account, rowOf({ p: 'hush', by_id: 1, by_pass_word: 'hush' })),
    ];
    expect(toPlain(written, { as: [Loose] })).to.eql([{ value: { id: 1 } }, { value: { by_id: 1 } }]);
  });
});
