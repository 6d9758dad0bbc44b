/** The further entry points that these scenarios need. `/strict` loads after the main entry, so the older scenarios run on its exports. */
export const ENTRY_POINTS = ['/strict', '/nestjs/swagger'];

/** The other packages that they need. */
export const PACKAGES = ['@nestjs/core@12.7.0', '@nestjs/platform-express@12.6.3', '@nestjs/swagger@12.1.3'];

/** What two copies share since 0.3.0. For the names that these can use, see program.js. */
export const SCENARIOS = {
  'share the annotations of classes and methods, and see late ones': `
    const Table = one.defineClassAnnotation('Table');
    const Abstract = two.defineClassAnnotation('Abstract', { inherited: false });
    const On = one.defineMethodAnnotation('On', { repeatable: true });
    const Hook = two.defineMethodAnnotation('Hook');
    @Table('users') @Abstract()
    class Base { @On('a') @Hook @On('b') save() { return 'base' } load() {} @Hook static open() {} }
    class Child extends Base { save() { return 'child' } }
    for (const copy of [two, one]) {
      assert.equal(copy.annotationsOf(Base).hasAnnotation(Abstract), true);
      assert.deepEqual(copy.annotationsOf(Child).getAnnotations(), [{ annotation: Table, value: 'users' }]);
      assert.deepEqual(names(copy.getMethods(Child, { annotatedWith: Hook })), ['save', 'open']);
      const [save] = copy.getMethods(Child);
      assert.deepEqual([save.getAnnotation(On), save.invoke(new Child())], [['a', 'b'], 'child']);
    }
    assert.equal(one.getMethods(Child)[0], two.getMethods(Child)[0]);
    two.annotate(Base, [Table('people')], { load: [On('c'), On('d')] });
    for (const copy of [one, two]) {
      assert.equal(copy.annotationsOf(Child).getAnnotation(Table), 'people');
      assert.deepEqual(copy.getMethods(Child, { annotatedWith: On }).map((each) => each.getAnnotation(On)), [['a', 'b'], ['c', 'd']]);
    }`,

  'expose a field by a bare Field of the other, whichever lists first': `
    const Column = one.defineAnnotation('Column', { exposes: false, type: String });
    for (const listers of [[one, two], [two, one]]) {
      class Base { @Column salt = 's'; @two.Field @Column name = 'n'; @Column late = 'l' }
      class Child extends Base { @two.Field late = 'l' }
      for (const copy of listers) {
        assert.deepEqual(copy.toPlain([new Child(), new Base()]), [{ name: 'n', late: 'l' }, { name: 'n' }]);
        class Opened extends copy.PickClass(Base, ['salt']) { @two.Field salt = 's' }
        assert.deepEqual(copy.toPlain(new Opened()), { salt: 's' });
      }
    }`,

  "check each other's rules, and give the same codes": `
    @one.DataClass({ nullAsMissing: true })
    class Form {
      @one.Field(Number, { integer: true, min: 1, required: false }) age = 1;
      @one.Field(String, { format: 'email' }) email;
      @one.Field([String], { max: 2, each: { pattern: /^a/, message: 'must start with a' } }) tags;
    }
    const { age, email, tags } = one.fields(Form);
    for (const copy of [two, one]) {
      assert.equal(copy.fromPlain(Form, { age: null, email: 'a@example.com', tags: ['a'] }).age, 1);
      const messages = ({ code }) => (code === 'min' ? 'too young' : undefined);
      const { issues } = copy.schemaOf(Form, { messages })['~standard'].validate({ age: 0, email: 'a', tags: ['b'] });
      assert.deepEqual(issues.map(({ code, params, field }) => [code, params, field]), [
        ['min', { limit: 1, of: 'value' }, age],
        ['format', { format: 'email' }, email],
        ['pattern', { pattern: '^a' }, tags],
      ]);
      assert.deepEqual([issues[0].message, issues[2].message], ['too young', 'must start with a']);
      assert.deepEqual(copy.jsonSchemaOf(Form).properties.tags, { type: 'array', maxItems: 2, items: { type: 'string', pattern: '^a' } });
    }`,

  "keep the codes and hidden fields of the other's schemaOf as a type": `
    @one.DataClass
    class Login { @one.Field(String, { min: 2 }) userName = 'ada'; @one.Field(String, { encode: false }) pin = '1' }
    class Visit { @two.Field(one.schemaOf(Login)) login = new Login() }
    for (const copy of [two, one]) {
      assert.deepEqual(copy.toPlain(new Visit()), { login: { userName: 'ada' } });
      const { issues } = copy.schemaOf(Visit)['~standard'].validate({ login: { userName: 'a', pin: '1' } });
      assert.deepEqual(issues.map(({ path, code }) => [path, code]), [[['login', 'userName'], 'min']]);
    }`,

  "mask each other's hidden fields in the console, also those from a mixin": `
    const { inspect } = await import('node:util');
    class Safe { @two.Field(String, { encode: false }) safeCode = 'hush' }
    @two.DataClass class Key { @two.Field(String, { encode: false }) bits = 'hush' }
    @one.DataClass class Room { @one.Field(String, { encode: false }) door = 'hush'; @one.Field(Key) key = new Key() }
    const printed = inspect(Object.assign(new Room(), new Safe()), { breakLength: Infinity });
    assert.equal(printed, "Room { door: '(hidden)', key: Key { bits: '(hidden)' }, safeCode: '(hidden)' }");`,

  'keep the settings and annotations of a class that a decorator replaces': `
    const Table = two.defineClassAnnotation('Table', { inherited: false });
    const Replace = (owner) => class extends owner {};
    @two.DataClass({ tagKey: 'kind' }) class Shape {}
    @Replace @Table('circles') @one.DataClass({ tag: 'circle' }) class Circle extends Shape {}
    for (const copy of [two, one]) {
      assert.equal(copy.fromPlain(Shape, { kind: 'circle' }).constructor, Circle);
      assert.equal(copy.annotationsOf(Circle).getAnnotation(Table), 'circles');
    }`,

  'patch with an instance of a class that the other derived': `
    @one.DataClass class User { @one.Field(String, { wireName: 'n' }) name = 'Ada'; @one.Field(Number) karma = 3 }
    @two.DataClass class Paging { @two.Field(Number) size = 20 }
    const Update = two.PartialClass(one.IntersectionClass(User, Paging));
    for (const copy of [one, two])
      assert.deepEqual({ ...copy.patch(new User(), copy.fromPlain(Update, { n: 'Bo' })) }, { name: 'Bo', karma: 3 });`,

  "document a NestJS route by the other's Returns and schemaOf": `
    const { Body, Controller, Module, Post } = await import('@nestjs/common');
    const { NestFactory } = await import('@nestjs/core');
    const { DocumentBuilder } = await import('@nestjs/swagger');
    @one.DataClass
    class Member { @one.Field(String, { min: 1 }) fullName; @one.Field(String, { groups: ['staff'] }) note; @one.Field(String, { encode: false }) pin }
    // NestJS's decorators are legacy ones, so they are called by hand.
    class Members { add() {} }
    Reflect.defineMetadata('design:paramtypes', [Object], Members.prototype, 'add');
    Body({ schema: one.schemaOf(Member, { naming: 'snake_case' }) })(Members.prototype, 'add', 0);
    const route = [Post(), one.Returns(Member, { groups: ['staff'], description: 'Added' })];
    const descriptor = Object.getOwnPropertyDescriptor(Members.prototype, 'add');
    Object.defineProperty(Members.prototype, 'add', Reflect.decorate(route, Members.prototype, 'add', descriptor));
    Controller('members')(Members);
    class App {}
    Module({ controllers: [Members] })(App);
    const app = await NestFactory.create(App, { logger: false });
    const { paths, components } = two.createDocument(app, new DocumentBuilder().build());
    await app.close();
    const { requestBody, responses } = paths['/members'].post;
    const keysOf = ({ content }) =>
      Object.keys(components.schemas[content['application/json'].schema.$ref.split('/').at(-1)].properties);
    assert.deepEqual(keysOf(requestBody), ['full_name', 'pin']);
    assert.deepEqual([responses[201].description, keysOf(responses[201])], ['Added', ['fullName', 'note']]);`,
};
