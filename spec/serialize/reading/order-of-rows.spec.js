import { expect } from 'chai';
import { byId, fromPlain } from 'declared-fields/serialize';
import { model } from '../../support/classes.js';

describe('a setter that looks into the object that a reference gives it', () => {
  class Line {
    get order() {
      return this._order;
    }
    set order(order) {
      this._order = order;
      this.seen = [order.id, order.address.city, order.first.id].join();
    }
  }
  const Address = model(class {}, { city: String });
  const Order = model(class {}, {
    first: byId(() => Line),
    lines: [byId(() => Line)],
    id: { type: Number, id: true },
    address: Address,
  });
  model(Line, { order: byId(Order), id: { type: Number, id: true } });
  const data = {
    orders: [{ id: 7, first: 1, lines: [1, 2], address: { city: 'Oslo' } }],
    lines: [
      { id: 1, order: 7 },
      { id: 2, order: 7 },
    ],
  };

  for (const names of [
    ['orders', 'lines'],
    ['lines', 'orders'],
  ]) {
    it(`finds its other fields filled, with ${names[0]} first`, () => {
      const Shop = model(
        class {},
        Object.fromEntries(names.map((name) => [name, [name === 'orders' ? Order : Line]])),
      );
      const { orders, lines } = fromPlain(Shop, data);
      expect(lines.map(({ seen }) => seen)).to.eql(['7,Oslo,1', '7,Oslo,1']);
      expect([...orders[0].lines, lines[0].order]).to.have.ordered.members([...lines, orders[0]]);
    });
  }
});
