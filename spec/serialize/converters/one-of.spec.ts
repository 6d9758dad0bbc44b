import { expect } from 'chai';
import { Field } from 'declared-fields';
import { fromPlain, oneOf, patch, toPlain } from 'declared-fields/serialize';

class Cash {
  @Field(String) paidBy = 'cash';
}
class Card {
  @Field(String, { wireName: 'paid_by' }) method = 'card';
}
class Order {
  @Field(oneOf('paidBy', { cash: Cash, card: Card })) payment?: unknown;
}
const naming = 'snake_case';

describe('a oneOf whose tag is also a declared field', () => {
  it('stores the tag as it is listed, however coerce found it', () => {
    const plain = { payment: { 'Paid By': ' CASH' } };
    const order = fromPlain(Order, plain, { coerce: true });
    expect(toPlain(order)).to.eql({ payment: { paidBy: 'cash' } });
    expect(patch(order, plain, { coerce: true }).payment.paidBy).to.equal('cash');
  });

  it('writes a spread copy under any naming', () => {
    for (const [payment, tag] of [
      [new Cash(), 'cash'],
      [new Card(), 'card'],
    ]) {
      const order = Object.assign(new Order(), { payment: { ...payment } });
      expect(toPlain(order, { naming })).to.eql({ payment: { paid_by: tag } });
    }
  });
});
