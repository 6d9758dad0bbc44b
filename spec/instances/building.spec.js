import { expect } from 'chai';
import { withFields } from 'declared-fields';
import { fromPlain } from 'declared-fields/serialize';
import sinon from 'sinon';
import { model } from '../support/classes.js';

describe('a check that returns text', () => {
  afterEach(() => sinon.restore());

  it('lets the instance pass, with one warning for the class that says to throw', () => {
    const warn = sinon.stub(console, 'warn');
    const Range = model(
      class Range {},
      { from: Number, to: Number },
      { check: ({ from, to }) => from <= to || 'hush' },
    );
    fromPlain(Range, { from: 1, to: 2 });
    expect(warn.callCount).to.equal(0);
    expect(withFields(fromPlain(Range, { from: 3, to: 2 }), { to: 1 }).to).to.equal(1);
    expect(warn.args).to.have.lengthOf(1);
    expect(warn.args[0][0]).to.include('check of Range').and.include('throw').and.not.include('hush');
  });
});
