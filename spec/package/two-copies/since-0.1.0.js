/** The entry points that these scenarios need. */
export const ENTRY_POINTS = ['', '/serialize', '/inject'];

/** What two copies share since 0.1.0. For the names that these can use, see program.js. */
export const SCENARIOS = {
  'share inherited fields, whichever lists first': `
    for (const listers of [[one, two], [two, one]]) {
      class Base { @one.ItemId(Number) id = 7; @one.Field(String) static table = 't' }
      class Child extends Base { @two.Field(String, { wireName: 'e' }) email = 'a' }
      for (const copy of listers) {
        assert.deepEqual(names(copy.getFields(Child)), ['id', 'email', 'table']);
        assert.deepEqual(names(copy.getFields(Base)), ['id', 'table']);
        assert.deepEqual(names(copy.getDeclaredFields(Child)), ['email']);
        assert.deepEqual(names(copy.getFields(Child, { static: true })), ['table']);
        assert.equal(copy.getField(Child, 'id').declaringClass, Base);
        assert.equal(copy.fields(Child).email.get(new Child()), 'a');
        assert.equal(copy.getItemId(new Child()), 7);
        assert.deepEqual(copy.toPlain(new Child()), { id: 7, e: 'a' });
      }
      assert.equal(one.getField(Child, 'email'), two.getField(Child, 'email'));
    }`,

  'keep the source order of one class that both decorate': `
    class Mixed {
      @one.Field(Number) a = 1;
      @two.Field(Number) get b() { return 2 }
      @one.Field(Number) c = 3;
      @two.Field(Number) d = 4;
    }
    for (const copy of [one, two]) assert.deepEqual(names(copy.getFields(Mixed)), ['a', 'b', 'c', 'd']);`,

  'see late declarations after listing and serializing': `
    class Base { @one.Field(Number) id = 1; late = 'x' }
    class Child extends Base { @one.Field(Number) count = 2; later = true }
    const expectAll = (plain) => {
      for (const copy of [one, two]) {
        assert.deepEqual(names(copy.getFields(Child)), Object.keys(plain));
        assert.deepEqual(copy.toPlain(new Child()), plain);
        assert.equal(copy.fromPlain(Child, { late: 'y' }).late, 'late' in plain ? 'y' : 'x');
      }
    };
    expectAll({ id: 1, count: 2 });
    two.defineFields(Base, { late: { type: String } });
    expectAll({ id: 1, late: 'x', count: 2 });
    two.Field(Boolean)(Child.prototype, 'later');
    expectAll({ id: 1, late: 'x', count: 2, later: true });`,

  'share enums': `
    class Size extends one.Enum { @two.ItemId('s') static S = new Size(); @one.ItemId(2) static M = new Size() }
    class Shirt { @two.Field(Size) size = Size.M }
    assert.deepEqual(names(two.itemsOf(Size).values()), ['S', 'M']);
    assert.equal(Size.getById('s').next(), Size.M);
    two.defineItems(Size, [['L', new Size()]]);
    assert.deepEqual(names(Size.values()), ['S', 'M', 'L']);
    assert.equal(Size.L.ordinal, 2);
    for (const copy of [one, two]) {
      assert.deepEqual(copy.toPlain([new Shirt(), Size.S]), [{ size: 2 }, 's']);
      assert.equal(copy.fromPlain(Shirt, { size: 'L' }).size, Size.L);
      assert.equal(copy.equals(Size.S, Size.M), false);
    }`,

  'share items, and follow assignments to slots that the other looked up': `
    class Tool { @one.ItemId(Number) id; constructor(id) { this.id = id } }
    for (const declarer of [one, two]) {
      class Tools { @declarer.ItemId() static saw = new Tool(1); @declarer.ItemId() static axe = undefined }
      assert.equal(one.itemsOf(Tools).getById(1), Tools.saw);
      Tools.saw = new Tool(2);
      for (const copy of [two, one]) {
        assert.equal(copy.itemsOf(Tools).findById(1), undefined);
        assert.equal(copy.itemsOf(Tools).getById(2), Tools.saw);
      }
      two.itemsOf(Tools).init(() => new Tool(3));
      assert.equal(one.itemsOf(Tools).getById(3), Tools.axe);
      Tools.axe = new Tool(4);
      for (const copy of [one, two]) assert.equal(copy.itemsOf(Tools).idOf(Tools.axe), 4);
      assert.equal(new two.ItemMap(Tool, one.itemsOf(Tools).values()).get(4), Tools.axe);
    }`,

  ...Object.fromEntries(
    [
      ['setOf', 'one.setOf(Date)', 'new Set([new Date(0)])', "['1970-01-01T00:00:00.000Z']"],
      ['recordOf', 'one.recordOf(BigInt)', '{ a: 1n }', "{ a: '1' }"],
      ['mapOf', 'one.mapOf(two.setOf(String), Number)', "new Map([[1, new Set(['a'])]])", "{ 1: ['a'] }"],
      ['enumOf with literals', "one.enumOf(['a', 'b'])", "'b'", "'b'"],
      ['enumOf with an enum', 'one.enumOf(Tone)', 'Tone.High', '1'],
      [
        'oneOf',
        "one.oneOf('kind', { card: Card, cash: () => Cash })",
        'new Cash()',
        "{ kind: 'cash', sum: 5 }",
      ],
      [
        'codec',
        'one.codec({ encode: (pattern) => pattern.source, decode: (text) => new RegExp(text.trim()) })',
        '/a+/',
        "'a+'",
      ],
    ].map(([maker, type, value, plain]) => [
      `share a type from ${maker}`,
      `enum Tone { Low, High }
      class Card { @one.Field(String) number = '' }
      class Cash { @two.Field(Number) sum = 5 }
      const type = ${type};
      class Holder { @two.Field(type) value = ${value} }
      for (const copy of [two, one]) {
        assert.equal(copy.getField(Holder, 'value').type, type);
        assert.deepEqual(copy.toPlain(new Holder()), { value: ${plain} });
        assert.deepEqual(copy.fromPlain(type, ${plain}), ${value});
        assert.throws(() => copy.fromPlain(Holder, { value: true }), { code: 'DECODE' });
      }`,
    ]),
  ),

  'share annotations': `
    const Column = one.defineAnnotation('Column', { wireName: 'column' });
    class Row { @Column({ length: 3 }) @two.Field(String) text = 'a'; @two.Field(Number) plain = 1 }
    const Defined = two.defineFields(class {}, { text: { annotations: [Column({ length: 4 })] } });
    for (const copy of [two, one]) {
      assert.deepEqual(copy.getField(Row, 'text').getAnnotation(Column), { length: 3 });
      assert.deepEqual(copy.getField(Defined, 'text').getAnnotation(Column), { length: 4 });
      assert.deepEqual(names(copy.getFields(Row, { annotatedWith: Column })), ['text']);
      assert.deepEqual(copy.toPlain(new Row()), { column: 'a', plain: 1 });
    }`,

  'share Inject': `
    class Mailer {}
    class Base { @one.Inject(() => Mailer) mailer; @one.Field(Number) id = 1 }
    class Service extends Base { @two.Inject('url') url; @two.Inject('log', { optional: true }) log = 'kept' }
    const container = new Map([[Mailer, new Mailer()], ['url', 'u']]);
    for (const copy of [two, one]) {
      for (const inject of [copy.injectFields, copy.injectFieldsAsync]) {
        const service = await inject(new Service(), (token) => container.get(token));
        assert.deepEqual({ ...service }, { mailer: new Mailer(), id: 1, url: 'u', log: 'kept' });
        assert.deepEqual(copy.toPlain(service), { id: 1 });
      }
      assert.equal(copy.getField(Service, 'mailer').getAnnotation(two.Inject).token, Mailer);
    }`,

  "recognize each other's errors": `
    class User { @two.Field(Number) age = 0 }
    const kindOf = (error) => [error.code, error instanceof two.FieldError, error instanceof two.DecodeError];
    assert.throws(() => one.getField(User, 'nope'), (error) => {
      assert.deepEqual(kindOf(error), ['NO_SUCH_FIELD', true, false]);
      return true;
    });
    assert.throws(() => one.fromPlain(User, { age: 'x' }), (error) => {
      assert.deepEqual(kindOf(error), ['DECODE', true, true]);
      assert.deepEqual(error.issues.map(({ path }) => path), [['age']]);
      return true;
    });
    assert.equal(new Error('other') instanceof two.FieldError, false);`,

  "read each other's toPlain output": `
    const modelOf = ({ Enum, Field, ItemId, mapOf, oneOf, setOf }) => {
      class State extends Enum { @ItemId(1n) static OPEN = new State() }
      class Line { @Field(Number) unitPrice }
      class Order {
        @ItemId(BigInt) orderID;
        @Field(Date, { wireName: 'at' }) placedAt;
        @Field(String) note;
        @Field(Boolean) isPaid;
        @Field(State) state;
        @Field([Line]) lines;
        @Field(mapOf(setOf(String), Number)) tags;
        @Field(oneOf('lineKind', { line: Line })) best;
        @Field(Object) extra;
      }
      const line = Object.assign(new Line(), { unitPrice: 1.5 });
      return Object.assign(new Order(), {
        orderID: 2n ** 70n, placedAt: new Date(1), note: null, isPaid: true, state: State.OPEN, lines: [line],
        tags: new Map([[1, new Set(['a'])]]), best: line, extra: { list: [1, null] },
      });
    };
    const [written, expected] = [modelOf(one), modelOf(two)];
    for (const naming of [undefined, 'snake_case', 'kebab-case', 'PascalCase']) {
      const text = JSON.stringify(one.toPlain(written, { naming }));
      for (const order of [written, expected])
        assert.deepEqual(two.fromPlain(order.constructor, JSON.parse(text), { naming, unknown: 'reject' }), order);
      assert.equal(JSON.stringify(two.toPlain(expected, { naming })), text);
    }`,
};
