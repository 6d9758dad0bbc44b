import { expect } from 'chai';
import { Field, PartialClass } from 'declared-fields';
import { DataClass, fromPlain, jsonSchemaOf, toPlain } from 'declared-fields/serialize';

const requiredOf = (type, options?) =>
  ['input', 'output'].map((side) => jsonSchemaOf(type, { ...options, side }).required);

describe('the keys that a JSON Schema requires', () => {
  @DataClass
  class Ticket {
    @Field(Number, { decode: false, required: true }) id = 0;
    @Field(Date, { decode: false }) closedAt?: Date;
    @Field(String) title = '';
    @Field(String, { decode: false, required: true, groups: ['staff'] }) queue = 'new';
    @Field(String, { decode: false, encode: false, required: true }) token = '';
    @Field(Number, { required: true }) get length() {
      return this.title.length;
    }
  }

  it('include, in the output, a field that is not read and has required: true', () => {
    expect(requiredOf(Ticket)).to.eql([['title'], ['id', 'title', 'length']]);
    expect(requiredOf(Ticket, { groups: ['staff'] })[1]).to.eql(['id', 'title', 'queue', 'length']);
  });

  it('leave out one that only the rule of a data class requires, since a decoded instance may lack it', () => {
    expect(toPlain(fromPlain(Ticket, { title: 'a' }))).to.have.all.keys(requiredOf(Ticket)[1]);
  });

  it('are none in a partial class', () => {
    expect(requiredOf(PartialClass(Ticket))).to.eql([undefined, undefined]);
  });

  it('follow the same rule through a flattened field', () => {
    class Stamp {
      @Field(String, { decode: false, required: true }) by = '';
    }
    class Page {
      @Field(Stamp, { flatten: 'made_', decode: false, required: true }) made = new Stamp();
      @Field(Stamp, { flatten: 'changed_', decode: false }) changed?: Stamp;
    }
    expect(requiredOf(Page)).to.eql([undefined, ['made_by']]);
  });
});
