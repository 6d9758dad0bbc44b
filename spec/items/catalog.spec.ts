import { expect } from 'chai';
import { defineFields, defineItems, Field, getFields, getItemId, ItemId, itemsOf } from 'declared-fields';
import { expectError, names } from '../support/errors.js';

class Tool {
  @ItemId(Number) id: number;
  constructor(id) {
    this.id = id;
  }
}

describe('itemsOf', () => {
  it("takes the id from the argument, else the item's own, else the name", () => {
    class Tools {
      @ItemId(0) static zero = new Tool(9);
      @ItemId('') static blank = {};
      @ItemId(-1n) static big = {};
      @ItemId() static own = new Tool(5);
      @ItemId static named = {};
      @ItemId() static empty?: Tool;
      @Field() static other = new Tool(6);
    }
    const catalog = itemsOf(Tools);
    expect(catalog.values().map(catalog.idOf)).to.eql([0, '', -1n, 5, 'named']);
    expect(catalog.values().map(catalog.nameOf)).to.eql(['zero', 'blank', 'big', 'own', 'named']);
    expect(catalog.getByName('OWN', { ignoreCase: true })).to.equal(Tools.own);
    expect([catalog.findById('5'), catalog.findByName('empty'), catalog.findByName('other')]).to.eql(
      Array(3).fill(undefined),
    );
    expectError(() => catalog.nameOf(Tools.other), 'NO_SUCH_ITEM', 'Tools');
    expectError(() => catalog.getByName('zeor'), 'NO_SUCH_ITEM', 'Did you mean "zero"?');
  });

  it('follows plain assignments, for hits and misses, in parent and child', () => {
    class Tools {
      @ItemId() static saw = new Tool(1);
      @ItemId() static drill?: Tool;
    }
    class More extends Tools {
      @ItemId() static file = new Tool(9);
    }
    for (const id of [2, 3]) {
      expect(itemsOf(More).findById(id)).to.equal(undefined);
      Tools.saw = new Tool(id);
      expect([itemsOf(More).findById(id - 1), itemsOf(More).findById(id)]).to.have.ordered.members([
        undefined,
        Tools.saw,
      ]);
    }
    Tools.drill = new Tool(4);
    expect(itemsOf(More).values().map(getItemId)).to.eql([3, 4, 9]);
    More.saw = new Tool(7);
    Tools.drill = undefined;
    expect(itemsOf(Tools).values().map(getItemId)).to.eql([3]);
    expect(Object.keys(Tools)).to.include('saw');
  });

  it('follows assignments in a sealed class and through a Proxy', () => {
    class Sealed {
      @ItemId() static saw = new Tool(1);
    }
    class Hidden {
      @ItemId() static saw = new Tool(1);
    }
    for (const Tools of [Object.seal(Sealed), new Proxy(Hidden, {})]) {
      for (const id of [2, 3]) {
        itemsOf(Tools).values();
        Tools.saw = new Tool(id);
        expect(itemsOf(Tools).getById(id)).to.equal(Tools.saw);
      }
    }
  });

  it('follows assignments in a class that was sealed after a lookup', () => {
    class Tools {
      @ItemId() static saw = new Tool(1);
    }
    itemsOf(Tools).values();
    Object.seal(Tools).saw = new Tool(2);
    expect([itemsOf(Tools).findById(1), itemsOf(Tools).findByName('saw')]).to.eql([undefined, new Tool(2)]);
  });

  it('finds a slot that was filled since, before one that is spelt in another case', () => {
    class Tools {
      @ItemId() static SAW = new Tool(1);
      @ItemId() static saw?: Tool;
    }
    const idOf = (name) => itemsOf(Tools).getByName(name, { ignoreCase: true }).id;
    expect([idOf('saw'), idOf('Saw')]).to.eql([1, 1]);
    Tools.saw = new Tool(2);
    expectError(() => idOf('Saw'), 'AMBIGUOUS', 'Tools.SAW or Tools.saw');
    expect(idOf('saw')).to.equal(2);
    Tools.SAW = undefined;
    expect(idOf('SAW')).to.equal(2);
  });

  it("follows an id field that the items' class declares late", () => {
    class Part {
      code = 7;
    }
    class Parts {
      @ItemId() static bolt = new Part();
    }
    expect(itemsOf(Parts).idOf(Parts.bolt)).to.equal('bolt');
    defineFields(Part, { code: { id: true } });
    expect(itemsOf(Parts).idOf(Parts.bolt)).to.equal(7);
  });

  it('is right after a static initializer has asked too early', () => {
    class Tools {
      @ItemId() static saw = new Tool(1);
      static early = itemsOf(this).values().length;
      @ItemId() static drill = new Tool(2);
    }
    expect(itemsOf(Tools).values().map(getItemId)).to.eql([1, 2]);
  });

  it('fills the empty slots, all or none', () => {
    class Tools {
      @ItemId() static saw = new Tool(1);
      @ItemId() static drill: Tool;
      @ItemId() static file: Tool;
    }
    const catalog = itemsOf(Tools);
    expectError(() => catalog.init(() => new Tool(2)), 'DUPLICATE', 'Tools.drill and Tools.file');
    expectError(
      () => catalog.init(({ name }) => ({ drill: new Tool(2) })[name]),
      'NO_SUCH_ITEM',
      'Tools.file',
    );
    expect([Tools.drill, Tools.file, catalog.values().length]).to.eql([undefined, undefined, 1]);
    catalog.init(({ name }) => new Tool(name.length));
    expect(catalog.values().map(getItemId)).to.eql([1, 5, 4]);
  });
});

describe('defineItems', () => {
  it('adds static fields and fills declared empty ones', () => {
    class Tools {
      @ItemId() static saw: Tool;
    }
    const catalog = defineItems(
      Tools,
      new Map([
        ['drill', new Tool(1)],
        ['saw', new Tool(2)],
      ]),
    );
    expect(names(getFields(Tools))).to.eql(['saw', 'drill']);
    expect([catalog.getById(1), catalog.getById(2)]).to.have.ordered.members([Tools.drill, Tools.saw]);
  });

  it('adds all or none', () => {
    class Tools {
      @ItemId() static saw = new Tool(1);
    }
    const add =
      (...rows) =>
      () =>
        defineItems(Tools, [['fine', new Tool(2)], ...rows]);
    expectError(add(['other', new Tool(1)]), 'DUPLICATE', 'Tools.saw and Tools.other');
    expectError(add(['other', new Tool(2)]), 'DUPLICATE', 'Tools.fine and Tools.other');
    expectError(add(['saw', new Tool(3)]), 'DUPLICATE', 'Tools.saw');
    expectError(add(['fine', new Tool(3)]), 'DUPLICATE', 'twice');
    expectError(add(['other', null]), 'BAD_DECLARATION', 'pairs');
    expectError(add(['other', new Tool({})]), 'BAD_DECLARATION', 'Tools.other');
    expectError(() => defineItems(Tools, { a: new Tool(5) }), 'BAD_DECLARATION', 'Object.entries');
    expect([names(getFields(Tools)), 'fine' in Tools]).to.eql([['saw'], false]);
  });
});

describe('getItemId', () => {
  it('reads a composite id from a getter, and names a class without one', () => {
    class Seat {
      row = 'A';
      @ItemId() get code() {
        return `${this.row}1`;
      }
    }
    expect(getItemId(new Seat())).to.equal('A1');
    expectError(() => getItemId(new (class Bare {})()), 'NO_SUCH_FIELD', 'Bare', '@ItemId');
    expectError(() => getItemId(Seat), 'BAD_TARGET');
  });
});
