// A table of barcode identifiers, found by code, each with its own parser that is built on first use.
import { Enum, ItemId } from 'declared-fields';
import assert from 'node:assert/strict';

type Parser = (data: string) => unknown;
let parsersBuilt = 0;

class Identifier extends Enum {
  @ItemId('10') static readonly BATCH = new Identifier();
  @ItemId('3103') static readonly KILOGRAMS: Identifier = new (class extends Identifier {
    protected override buildParser(): Parser {
      return (data) => Number(data) / 1000;
    }
  })();

  private parser?: Parser;

  parse(data: string): unknown {
    if (!this.parser) parsersBuilt++;
    return (this.parser ??= this.buildParser())(data);
  }

  protected buildParser(): Parser {
    return (data) => data;
  }
}

assert.equal(Identifier.getById('3103').parse('001250'), 1.25);
assert.equal(Identifier.getById('3103').parse('000500'), 0.5);
assert.equal(parsersBuilt, 1);
assert.equal(Identifier.getById('10').parse('A7'), 'A7');
