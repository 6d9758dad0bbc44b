/** The further entry points that these scenarios need. */
export const ENTRY_POINTS = ['/class-transformer', '/nestjs'];

/** The other packages that they need. */
export const PACKAGES = ['@nestjs/common@12.7.2', 'class-transformer@0.5.1', 'rxjs@7.8.2', 'zod@4.6.7'];

/** What two copies share since 0.2.0. For the names that these can use, see program.js. */
export const SCENARIOS = {
  'share data classes and their inherited settings': `
    @one.DataClass({ naming: 'snake_case', unknown: 'reject' })
    class Base { @two.Field(String) fullName; @one.Field(String, { encode: false }) password }
    @two.DataClass class User extends Base { @one.Field(Number, { required: false }) loginCount = 0 }
    @two.DataClass({ strict: false }) class Lax extends Base {}
    for (const copy of [two, one]) {
      const user = copy.fromPlain(User, { full_name: 'Ada', password: 'hush' });
      assert.deepEqual({ ...user }, { fullName: 'Ada', password: 'hush', loginCount: 0 });
      assert.deepEqual(copy.toPlain(user), { full_name: 'Ada', login_count: 0 });
      assert.equal(JSON.stringify(user), '{"full_name":"Ada","login_count":0}');
      assert.deepEqual(refusedAt(() => copy.fromPlain(User, { full_name: null, x: 1 })), ['full_name', 'password', 'x']);
      assert.throws(() => copy.toPlain(Object.assign(user, { fullName: 1 })), { code: 'ENCODE' });
      assert.equal(copy.fromPlain(Lax, { full_name: null }).fullName, null);
      assert.deepEqual(
        copy.wireFieldsOf(User).map(({ wireName, isRequired, isWritten }) => [wireName, isRequired, isWritten]),
        [['full_name', true, true], ['password', true, false], ['login_count', false, true]],
      );
    }`,

  'see late settings after serializing': `
    class Base { @one.Field(Number) unitPrice = 1 }
    class Child extends Base {}
    const expectAll = (plain) => {
      for (const copy of [one, two]) {
        assert.deepEqual(copy.toPlain(new Child()), plain);
        assert.deepEqual(Object.keys(copy.jsonSchemaOf(Child).properties), Object.keys(plain));
      }
    };
    expectAll({ unitPrice: 1 });
    two.defineDataClass(Base, { naming: 'snake_case' });
    expectAll({ unit_price: 1 });
    one.defineDataClass(Base, { naming: 'kebab-case' });
    expectAll({ 'unit-price': 1 });`,

  "run each other's hooks": `
    @one.DataClass({
      beforeDecode: ({ start, ...rest }) => ({ from: start, ...rest }),
      construct: ({ from, to }) => new Span(from, to),
      check({ from, to }) {
        if (to < from) throw new one.DecodeError('backwards', [{ path: ['to'], message: 'lies before from' }]);
      },
    })
    class Span {
      @two.Field(Number) from;
      @one.Field(Number, { wireName: 'end' }) to;
      constructor(from, to) { this.from = from; this.to = to; Object.freeze(this) }
    }
    class Stay { @two.Field(Span) span = new Span(1, 2) }
    for (const copy of [two, one]) {
      assert.deepEqual(copy.fromPlain(Span, { start: 1, end: 2 }), new Span(1, 2));
      assert.deepEqual(refusedAt(() => copy.fromPlain(Span, { start: 3, end: 2 })), ['end']);
      const stay = copy.patch(new Stay(), { span: { end: 5 } });
      assert.deepEqual(refusedAt(() => copy.patch(stay, { span: { end: 0 } })), ['span.end']);
      assert.deepEqual(stay.span, new Span(1, 5));
      assert.deepEqual(copy.clone(stay), stay);
      assert.deepEqual(copy.withFields(stay.span, { from: 4 }), new Span(4, 5));
      assert.throws(() => copy.withFields(stay.span, { from: 6 }), { message: /backwards/ });
    }`,

  'share a tagged family, and see it grow': `
    @one.DataClass({ tagKey: 'kind' }) class Shape {}
    @two.DataClass({ tag: 'circle' }) class Circle extends Shape { @two.Field(Number) radius = 1 }
    const expectAll = (shapes, plain) => {
      for (const copy of [one, two]) {
        assert.deepEqual(copy.toPlain(shapes), plain);
        assert.deepEqual(copy.fromPlain([Shape], plain), shapes);
        assert.deepEqual([...copy.describeType(Shape).variants.keys()], plain.map(({ kind }) => kind));
        assert.deepEqual(refusedAt(() => copy.fromPlain(Shape, { kind: 'other' })), ['kind']);
      }
    };
    const plain = [{ kind: 'circle', radius: 1 }, { kind: 4, side: 2 }, { kind: 'ring', radius: 1 }];
    expectAll([new Circle()], plain.slice(0, 1));
    @one.DataClass({ tag: 4 }) class Square extends Shape { @two.Field(Number) side = 2 }
    expectAll([new Circle(), new Square()], plain.slice(0, 2));
    const Ring = two.defineDataClass(class extends Circle {}, { tag: 'ring' });
    expectAll([new Circle(), new Square(), new Ring()], plain);
    assert.throws(() => one.defineDataClass(class extends Shape {}, { tag: 'circle' }), { code: 'DUPLICATE' });`,

  "derive classes from each other's": `
    @one.DataClass({ naming: 'snake_case' })
    class User {
      @one.Field(String) fullName;
      @one.Field(Number, { required: false }) karma = 3;
      @one.Field(String, { encode: false }) password;
    }
    class Card extends two.PickClass(User, ['fullName', 'karma']) { @one.Field(Boolean) isOnline }
    class Login extends one.OmitClass(two.OmitClass(User, ['karma']), ['fullName']) {}
    for (const copy of [one, two]) {
      const card = copy.fromPlain(Card, { full_name: 'Ada', is_online: true });
      assert.equal(JSON.stringify(card), '{"full_name":"Ada","karma":3,"is_online":true}');
      assert.deepEqual(refusedAt(() => copy.fromPlain(Card, {})), ['full_name', 'is_online']);
      assert.deepEqual(names(copy.getFields(Login)), ['password']);
      assert.deepEqual(copy.toPlain(copy.fromPlain(Login, { password: 'hush' })), {});
    }`,

  'share partial classes': `
    const { z } = await import('zod');
    @one.DataClass
    class User { @one.Field(String) name = 'Ada'; @one.Field(Number) karma = 3; @one.Field(z.string().default('new')) state = 'old' }
    class Update extends two.PartialClass(User) {}
    for (const Partial of [Update, one.OmitClass(Update, [])]) {
      for (const copy of [one, two]) {
        const update = copy.fromPlain(Partial, { karma: 5 });
        assert.deepEqual({ ...update }, { karma: 5 });
        assert.deepEqual({ ...copy.copyFields(update, new User()) }, { name: 'Ada', karma: 5, state: 'old' });
        assert.deepEqual(refusedAt(() => copy.fromPlain(Partial, { name: null })), ['name']);
        assert.equal(copy.jsonSchemaOf(Partial).required, undefined);
      }
    }`,

  'share a type from byId': `
    class Employee { @two.ItemId(Number) id; @two.Field(one.byId(() => Employee)) boss }
    const plain = [{ id: 1, boss: 2 }, { id: 2, boss: 1 }];
    for (const copy of [two, one]) {
      const staff = copy.fromPlain([Employee], plain);
      assert.equal(staff[0].boss, staff[1]);
      assert.deepEqual(copy.toPlain(staff), plain);
      assert.equal(copy.fromPlain(Employee, plain[0], { resolve: () => staff[1] }).boss, staff[1]);
      assert.deepEqual(refusedAt(() => copy.fromPlain(Employee, plain[0])), ['boss']);
      assert.equal(copy.clone(staff[0]).boss, staff[1]);
      assert.equal(copy.describeType(copy.getField(Employee, 'boss').type).owner, Employee);
    }`,

  'share a type from nullable': `
    @two.DataClass
    class Note { @two.Field(one.nullable(Date)) at; @one.Field(two.setOf(one.nullable(String))) tags }
    for (const copy of [two, one]) {
      for (const at of [null, '1970-01-01T00:00:00.000Z'])
        assert.deepEqual(copy.toPlain(copy.fromPlain(Note, { at, tags: ['a', null] })), { at, tags: ['a', null] });
      assert.deepEqual(refusedAt(() => copy.fromPlain(Note, { tags: null })), ['at', 'tags']);
      assert.deepEqual(copy.wireFieldsOf(Note).map(({ isNullable }) => isNullable), [true, false]);
    }`,

  "flatten each other's classes": `
    @one.DataClass({ naming: 'snake_case' })
    class Address { @one.Field(String) zipCode = '1'; @one.Field(String, { encode: false }) doorCode = '2' }
    class Parcel { @two.Field(Address, { flatten: 'to_' }) to = new Address() }
    for (const copy of [one, two]) {
      assert.deepEqual(copy.toPlain(new Parcel()), { to_zip_code: '1' });
      assert.deepEqual(copy.fromPlain(Parcel, { to_zip_code: '1', to_door_code: '2' }), new Parcel());
      assert.deepEqual({ ...copy.patch(new Parcel(), { to_zip_code: '9' }).to }, { zipCode: '9', doorCode: '2' });
      assert.deepEqual(Object.keys(copy.jsonSchemaOf(Parcel).properties), ['to_zip_code', 'to_door_code']);
    }`,

  'share a Standard Schema as a type': `
    const { z } = await import('zod');
    const name = z.string().trim().min(2);
    @one.DataClass
    class Team { @one.Field(name) name; @two.Field(one.setOf(name)) members; @one.Field(z.number().default(3)) size }
    for (const copy of [two, one]) {
      const team = copy.fromPlain(Team, { name: ' ab ', members: ['cd '] });
      assert.deepEqual(copy.toPlain(team), { name: 'ab', members: ['cd'], size: 3 });
      assert.deepEqual(refusedAt(() => copy.fromPlain(Team, { name: 'a', members: ['b'] })), ['members.0', 'name']);
      assert.equal(copy.describeType(copy.getField(Team, 'name').type).schema, name);
      assert.deepEqual(copy.jsonSchemaOf(Team).properties.name, { type: 'string', minLength: 2 });
    }`,

  "share a class's codec": `
    class Sku { constructor(digits) { this.digits = digits } }
    two.defineDataClass(Sku, {
      codec: one.codec({
        encode: ({ digits }) => 'S-' + digits,
        decode: (text) => new Sku(text.slice(2)),
        equals: (a, b) => Number(a.digits) === Number(b.digits),
        jsonSchema: { type: 'string', pattern: '^S-' },
      }),
    });
    @one.DataClass class Line { @one.Field(Sku) sku = new Sku('7') }
    for (const copy of [one, two]) {
      assert.deepEqual(copy.toPlain([new Line(), new Sku('8')]), [{ sku: 'S-7' }, 'S-8']);
      assert.deepEqual(copy.fromPlain(Line, { sku: 'S-7' }), new Line());
      assert.equal(copy.equals(copy.fromPlain(Line, { sku: 'S-007' }), new Line()), true);
      assert.equal(copy.equals(copy.fromPlain(Line, { sku: 'S-8' }), new Line()), false);
      assert.deepEqual(copy.jsonSchemaOf(Line).properties.sku, { type: 'string', pattern: '^S-' });
    }`,

  "describe each other's classes as schemas": `
    @one.DataClass({ name: 'Sign', description: 'A login' })
    class Login {
      @one.Field(String, { description: 'The address', jsonSchema: { format: 'email' } }) email = 'a';
      @two.Field(String, { encode: false }) password = 'hush';
    }
    const email = { type: 'string', description: 'The address', format: 'email' };
    for (const copy of [two, one]) {
      const input = copy.schemaOf([Login])['~standard'];
      assert.deepEqual(input.validate([{ email: 'a', password: 'hush' }]), { value: [new Login()] });
      assert.deepEqual(input.validate([{ email: 'a' }]).issues.map(({ path }) => path), [[0, 'password']]);
      assert.deepEqual(copy.outputSchemaOf(Login)['~standard'].validate(new Login()), { value: { email: 'a' } });
      const { description, properties, required } = input.jsonSchema.input({ target: 'draft-07' }).definitions.Sign;
      assert.deepEqual([description, properties.email, required], ['A login', email, ['email', 'password']]);
      assert.deepEqual(copy.jsonSchemaOf(Login, { side: 'output' }).properties, { email });
    }`,

  'never give one name to two shapes in JSON Schema': `
    const portWith = (key) => one.defineFields(class Port {}, { [key]: { type: String } });
    const [ByCity, ByCode] = [portWith('city'), portWith('code')];
    const nameOf = (copy, Port) => Object.keys(copy.jsonSchemaOf([Port]).$defs).join();
    assert.deepEqual(
      [nameOf(one, ByCity), nameOf(two, ByCode), nameOf(two, ByCity), nameOf(one, ByCode)],
      ['Port', 'Port_2', 'Port', 'Port_2'],
    );`,

  "copy and compare each other's instances": `
    class Size extends one.Enum { @one.ItemId('s') static S = new Size() }
    class Line { @one.ItemId(Number) id = 1; @one.Field(Date) at = new Date(0); @one.Field(Size) size = Size.S }
    class Order { @two.Field(one.mapOf(Line)) lines = new Map(); @one.Field(String, { encode: false }) pin = ''; late = 0 }
    const order = Object.assign(new Order(), { lines: new Map([['a', new Line()]]), pin: '1', late: 1 });
    for (const copy of [two, one]) {
      const twin = copy.clone(order);
      assert.deepEqual(twin, Object.assign(new Order(), order, { late: 0 }));
      assert.notEqual(twin.lines.get('a').at, order.lines.get('a').at);
      assert.equal(twin.lines.get('a').size, Size.S);
      const changed = copy.withFields(order, { pin: '2' });
      assert.equal(changed.lines, order.lines);
      for (const judge of [one, two]) {
        assert.equal(judge.equals(twin, order), true);
        assert.deepEqual(judge.diff(order, changed).map(({ path }) => path), ['pin']);
      }
    }
    one.defineFields(Order, { late: { type: Number } });
    for (const copy of [two, one]) assert.equal(copy.clone(order).late, 1);`,

  "read each other's toPlain output of data classes": `
    const { z } = await import('zod');
    const modelOf = ({ byId, codec, DataClass, defineDataClass, Field, ItemId, nullable }) => {
      class Sku { constructor(digits) { this.digits = digits } }
      defineDataClass(Sku, { codec: codec({ encode: (sku) => sku.digits, decode: (text) => new Sku(text) }) });
      @DataClass({ tagKey: 'payKind' }) class Payment {}
      @DataClass({ tag: 'card' }) class Card extends Payment { @Field(String) lastDigits = '42' }
      @DataClass({ tag: 2 }) class Cash extends Payment {}
      @DataClass({ naming: 'kebab-case' }) class Address { @Field(String) zipCode }
      @DataClass class Line { @ItemId(BigInt) lineID; @Field(Sku) sku }
      @DataClass class Order {
        @Field([Payment]) paidBy;
        @Field(Address, { flatten: 'to_' }) to;
        @Field(byId(Line)) bestLine;
        @Field([Line]) lines;
        @Field([nullable(Date)]) shippedAt;
        @Field(z.object({ giftNote: z.string() })) extra;
      }
      const line = Object.assign(new Line(), { lineID: 2n ** 70n, sku: new Sku('7') });
      return Object.assign(new Order(), {
        paidBy: [new Card(), new Cash()], to: Object.assign(new Address(), { zipCode: '1' }), bestLine: line,
        lines: [line], shippedAt: [null, new Date(1)], extra: { giftNote: 'a' },
      });
    };
    const [written, expected] = [modelOf(one), modelOf(two)];
    for (const naming of [undefined, 'snake_case', 'kebab-case', 'PascalCase']) {
      const text = JSON.stringify(one.toPlain(written, { naming }));
      for (const order of [written, expected])
        assert.deepEqual(two.fromPlain(order.constructor, JSON.parse(text), { naming, unknown: 'reject' }), order);
      assert.equal(JSON.stringify(two.toPlain(expected, { naming })), text);
    }`,

  "read a NestJS parameter by the other's schemaOf": `
    @one.DataClass class Query { @one.Field(Number) pageSize = 3 }
    const parameter = { type: 'query', schema: one.schemaOf(Query, { naming: 'snake_case' }) };
    assert.deepEqual(new two.FieldsPipe().transform({ page_size: '3' }, parameter), new Query());
    assert.throws(() => new two.FieldsPipe().transform({}, parameter), { status: 400 });`,

  'share Transformable, also with a derived class': `
    const { instanceToPlain, plainToInstance } = await import('class-transformer');
    @one.Transformable
    class User { @two.Field(String, { wireName: 'e' }) email; @two.Field(String, { encode: false }) password }
    for (const Marked of [User, two.PartialClass(User)]) {
      const user = plainToInstance(Marked, { e: 'a', password: 'hush', other: 1 });
      assert.deepEqual({ ...user }, { email: 'a', password: 'hush' });
      assert.deepEqual(instanceToPlain(user), { e: 'a' });
    }
    const codec = two.codec({ encode: String, decode: () => new User() });
    assert.throws(() => two.defineDataClass(User, { codec }), { code: 'BAD_DECLARATION' });`,
};
