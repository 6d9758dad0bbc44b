import { expect } from 'chai';
import { Field, fields, getField, getFields } from 'declared-fields';
import { names } from '../support/errors.js';

describe('symbol keys', () => {
  it('are fields, distinct even when they look alike', () => {
    const [first, second] = [Symbol('tag'), Symbol('tag')];
    class Box {
      @Field() public [first] = 1;
      @Field() public [second] = 2;
    }
    expect(names(getFields(Box))).to.eql(['Symbol(tag)', 'Symbol(tag)']);
    expect([fields(Box)[first].get(new Box()), getField(Box, second).get(new Box())]).to.eql([1, 2]);
  });
});

describe('a numeric key', () => {
  it('is the same field as its text', () => {
    class Row {
      @Field() 7 = 1;
    }
    expect([getField(Row, 7).key, getField(Row, '7').get(new Row())]).to.eql(['7', 1]);
  });
});
