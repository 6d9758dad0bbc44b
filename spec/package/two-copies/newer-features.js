/** What a release must leave working, though it lacks it. Here `today` is today's copy and `released` the other. */
export const SCENARIOS = {
  'give refs the newer methods, whichever copy lists first': `
    const Marker = today.defineAnnotation('Marker');
    const Index = today.defineAnnotation('Index', { repeatable: true });
    class Base { @released.Field(String) @Index('a') @Marker() @Index('b') email = '' }
    class Child extends Base { @released.Field(Number) age = 0 }
    const first = one.getFields(Child);
    const [email, age] = today.getFields(Child);
    assert.equal(email, first[0]);
    assert.deepEqual([email.hasAnnotation(Marker), age.hasAnnotation(Marker)], [true, false]);
    assert.deepEqual(email.getAnnotations(), [{ annotation: Index, value: ['a', 'b'] }, { annotation: Marker, value: undefined }]);
    assert.deepEqual(released.getField(Child, 'email').getAnnotation(Index), ['a', 'b']);
    released.defineFields(Child, { late: { annotations: [Marker()] } });
    one.getFields(Child);
    assert.equal(today.getField(Child, 'late').hasAnnotation(Marker), true);`,

  'keep an unexposed field out of plain data, whichever copy lists first': `
    const Column = today.defineAnnotation('Column', { exposes: false, type: String });
    class Row { @Column() salt = 's'; @today.Field() @Column() name = 'n' }
    class Defined { a = 'a' }
    released.defineFields(Defined, { a: { annotations: [Column()] } });
    for (const copy of [one, two, one]) {
      assert.deepEqual(copy.getField(Row, 'salt').options, { type: String, encode: false, decode: false });
      assert.deepEqual(copy.toPlain([new Row(), new Defined()]), [{ name: 'n' }, {}]);
      assert.deepEqual({ ...copy.fromPlain(Row, { salt: 'x', name: 'y' }) }, { salt: 's', name: 'y' });
    }`,

  'expose it by a Field of either copy, and keep what is hidden on purpose': `
    const Column = today.defineAnnotation('Column', { exposes: false });
    class Base {
      @released.Field(String) @Column() above = 'a';
      @Column() @released.Field(String) below = 'b';
      @released.Field(String) inParent = 'p';
      @Column() inChild = 'c';
      @released.Field(String, { encode: false }) @Column() hash = 'h';
    }
    class Child extends Base { @Column() inParent = 'p'; @released.Field(String) inChild = 'c'; @today.Field() hash = 'h' }
    assert.equal('hash' in one.toPlain(new Child()), false);
    for (const copy of [today, released])
      assert.deepEqual(copy.toPlain(new Child()), { above: 'a', below: 'b', inParent: 'p', inChild: 'c' });`,

  'keep the annotations of classes and methods, whichever copy lists first': `
    const Table = today.defineClassAnnotation('Table');
    const Hook = today.defineMethodAnnotation('Hook');
    @Table('users') class Base { @released.Field(String) name = ''; @Hook save() { return 'saved' } load() {} }
    class Child extends Base {}
    assert.deepEqual(names(one.getFields(Child)), ['name']);
    assert.equal(today.annotationsOf(Child).getAnnotation(Table), 'users');
    assert.deepEqual(today.getMethods(Child).map((method) => method.invoke(new Child())), ['saved']);
    today.annotate(Base, [Table('people')], { load: [Hook()] });
    assert.deepEqual(names(one.getFields(Child)), ['name']);
    assert.equal(today.annotationsOf(Child).getAnnotation(Table), 'people');
    assert.deepEqual(names(today.getMethods(Child)), ['save', 'load']);`,

  'read an IntersectionClass': `
    class Paging { @released.Field(Number) size = 20 }
    class Filter { @today.Field(String) text = '' }
    const Search = today.IntersectionClass(Paging, Filter);
    for (const copy of [one, two]) assert.deepEqual({ ...copy.fromPlain(Search, { text: 'a' }) }, { size: 20, text: 'a' });`,
};
