// A frozen value whose constructor validates, so that no way of making one gets round its rules.
import { Field } from 'declared-fields';
import { DataClass, fromPlain, patch, toPlain } from 'declared-fields/serialize';
import assert from 'node:assert/strict';

@DataClass({ construct: ({ cents, currency }) => new Money(cents, currency) })
class Money {
  @Field(Number) readonly cents: number;
  @Field(String) readonly currency: string;

  constructor(cents: number, currency: string) {
    if (!Number.isSafeInteger(cents)) throw new RangeError('cents must be a whole number');
    if (!/^[a-z]{3}$/i.test(currency)) throw new RangeError('a currency has three letters');
    this.cents = cents;
    this.currency = currency.toUpperCase();
    Object.freeze(this);
  }
}

@DataClass
class Invoice {
  @Field(Money) total!: Money;
}

const invoice = fromPlain(Invoice, { total: { cents: 1250, currency: 'eur' } });
const { total } = invoice;
assert.deepEqual(total, new Money(1250, 'EUR'));
assert.ok(Object.isFrozen(total));

// The constructor sees only values of the right types, and what it throws becomes an issue.
assert.throws(() => fromPlain(Invoice, { total: { cents: '1250', currency: 'EUR' } }), {
  issues: [{ path: ['total', 'cents'], message: 'expected a number, got "1250"' }],
});
assert.throws(() => fromPlain(Invoice, { total: { cents: 12.5, currency: 'EUR' } }), /total.*a whole number/);

// A patch builds a new Money from the old one and the changes.
patch(invoice, { total: { cents: 990 } });
assert.throws(() => patch(invoice, { total: { currency: 'euro' } }), /three letters/);
assert.deepEqual(toPlain(invoice), { total: { cents: 990, currency: 'EUR' } });
assert.equal(total.cents, 1250);
assert.throws(() => patch(total, { cents: 0 }), { code: 'NOT_WRITABLE' });
