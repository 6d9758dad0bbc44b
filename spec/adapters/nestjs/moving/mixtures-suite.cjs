exports.describeMixtures = (load) =>
  describe('FieldsValidationPipe', () => {
    let assert, decorate, shown, v, t, mapped, fields, serialize, Field, Pipe, FieldsPipe;
    beforeEach(() => {
      ({ assert, decorate, shown, validator: v, transformer: t, mapped, fields, serialize } = load());
      ({ FieldsValidationPipe: Pipe, FieldsPipe } = load().nestjs);
      ({ Field } = fields);
    });

    const ON = { whitelist: true, transform: true };
    const run = (metatype, value, options = ON, parameter = {}) =>
      new Pipe(options).transform(value, { type: 'body', metatype, ...parameter });
    const same = (actual, expected) => assert.deepEqual(shown(actual), shown(expected));
    const gives = async (call, expected) => same(shown(await call), expected);
    const thrownBy = (call) =>
      call.then(
        (value) => assert.fail(`It passed: ${JSON.stringify(shown(value))}`),
        (error) => error,
      );
    async function refuses(call, ...messages) {
      const error = await thrownBy(call);
      assert.equal(error.status, 400, error.stack);
      same(error.response.message, messages);
    }
    async function faults(call, text) {
      const error = await thrownBy(call);
      assert.equal(error.code, 'BAD_DECLARATION', error.stack);
      assert.match(error.message, text);
    }

    /** A moved class with a rule of each kind, and a field that has none. */
    const line = () =>
      decorate(class Line {}, {
        fee: [Number, Field(Number, { max: 9 }), v.Min(0)],
        note: [String, Field(String, { wireName: 'the_note' })],
        id: [Number, Field(Number, { decode: false })],
      });
    const holding = (Held, ...more) =>
      decorate(class Holder {}, { held: [Object, v.ValidateNested(), t.Type(() => Held), ...more] });
    const TOO_LOW = 'fee must not be less than 0';

    describe('with a moved class in one that has not moved', () => {
      const input = () => ({ held: [{ fee: 1, the_note: 'a', id: 7, other: 1 }], other: 1 });
      const held = [{ class: 'Line', fee: 1, note: 'a' }];

      it('decodes it, whatever the options', async () => {
        await gives(run(holding(line()), input()), { class: 'Holder', held });
        await gives(run(holding(line()), input(), { whitelist: true }), { held });
        await gives(run(holding(line()), input(), { transform: true }), { class: 'Holder', held, other: 1 });
        const given = input();
        await gives(run(holding(line()), given, {}), { held, other: 1 });
        same(given, input());
      });

      it('runs the rules of both libraries', async () => {
        await refuses(run(holding(line()), { held: [{ fee: -5 }] }), `held.0.${TOO_LOW}`);
        await refuses(run(holding(line()), { held: { fee: 10 } }), 'held.fee: must be at most 9');
      });

      it('forbids unknown keys on both levels, and no declared field', async () => {
        const options = { ...ON, forbidNonWhitelisted: true, forbidUnknownValues: true };
        const Holder = holding(decorate(class Bare {}, { a: [Number, Field(Number)] }));
        await gives(run(Holder, { held: { a: 1 } }, options), {
          class: 'Holder',
          held: { class: 'Bare', a: 1 },
        });
        await refuses(run(Holder, { held: {}, zzz: 1 }, options), 'property zzz should not exist');
        await refuses(run(Holder, { held: { zzz: 1 } }, options), 'held.zzz: is not expected. Remove it.');
      });

      it('does not let a key that is not allowed switch a rule off', async () => {
        const Holder = holding(
          line(),
          v.ValidateIf((holder) => !holder.skip),
        );
        await refuses(run(Holder, { held: { fee: -1 }, skip: true }), `held.${TOO_LOW}`);
      });

      it("follows the holder's @Expose and @Transform, a Set and a Map", async () => {
        const Line = line();
        const parse = t.Transform(({ value }) => t.plainToInstance(Line, JSON.parse(value)).reverse());
        const Parsing = decorate(class Parsing {}, { held: [Array, v.ValidateNested(), parse] });
        const parsed = await run(Parsing, { held: '[{"fee":1,"the_note":"a"},{"fee":2}]' });
        same(shown(parsed.held), [{ class: 'Line', fee: 2 }, ...held]);

        const Renaming = holding(Line, t.Expose({ name: 'all' }));
        await gives(run(Renaming, { all: input().held }), { class: 'Holder', held });
        await faults(run(Renaming, { all: input().held }, {}), /^Holder\.held .* transform: true/);

        for (const [Kind, given] of [
          [Set, input().held],
          [Map, { a: input().held[0] }],
        ]) {
          const Holder = decorate(class Holder {}, { held: [Kind, v.ValidateNested(), t.Type(() => Line)] });
          same(shown([...(await run(Holder, { held: given })).held.values()]), held);
        }
      });

      it('follows a discriminator, also in the first requests, which overlap', async () => {
        const subTypes = [{ name: 'line', value: line() }];
        const type = t.Type(() => Object, { discriminator: { property: 'kind', subTypes } });
        const Holder = decorate(class Holder {}, { held: [Object, v.ValidateNested(), type] });
        const pipe = new Pipe(ON);
        const send = (fee) =>
          pipe.transform({ held: { kind: 'line', fee } }, { type: 'body', metatype: Holder });
        await Promise.all([
          gives(send(1), { class: 'Holder', held: { class: 'Line', fee: 1 } }),
          refuses(send(10), 'held.fee: must be at most 9'),
        ]);
      });

      it("keeps an initial value, also through a route's pipe after the app's", async () => {
        const Line = line();
        class Holder extends holding(Line) {
          spare = Object.assign(new Line(), { fee: 3 });
        }
        decorate(Holder, { spare: [Line, v.ValidateNested(), t.Type(() => Line)] });
        const expected = { class: 'Holder', held, spare: { class: 'Line', fee: 3 } };
        await gives(run(Holder, await run(Holder, input())), expected);
      });

      it('keeps the constant of an Enum, without transform and through two pipes', async () => {
        class Role extends fields.Enum {
          static Editor = new Role();
        }
        fields.ItemId()(Role, 'Editor');
        const Holder = holding(decorate(class Member {}, { role: [Role, Field(Role)] }));
        const given = () => ({ held: { role: 'Editor' } });
        assert.equal((await run(Holder, given(), { whitelist: true })).held.role, Role.Editor);
        assert.equal((await run(Holder, await run(Holder, given()))).held.role, Role.Editor);
      });

      it('takes a class that has the bridge to class-transformer', async () => {
        const Holder = holding(load().bridge.Transformable(line()));
        await gives(run(Holder, input()), { class: 'Holder', held });
        await refuses(run(Holder, { held: { fee: -1 } }), `held.${TOO_LOW}`);
      });

      it("leaves class-transformer's own results as they were", async () => {
        const Line = line();
        await run(holding(Line), input());
        same(Reflect.ownKeys(t.plainToInstance(Line, { fee: 1 })), ['fee']);
      });

      it('refuses what class-transformer cannot build or hides', async () => {
        class Span {
          constructor(from) {
            this.from = from;
            Object.freeze(this);
          }
        }
        decorate(Span, { from: [Number, Field(Number)] });
        serialize.defineDataClass(Span, { construct: ({ from }) => new Span(from) });
        await faults(run(holding(Span), { held: { from: 1 } }), /^Holder\.held .* Move Holder too/);
        const options = { transformOptions: { ignoreDecorators: true } };
        await faults(run(holding(line()), input(), options), /^Holder\.held .* ignoreDecorators/);
        await faults(run(holding(mapped.PartialType(line())), input()), /has lost Line\.fee/);
      });
    });

    describe('with a class that has moved halfway', () => {
      it('refuses a rule without a @Field, and names the class that has it', async () => {
        const extra = () => ({ extra: [String, v.IsString()] });
        await faults(run(decorate(line(), extra()), {}), /^Line\.extra .* Give it a @Field/);
        await faults(run(decorate(class Sub extends line() {}, extra()), {}), /^Sub\.extra .* Move Sub too/);
        const Base = decorate(class Base {}, extra());
        const Moved = decorate(class Moved extends Base {}, { a: [Number, Field(Number)] });
        await faults(run(Moved, {}), /^Base\.extra .* Move Base too/);
        for (const type of [[Base], serialize.oneOf('kind', { base: Base })])
          await faults(run(decorate(class Outer {}, { inner: [Object, Field(type)] }), {}), /Move Base too/);
      });

      it('takes a subclass that adds only rules, and a rule on a getter', async () => {
        class Sub extends line() {
          get isEven() {
            return this.fee % 2 === 0;
          }
        }
        decorate(Sub, { note: [String, v.IsUppercase()], isEven: [Boolean, v.Equals(true)] });
        await gives(run(Sub, { fee: 2, the_note: 'A' }), { class: 'Sub', fee: 2, note: 'A' });
        await refuses(
          run(Sub, { fee: 1, the_note: 'a' }),
          'the_note must be uppercase',
          'isEven must be equal to true',
        );
      });

      it('refuses a property without any decorator only where it got a value before', async () => {
        const sub = () =>
          class Sub extends line() {
            extra;
          };
        await faults(run(sub(), { fee: 1 }, {}), /^Sub\.extra .* Give it a @Field/);
        await gives(run(sub(), { fee: 1, extra: 1 }), { class: 'Sub', fee: 1 });
        const Excluding = decorate(sub(), { extra: [String, t.Exclude()] });
        await gives(run(Excluding, { fee: 1, extra: 1 }, {}), { class: 'Sub', fee: 1 });
      });

      it('refuses a derived class that has left the rules behind', async () => {
        const Line = line();
        const { PartialClass, IntersectionClass } = fields;
        const Other = decorate(class Other {}, { a: [Number, Field(Number)] });
        for (const Derived of [class extends PartialClass(Line) {}, IntersectionClass(Other, Line)])
          await faults(run(Derived, {}), /rules of Line\.fee.* extends: PartialType\(Line\)/);
        await refuses(run(PartialClass(Line, { extends: mapped.PartialType(Line) }), { fee: -1 }), TOO_LOW);
        const parent = { extends: mapped.IntersectionType(Other, Line) };
        await refuses(
          run(fields.OmitClass(IntersectionClass(Other, Line), [], parent), { fee: -1 }),
          TOO_LOW,
        );
        same((await run(fields.PickClass(Line, ['note']), { the_note: 'a' })).note, 'a');
      });

      it("refuses class-transformer's decorators that would have acted, also on the source of a derived class", async () => {
        const withOne = (decorator) => decorate(class Dto {}, { a: [String, Field(String), decorator] });
        const trim = () => t.Transform(({ value }) => (typeof value === 'string' ? value.trim() : value));
        for (const decorator of [
          trim(),
          t.Exclude(),
          t.Expose({ name: 'b' }),
          t.Expose({ groups: ['admin'] }),
        ])
          await faults(run(withOne(decorator), {}), /^Dto\.a goes by its @Field/);
        await faults(run(fields.PartialClass(withOne(trim())), {}), /^Dto\.a .* @Transform/);
        for (const decorator of [t.Expose(), t.Type(() => String), t.Exclude({ toPlainOnly: true })])
          await gives(run(withOne(decorator), { a: 'x' }), { class: 'Dto', a: 'x' });
      });

      it('refuses a @Type that knows more than the @Field', async () => {
        const Line = line();
        class Sub extends Line {}
        const withType = (type, ...given) =>
          decorate(class Dto {}, { a: [Object, Field(type), t.Type(...given)] });
        await faults(
          run(
            withType(Object, () => Line),
            {},
          ),
          /^Dto\.a .* Move Line first/,
        );
        await faults(
          run(
            withType([Line], () => Sub),
            {},
          ),
          /^Dto\.a .* Move Sub first/,
        );
        const discriminator = { property: 'kind', subTypes: [{ name: 'sub', value: Sub }] };
        await faults(
          run(
            withType([Line], () => Line, { discriminator }),
            {},
          ),
          /^Dto\.a .* oneOf/,
        );
      });

      it('refuses a rule for the plain form, which no decoded value would pass', async () => {
        const dto = (type, rule) => decorate(class Dto {}, { a: [Object, Field(type), rule] });
        for (const [type, rule] of [
          [Date, v.IsDateString()],
          [[Date], v.IsISO8601({}, { each: true })],
          [Number, v.IsNumberString()],
          [Boolean, v.IsBooleanString()],
          [BigInt, v.Min(0)],
        ])
          await faults(run(dto(type, rule), {}), /^Dto\.a .* Remove the rule/);
        const day = { a: '2020-01-01' };
        await gives(run(dto(String, v.IsDateString()), day), { class: 'Dto', ...day });
        same((await run(dto(Date, v.IsDate()), day)).a, new Date(day.a));
      });

      it('refuses a data class that requires what was optional', async () => {
        function dto(...rules) {
          const Dto = decorate(class Dto {}, { a: [String, Field(String), ...rules] });
          serialize.defineDataClass(Dto);
          return Dto;
        }
        await faults(run(dto(v.IsOptional()), { a: 'x' }), /^Dto\.a .* required: false/);
        const options = { skipMissingProperties: true };
        await faults(run(dto(), { a: 'x' }, options), /^Dto\.a .* PartialClass\(Dto\)/);
        same(Object.keys(await run(fields.PartialClass(dto()), {}, options)), []);
      });

      it('refuses a field that its groups would keep out, where class-validator let it in', async () => {
        const dto = (...rules) =>
          decorate(class Dto {}, { a: [String, Field(String, { groups: ['admin'] }), ...rules] });
        for (const Dto of [dto(), dto(v.IsOptional({ groups: ['admin'] }))]) {
          await faults(run(Dto, { a: 'x' }), /^Dto\.a has groups .* groups: \[\]/);
          await faults(run(holding(Dto), { held: { a: 'x' } }), /^Dto\.a has groups/);
          for (const more of [
            { groups: [] },
            { strictGroups: true },
            { transformOptions: { groups: ['b'] } },
          ])
            await gives(run(Dto, { a: 'x' }, { ...ON, ...more }), { class: 'Dto' });
          const schema = serialize.schemaOf(Dto, { groups: ['admin'] });
          await gives(run(Dto, { a: 'x' }, ON, { schema }), { class: 'Dto', a: 'x' });
        }
        const Always = dto(v.IsOptional({ always: true }));
        await faults(run(Always, { a: 'x' }, { ...ON, groups: ['user'] }), /^Dto\.a .* the same groups/);
      });

      it('refuses a field that groups kept out, until its @Field has them', async () => {
        const dto = (options) =>
          decorate(class Dto {}, {
            role: [String, Field(String, options), v.IsIn(['a'], { groups: ['admin'] })],
          });
        const as = (group) => ({ ...ON, groups: [group] });
        await faults(run(dto({}), { role: 'b' }, as('user')), /^Dto\.role .* the groups of its rules/);
        const Dto = dto({ groups: ['admin'] });
        await gives(run(Dto, { role: 'b' }, as('user')), { class: 'Dto' });
        await gives(run(Dto, { role: 'a' }, as('admin')), { class: 'Dto', role: 'a' });
        await refuses(run(Dto, { role: 'b' }, as('admin')), 'role must be one of the following values: a');
      });
    });

    describe('with a moved class', () => {
      it('runs the rules of nested instances once, with or without @ValidateNested', async () => {
        for (const more of [[], [v.ValidateNested()]]) {
          const Order = decorate(class Order {}, { lines: [Array, Field([line()]), ...more] });
          await refuses(run(Order, { lines: [{ fee: 1 }, { fee: -1 }] }), `lines.1.${TOO_LOW}`);
        }
        const Book = decorate(class Book {}, {
          all: [Object, Field(serialize.recordOf(line())), v.ValidateNested()],
        });
        await refuses(run(Book, { all: { a: { fee: -1 } } }), `all.a.${TOO_LOW}`);
      });

      it('does not blame the client for lacking a field that is not read', async () => {
        const Dto = decorate(class Dto {}, {
          id: [Number, Field(Number, { decode: false }), v.IsInt()],
          role: [String, Field(String, { groups: ['admin'] }), v.IsString({ groups: ['admin'] })],
        });
        const options = { ...ON, groups: [], validateCustomDecorators: true };
        await gives(run(Dto, { id: 1, role: 'a' }, options), { class: 'Dto' });
        await gives(run(holding(Dto), { held: [{}] }, options), {
          class: 'Holder',
          held: [{ class: 'Dto' }],
        });
        const asAdmin = new FieldsPipe({ as: [Dto], groups: ['admin'] }).transform([{}], { type: 'body' });
        await refuses(run(Array, asAdmin, options), '0.role must be a string');
        const fromServer = run(Dto, new Dto(), options, { type: 'custom' });
        await refuses(fromServer, 'id must be an integer number', 'role must be a string');
      });

      it('reports a rule under the keys that the client sent', async () => {
        const Contact = decorate(class Contact {}, {
          myMail: [String, Field(String), v.IsEmail()],
          myTags: [Array, Field([String]), v.IsAlpha(undefined, { each: true, message: 'Check myTags' })],
        });
        const options = { ...ON, naming: 'snake_case' };
        for (const more of [[], [v.ValidateNested()]]) {
          const Dto = decorate(class Dto {}, {
            allContacts: [Array, Field([Contact]), ...more],
            atWork: [Contact, Field(Contact, { flatten: 'work_' }), ...more],
          });
          const contact = { my_mail: 'x', my_tags: ['a'] };
          const input = { all_contacts: [contact], work_my_mail: 'x', work_my_tags: ['1'] };
          const messages = ['all_contacts.0.my_mail must be an email', 'work_my_mail must be an email'];
          await refuses(run(Dto, input, options), ...messages, 'Check myTags');
          await refuses(
            run(holding(Dto), { held: { all_contacts: [contact] } }, options),
            `held.${messages[0]}`,
          );
        }
      });

      it('waits for an asynchronous rule', async () => {
        const validator = { validate: async (name) => name !== 'ada', defaultMessage: () => 'is taken' };
        const Dto = decorate(class Dto {}, {
          name: [String, Field(String), v.ValidateBy({ name: 'isFree', validator })],
        });
        await refuses(run(Dto, { name: 'ada' }), 'is taken');
      });

      it('reads a list by `as`, and takes expectedType and the options of fromPlain', async () => {
        await refuses(run(Array, [{ fee: -1 }], { as: [line()] }), `0.${TOO_LOW}`);
        await refuses(run(Array, {}, { as: [line()] }), 'expected an array, got an object');
        await refuses(run(Object, { fee: -1 }, { expectedType: line() }), TOO_LOW);
        await refuses(run(line(), { fee: 10 }, { messages: ({ code }) => code }), 'fee: max');
        const decoded = new FieldsPipe({ as: [line()] }).transform([{ fee: -1 }], { type: 'body' });
        await refuses(run(Array, decoded), `0.${TOO_LOW}`);
      });

      it('converts the text of a body where class-transformer did, and else trims nothing', async () => {
        const dto = (...more) =>
          decorate(class Dto {}, { n: [Number, Field(Number), ...more], s: [String, Field(String)] });
        const implicit = { transformOptions: { enableImplicitConversion: true } };
        await refuses(run(dto(), { n: '5' }), 'n: expected a number, got "5"');
        await refuses(run(dto(), { s: 5 }, implicit), 's: expected a string, got 5');
        await gives(run(dto(), { n: '5' }, implicit), { class: 'Dto', n: 5 });
        await gives(run(dto(t.Type(() => Number)), { n: '5' }), { class: 'Dto', n: 5 });
        await gives(run(dto(), { n: 5, s: ' a ' }, implicit), { class: 'Dto', n: 5, s: ' a ' });
      });

      it('converts only the values of the wrong type, at any depth', async () => {
        const asNumber = () => t.Type(() => Number);
        const Part = decorate(class Part {}, {
          n: [Number, Field(Number, { aliases: ['count'], max: 9 }), asNumber()],
          all: [Array, Field([Number]), asNumber()],
          pin: [String, Field(String, { encode: false })],
          isOn: [Boolean, Field(Boolean)],
        });
        const Dto = decorate(class Dto {}, {
          parts: [Array, Field([serialize.oneOf('kind', { part: Part })])],
          flat: [Part, Field(Part, { flatten: 'flat_' })],
        });
        const all = Array.from({ length: 250 }, (_, index) => index);
        const input = () => ({
          parts: [{ kind: 'part', count: '5', all: all.map(String), pin: ' 12 ', IS_ON: true }],
          flat_n: '',
          flat_pin: '1',
        });
        const implicit = { transformOptions: { enableImplicitConversion: true } };
        for (const options of [ON, implicit]) {
          const given = input();
          await gives(run(Dto, given, options), {
            class: 'Dto',
            parts: [{ class: 'Part', n: 5, all, pin: ' 12 ' }],
            flat: { class: 'Part', pin: '1' },
          });
          same(given, input());
        }
        await refuses(
          run(Part, { n: '10', isOn: 'no' }),
          'n: must be at most 9',
          'isOn: expected true or false, got "no"',
        );
        await gives(run(Part, { isOn: 'false' }, implicit), { class: 'Part', isOn: false });
        await gives(run(Part, await run(Part, { n: '5' })), { class: 'Part', n: 5 });
      });

      it("takes the null of @IsOptional's clients under nullAsMissing", async () => {
        const Dto = decorate(class Dto {}, { a: [String, Field(String, { required: false })] });
        serialize.defineDataClass(Dto);
        await refuses(run(Dto, { a: null }), 'a: must not be null');
        const options = { ...ON, nullAsMissing: true };
        await gives(run(Dto, { a: null }, options), { class: 'Dto' });
        await gives(run(holding(Dto), { held: { a: null } }, options), {
          class: 'Holder',
          held: { class: 'Dto' },
        });
      });

      it("refuses a pipe with as after its own conversion of a primitive, in this NestJS's own run of pipes", async () => {
        const { common, core, adapters } = load();
        class Routes {
          read(flag) {
            return { flag };
          }
        }
        const route = [Routes.prototype, 'read'];
        Reflect.defineMetadata('design:paramtypes', [Boolean], ...route);
        common.Query('v', new common.DefaultValuePipe(false), new FieldsPipe({ as: Boolean }))(...route, 0);
        common.Get()(...route, Object.getOwnPropertyDescriptor(...route));
        common.Controller()(Routes);
        class App {}
        common.Module({ controllers: [Routes] })(App);
        const settings = { logger: false, forceCloseConnections: true };
        const app = await core.NestFactory.create(App, new adapters.Express(), settings);
        await app.useGlobalPipes(new Pipe(ON)).listen(0, '127.0.0.1');
        const ask = async (query) => (await fetch(`${await app.getUrl()}?${query}`)).json();
        const answers = await Promise.all(['v=1', 'v=banana'].map(ask)).finally(() => app.close());
        same(
          answers.map(({ flag, statusCode }) => flag ?? statusCode),
          [500, 500],
        );
      });

      it('takes a missing body for an empty one', async () => {
        const dto = (options) => decorate(class Dto {}, { a: [Number, Field(Number, options)] });
        await gives(run(dto({}), undefined), { class: 'Dto' });
        assert.equal(await run(dto({}), undefined, {}), undefined);
        await refuses(run(dto({ required: true }), undefined), 'a: is required');
      });

      it("checks a custom decorator's value only under validateCustomDecorators", async () => {
        const [Line, custom, options] = [line(), { type: 'custom' }, { validateCustomDecorators: true }];
        await gives(run(Line, { fee: 10 }, ON, custom), { fee: 10 });
        await refuses(run(Line, { fee: 10 }, options, custom), 'fee: must be at most 9');
        await refuses(run(Line, Object.assign(new Line(), { fee: -1 }), options, custom), TOO_LOW);
      });

      it("answers both kinds of error by ValidationPipe's options", async () => {
        for (const fee of [-1, 10]) {
          const options = { errorHttpStatusCode: 422, disableErrorMessages: true };
          const { response } = await thrownBy(run(line(), { fee }, options));
          same(response, { message: 'Unprocessable Entity', statusCode: 422 });
        }
        const options = { exceptionFactory: async (errors) => JSON.parse(JSON.stringify(errors)) };
        const error = (constraints, more) => [{ property: 'fee', children: [], constraints, ...more }];
        same(await thrownBy(run(line(), { fee: 10 }, options)), error({ max: 'fee: must be at most 9' }));
        same(await thrownBy(run(line(), { fee: -1 }, options)), error({ min: TOO_LOW }, { value: -1 }));
      });

      it("replaces a kept rule's message if it quotes a hidden value", async () => {
        const hidden = (type, rule) => [Object, Field(type, { encode: false }), rule];
        const Login = decorate(class Login {}, {
          pin: hidden(String, v.MinLength(9, { message: '$value is too short' })),
          codes: hidden([String], v.ArrayMinSize(2, { message: ({ value }) => `${value} are too few` })),
          answer: hidden(String, v.MinLength(9, { message: ({ property }) => `${property} is short` })),
          password: hidden(String, v.MinLength(9, { message: 'password is short' })),
          name: [String, Field(String), v.MinLength(9, { message: '$value is too short' })],
        });
        const input = { pin: 'hush', codes: ['hush'], answer: 'hush', password: 'pass', name: 'Ada' };
        same((await thrownBy(run(Login, input, {}))).response.message, [
          'pin is not valid',
          'codes is not valid',
          'answer is short',
          'password is short',
          'Ada is too short',
        ]);
      });

      it('gives an exceptionFactory no hidden value', async () => {
        const Login = decorate(class Login {}, {
          pin: [String, Field(String, { encode: false }), v.Length(9)],
        });
        const options = { exceptionFactory: (errors) => JSON.stringify(shown(errors)) };
        for (const [Dto, input] of [
          [Login, { pin: 'hush' }],
          [holding(Login), { held: { pin: 'hush' } }],
        ]) {
          const sent = await thrownBy(run(Dto, input, options));
          assert.match(sent, /pin must be longer/);
          assert.doesNotMatch(sent, /hush/);
        }
        const sent = await thrownBy(
          run(holding(Login, v.ArrayMinSize(2)), { held: [{ pin: 'hush hush' }] }, options),
        );
        assert.match(sent, /at least 2/);
        assert.doesNotMatch(sent, /hush/);
      });
    });
  });
