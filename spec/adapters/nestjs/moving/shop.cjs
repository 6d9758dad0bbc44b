// A shop's API, whose classes are each at one of three stages: `before`, `declared` (with @Field beside class-validator's
// decorators) or `done` (with @Field alone).

exports.CLASSES =
  'Address Line Card Transfer Order Batch Person Customer CustomerUpdate Login Paging OrderSearch OrderKey'.split(
    ' ',
  );

function defineClasses({ fields, serialize, validator: v, transformer, mapped, decorate }, stageOf) {
  const { Field, PartialClass, PickClass } = fields;
  const { defineDataClass, enumOf, nullable, oneOf } = serialize;
  const { Type } = transformer;
  const optional = { required: false };

  /** Each property has its emitted type, its @Field, and the decorators that this replaces. */
  function dto(Class, properties) {
    const stage = stageOf(Class.name);
    for (const [key, [type, field, ...old]] of Object.entries(properties))
      decorate(Class, {
        [key]: [type, ...(stage === 'before' ? [] : [field]), ...(stage === 'done' ? [] : old)],
      });
    if (stage !== 'before') defineDataClass(Class);
    return Class;
  }

  const Address = dto(class Address {}, {
    city: [String, Field(String, { min: 2, max: 20 }), v.IsString(), v.Length(2, 20)],
    zip: [String, Field(String, { pattern: /^\d{4}$/ }), v.Matches(/^\d{4}$/)],
    note: [String, Field(nullable(String), optional), v.IsOptional(), v.IsString()],
  });
  const Line = dto(
    class Line {
      fee = 0;
    },
    {
      sku: [String, Field(String, { min: 1 }), v.IsString(), v.IsNotEmpty()],
      quantity: [Number, Field(Number, { integer: true, min: 1 }), v.IsInt(), v.Min(1)],
      fee: [Number, Field(Number, { min: 0, ...optional }), v.IsNumber(), v.Min(0)],
    },
  );
  const Card = dto(class Card {}, {
    kind: [String, Field(enumOf(['card'])), v.Equals('card')],
    digits: [String, Field(String, { pattern: /^\d{4}$/, encode: false }), v.Matches(/^\d{4}$/)],
  });
  const Transfer = dto(class Transfer {}, {
    kind: [String, Field(enumOf(['transfer'])), v.Equals('transfer')],
    receipt: [String, Field(String, { format: 'url' }), v.IsUrl({ require_protocol: true })],
  });
  const subTypes = [
    { name: 'card', value: Card },
    { name: 'transfer', value: Transfer },
  ];
  const Order = dto(class Order {}, {
    lines: [
      Array,
      Field([Line], { min: 1, max: 3 }),
      v.IsArray(),
      v.ArrayMinSize(1),
      v.ArrayMaxSize(3),
      v.ValidateNested({ each: true }),
      Type(() => Line),
    ],
    shipTo: [Address, Field(Address), v.IsObject(), v.ValidateNested(), Type(() => Address)],
    payment: [
      Object,
      Field(oneOf('kind', { card: Card, transfer: Transfer })),
      v.IsObject(),
      v.ValidateNested(),
      Type(() => Card, { discriminator: { property: 'kind', subTypes }, keepDiscriminatorProperty: true }),
    ],
    deliverAt: [Date, Field(Date, optional), v.IsOptional(), v.IsDate(), Type(() => Date)],
  });
  const Batch = dto(class Batch {}, {
    orders: [Array, Field([Order]), v.IsArray(), v.ValidateNested({ each: true }), Type(() => Order)],
  });

  const Person = dto(class Person {}, {
    email: [
      String,
      Field(String, { format: 'email', message: 'Give an address' }),
      v.IsEmail({}, { message: 'Give an address' }),
    ],
  });
  const Customer = dto(class Customer extends Person {}, {
    password: [String, Field(String, { min: 8, encode: false }), v.IsString(), v.MinLength(8)],
    plan: [String, Field(enumOf(['free', 'paid'])), v.IsIn(['free', 'paid'])],
    tags: [
      Array,
      Field([String], { each: { max: 5 }, ...optional }),
      v.IsOptional(),
      v.IsArray(),
      v.MaxLength(5, { each: true }),
    ],
    home: [
      Address,
      Field(nullable(Address), optional),
      v.IsOptional(),
      v.ValidateNested(),
      Type(() => Address),
    ],
  });
  /** A derived class needs the mapped type as its parent while its source has rules of class-validator. */
  function parentOf(name, derive, map) {
    if (stageOf(name) === 'before') return map();
    const hasRules = ['Person', 'Customer'].some((source) => stageOf(source) !== 'done');
    return derive(hasRules ? { extends: map() } : {});
  }
  const credentials = ['email', 'password'];
  class CustomerUpdate extends parentOf(
    'CustomerUpdate',
    (options) => PartialClass(Customer, options),
    () => mapped.PartialType(Customer),
  ) {}
  class Login extends parentOf(
    'Login',
    (options) => PickClass(Customer, credentials, options),
    () => mapped.PickType(Customer, credentials),
  ) {}

  const Paging = dto(
    class Paging {
      size = 20;
    },
    {
      size: [
        Number,
        Field(Number, { integer: true, min: 1, max: 50, ...optional }),
        v.IsInt(),
        v.Min(1),
        v.Max(50),
        Type(() => Number),
      ],
    },
  );
  const OrderSearch = dto(class OrderSearch extends Paging {}, {
    day: [
      String,
      Field(String, { format: 'date', ...optional }),
      v.IsOptional(),
      v.IsDateString({ strict: true }),
    ],
  });
  const OrderKey = dto(class OrderKey {}, { id: [String, Field(String, { format: 'uuid' }), v.IsUUID()] });

  return { Address, Order, Batch, Customer, CustomerUpdate, Login, Paging, OrderSearch, OrderKey };
}

/** Starts the shop on loopback. Its `ask` gives the status, with what the handler got, the messages or the logged error. */
exports.startShop = async (libraries, { platform, pipe, stageOf, withClasses }) => {
  const { common, core, adapters, shown } = libraries;
  const { Body, Controller, Get, Module, Param, Post, Query } = common;
  const dtos = defineClasses(libraries, stageOf);

  class Shop {}
  for (const [path, Method, Place, Dto] of [
    ['addresses', Post, Body, dtos.Address],
    ['orders', Post, Body, dtos.Order],
    ['batches', Post, Body, dtos.Batch],
    ['customers', Post, Body, dtos.Customer],
    ['updates', Post, Body, dtos.CustomerUpdate],
    ['logins', Post, Body, dtos.Login],
    ['customers', Get, Query, dtos.Paging],
    ['orders', Get, Query, dtos.OrderSearch],
    ['orders/:id', Get, Param, dtos.OrderKey],
  ]) {
    Shop.prototype[Dto.name] = (value) => ({ got: shown(value, withClasses) });
    Reflect.defineMetadata('design:paramtypes', [Dto], Shop.prototype, Dto.name);
    Place()(Shop.prototype, Dto.name, 0);
    Method(path)(Shop.prototype, Dto.name, Object.getOwnPropertyDescriptor(Shop.prototype, Dto.name));
  }
  Controller()(Shop);
  class App {}
  const provider = { provide: core.APP_PIPE, [typeof pipe === 'function' ? 'useClass' : 'useValue']: pipe };
  Module({ controllers: [Shop], providers: [provider] })(App);

  let fault;
  const logger = { log() {}, warn() {}, error: (error) => (fault = error) };
  const options = { logger, abortOnError: false, forceCloseConnections: true };
  const app = await core.NestFactory.create(App, new adapters[platform](), options);
  await app.listen(0, '127.0.0.1');
  const url = await app.getUrl();
  return {
    close: () => app.close(),
    async ask(path, body) {
      const init = {
        method: 'POST',
        headers: { 'content-type': 'application/json' },
        body: JSON.stringify(body),
      };
      const response = await fetch(`${url}/${path}`, body === undefined ? {} : init);
      const { got, message } = await response.json();
      return { status: response.status, got, message, fault: response.status === 500 ? fault : undefined };
    },
  };
};
