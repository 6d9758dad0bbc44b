import { expect } from 'chai';
import { enumOf, fromPlain } from 'declared-fields/serialize';
import { issuesOf } from '../../support/errors.js';

describe('a box that must be ticked, under coerce', () => {
  const read = (text) => fromPlain(enumOf([true]), text, { coerce: true });

  it('takes each spelling of true, and none of false', () => {
    expect(['on', 'Yes', '1', 'true'].map(read)).to.eql([true, true, true, true]);
    expect(issuesOf(() => read('off'))).to.eql([': expected one of true, got "off"']);
  });
});
