import { expect } from 'chai';
import { fromPlain, oneOf, patch } from 'declared-fields/serialize';
import { make, model } from '../../support/classes.js';
import { issuesOf } from '../../support/errors.js';

describe("a data class's limit on digits", () => {
  const long = '1'.repeat(100_001);
  const Amount = model(class Amount {}, { units: BigInt });
  const Wrapper = model(class {}, { amounts: [Amount] });
  const forms = [
    [{ type: Amount }, { value: { units: long } }],
    [{ type: Wrapper }, { value: { amounts: [{ units: long }] } }],
    [{ type: oneOf('kind', { amount: Amount }) }, { value: { kind: 'amount', units: long } }],
    [{ type: Amount, flatten: true }, { units: long }],
  ];

  it('holds for the plain classes inside it, unless maxDigits says otherwise', () => {
    for (const [value, input] of forms) {
      const Order = model(class {}, { value }, {});
      const existing = make(Order, { value: value.type === Wrapper ? new Wrapper() : new Amount() });
      for (const call of [() => fromPlain(Order, input), () => patch(existing, input)])
        expect(issuesOf(call)[0]).to.include('100000 digits');
      expect(fromPlain(Order, input, { maxDigits: 200_000 })).to.be.instanceOf(Order);
    }
  });

  it('does not hold for the same class beside it', () => {
    const Pair = model(class {}, { strict: model(class {}, { amount: Amount }, {}), loose: Amount });
    expect(
      fromPlain(Pair, { strict: { amount: { units: '1' } }, loose: { units: long } }).loose.units,
    ).to.equal(BigInt(long));
  });
});
