import { expect } from 'chai';
import { defineFields } from 'declared-fields';
import { fromPlain, nullable, patch, setOf } from 'declared-fields/serialize';
import { issuesOf } from '../../support/errors.js';

describe('a key that ends in []', () => {
  const Search = defineFields(class Search {}, {
    userIds: { type: [Number], aliases: ['id'] },
    tags: { type: nullable(setOf(String)) },
    text: { type: String },
  });
  const read = (plain, options) => ({ ...fromPlain(Search, plain, { coerce: true, ...options }) });

  it('names a list under coerce, by any of its spellings', () => {
    for (const key of ['userIds[]', 'user_ids[]', 'id[]'])
      expect(read({ [key]: ['1', '2'] }, { unknown: 'reject' })).to.eql({ userIds: [1, 2] });
    expect(read({ 'tags[]': 'a' })).to.eql({ tags: new Set(['a']) });
    expect(patch(new Search(), { 'id[]': '3' }, { coerce: true }).userIds).to.eql([3]);
  });

  it('is unknown without coerce, and for a field that holds one value', () => {
    expect(read({ 'id[]': [1] }, { coerce: false })).to.eql({});
    expect(read({ text: 'a', 'text[]': 'b' })).to.eql({ text: 'a' });
  });

  it('belongs to a field that has that very key', () => {
    const Both = defineFields(class Both {}, {
      ids: { type: [Number] },
      raw: { type: String, wireName: 'ids[]' },
    });
    expect({ ...fromPlain(Both, { 'ids[]': '1' }, { coerce: true }) }).to.eql({ raw: '1' });
  });

  it('is an issue beside the bare key', () => {
    expect(issuesOf(() => read({ id: '1', 'id[]': '2' }))).to.match(/is given twice/);
  });
});
