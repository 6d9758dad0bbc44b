import { expect } from 'chai';
import { diff, Field, getPath, ItemId } from 'declared-fields';

class Entry {
  @ItemId(Number) #id = 7;
  @Field(Number) #amount = 1;
}
class Ledger {
  @Field([Entry]) #entries = [new Entry()];
}

describe('paths through #private fields', () => {
  it("tell a field's name from an id", () => {
    const ledger = new Ledger();
    getPath(Ledger, '#entries[#7].#amount').set(ledger, 2);
    expect(getPath(Ledger, '#entries[0].#amount').get(ledger)).to.equal(2);
    expect(diff(new Ledger(), ledger).map(({ path }) => path)).to.eql(['#entries']);
  });
});
