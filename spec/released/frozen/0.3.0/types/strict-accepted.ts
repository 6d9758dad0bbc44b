// Right declarations, which `declared-fields/strict` must accept.
import {
  byId,
  codec,
  DataClass,
  defineAnnotation,
  Enum,
  enumOf,
  Field,
  ItemId,
  mapOf,
  nullable,
  OmitClass,
  oneOf,
  recordOf,
  setOf,
  type Class,
  type FieldOptions,
  type FieldType,
} from 'declared-fields/strict';
import { typeOf } from './same-type.js';

enum Role {
  Admin = 'admin',
  Guest = 'guest',
}
enum Tone {
  Low,
  High,
}
class Card {
  number = '';
  private pin = 0;
}
class Cash {
  change = 0;
}
interface Collection<Item> extends Iterable<Item> {
  load(): Promise<void>;
}
interface Settings {
  theme: string;
}
type Json = string | number | null | Json[] | { [key: string]: Json };
type Tree = Tree[];
type Cents = number & { readonly brand: 'cents' };
type Email = string & { readonly brand: 'email' };

declare function schema<Output>(): {
  '~standard': { version: 1; vendor: string; validate(value: unknown): unknown; types?: { output: Output } };
};
declare const anyType: FieldType;
declare const anyOptions: FieldOptions;
const Column = defineAnnotation<string>('Column');
const Bytes = codec({
  encode: (bytes: Uint8Array) => [...bytes],
  decode: (): Uint8Array => new Uint8Array(),
});
const InCents = codec({ encode: (cents: Cents) => cents, decode: (plain) => plain as Cents });
const EmailField = Field(String, { format: 'email' });
const Short = (max: number) => Field(String, { max });
const Optional = <Type extends Class>(type: Type) => Field(type, { required: false });
const PLANS = { Free: 'free', Pro: 'pro' } as const;
const SHARED = { min: 1 };
const untyped = JSON.parse('');
const KEY = Symbol();

export const asPropertyDecorator: PropertyDecorator = Field([Card], { min: 1 });
export const asClassDecorator: ClassDecorator = DataClass();
Field(String)(Card.prototype, 'byHand');

export class Rating extends Enum {
  @ItemId static readonly G = new Rating();
  @ItemId() static readonly PG = new Rating();
  @ItemId('PG-13') static readonly PG13 = new Rating();
  @ItemId(18, { order: 1 }) static readonly R = new Rating();
  @ItemId(21n, { type: () => Rating }) static readonly X: Rating = new Rating();
  @ItemId({ order: 2 }) static unrated: Rating;
  private constructor() {
    super();
  }
}

@DataClass
export class Types {
  @ItemId(Number, { decode: false }) id!: number;
  @Field(String) text = '';
  @Field(Boolean) flag = false;
  @Field(BigInt) big = 1n;
  @Field(Date) at!: Date;
  @Field(Card) card!: Card;
  @Field(Rating) rating = Rating.G;
  @Field(() => Types) self!: Types;
  @Field(() => Card) later!: Readonly<Card>;
  @Field(() => [Card]) laterList!: Readonly<Card>[];
  @Field([() => Card]) laterElements!: readonly Card[];
  @Field([[Date]]) nested: Date[][] = [];
  @Field([Card]) related!: Collection<Card>;
  @Field(setOf(String)) set = new Set<string>();
  @Field(setOf([Number])) frozenSet!: ReadonlySet<readonly number[]>;
  @Field(mapOf(Card)) map = new Map<string, Card>();
  @Field(mapOf(Date, enumOf(Tone))) frozenMap!: ReadonlyMap<Tone, Date>;
  @Field(recordOf(Number)) record: Record<string, number> = {};
  @Field(recordOf([String])) frozenRecord!: { readonly [key: string]: readonly string[] };
  @Field(enumOf(Role)) role = Role.Guest;
  @Field(enumOf(Tone)) tone = Tone.Low;
  @Field(enumOf(['a', 1, true])) mixed!: 'a' | 1 | true;
  @Field([enumOf(['a', 'b'])]) choices!: ('a' | 'b')[];
  @Field(enumOf(['circle'])) readonly kind = 'circle';
  @Field(oneOf('kind', { card: Card, cash: () => Cash })) payment!: Card | Cash;
  @Field(byId(() => Types)) boss!: Readonly<Types>;
  @Field([byId(() => Types)]) staff!: Types[];
  @Field(enumOf(PLANS)) plan!: 'free' | 'pro';
  @Field(mapOf(Number, Rating)) byRating!: Map<Rating, number>;
  @Field(() => nullable(Rating)) lateRating!: Rating | null;
  @Field(InCents) cents!: Cents;
  @Field(Bytes) bytes!: Uint8Array;
  @Field(schema<Email>()) email!: Email;
  @Field(schema<{ city: string; zip?: number }>()) address!: { city: string; zip?: number };
  @Field(schema<[number, string]>()) pair!: [number, string];
  @Field(schema<Json>()) json!: Json;
  @Field(schema<Tree>()) tree!: Tree;
  @Field(Object) settings!: Settings;
  @Field(Object) anything: unknown;
  @Field([Object]) list!: Settings[];
  @Field(recordOf(Object)) bag!: Record<string, Settings | null>;
  @Field({ type: [Number], min: 1 }) asOption!: number[];
  @Field(anyType, { min: 1 }) dynamic!: string;
  @Field(String, anyOptions) dynamicOptions!: string;
  @Field(String, { ...anyOptions, max: 3 }) spreadOptions!: string;
  @Field([String], { ...SHARED, each: SHARED }) sharedOptions!: string[];
  @Field(Number, PLANS.Free ? SHARED : undefined) chosenOptions!: number;
  @Field(untyped) untypedType!: string;
  @Field(untyped, { min: 1 }) untypedWithRule!: string;
  @Field(String, untyped) untypedOptions!: string;
  @Field([String], { min: untyped, each: untyped }) untypedRules!: string[];
}

@DataClass()
export class MissingAndNull {
  @Field(String, { required: false }) optional?: string;
  @Field(String, { required: false }) withDefault = '';
  @Field(Card, { required: true }) demanded?: Card;
  @Field({ type: Date, required: false }) asOption: Date | undefined;
  @Field(Object, { required: false }) settings?: Settings | null;
  @Field(schema<string | undefined>()) bySchema?: string;
  @Field(schema<string | null>()) nullBySchema!: string | null;
  @Field(nullable(String)) text!: string | null;
  @Field(nullable(Boolean), { required: false }) both?: boolean | null;
  @Field(nullable([nullable(() => Card)])) deep!: (Card | null)[] | null;
  @Field(mapOf(nullable(enumOf(Role)))) map!: Map<string, Role | null>;
}

@DataClass({ naming: 'snake_case', unknown: 'reject' })
export class Rules {
  @Field(String, { min: 1, max: 9, pattern: /^a/, format: 'url', message: 'is wrong' }) text!: string;
  @Field(Number, { min: 0, max: 9, integer: true }) count!: number;
  @Field(nullable(String), { min: 1 }) orNull!: string | null;
  @Field(() => Number, { integer: true }) late!: number;
  @Field([String], { max: 5, each: { min: 1, message: 'is empty' }, required: false }) tags: string[] = [];
  @Field([[Number]], { each: { max: 2, each: { integer: true } } }) grid!: number[][];
  @Field([Card], { min: 1 }) cards!: Card[];
  @Field([Object], { min: 1 }) things!: unknown[];
  @Field(nullable([nullable(Number)]), { each: { min: 0 } }) gaps!: (number | null)[] | null;
  @Field(setOf(String), { max: 2, each: { format: 'uuid' } }) set!: Set<string>;
  @Field(mapOf(Number), { max: 2, each: { integer: true } }) map!: Map<string, number>;
  @Field(recordOf(String), { max: 2, each: { pattern: /a/ } }) record!: Record<string, string>;
  @Field(Date, { message: 'is no date' }) at!: Date;
  @Field(Card, { flatten: 'card_' }) card!: Card;
  @Field(String, { wireName: 'w', aliases: ['v'], groups: ['admin'], order: 1, encode: false }) wire!: string;
  @Field(String, { description: 'Text', jsonSchema: { examples: ['a'] } }) described!: string;
}

export class Members {
  @Field static bare = 1;
  @Field() static empty = 1;
  @Field(Number) static readonly MAX = 5;
  @Field(String) static maybe?: string;
  @Field({ transient: true }) cache?: Map<string, Card>;
  @Field(String, { transient: true }) draft?: 'a' | null;
  @Field(String) readonly fixed: string = '';
  @Field(String) private hidden = '';
  @Field(String) protected guarded = '';
  @Field(Number) accessor count = 0;
  @Column('text') @Field(String) stacked = '';
  @EmailField email = '';
  @Short(3) code = '';
  @Optional(Card) card?: Card;
  @Field(String) [KEY] = '';
  @Field(String) 0 = '';
  @ItemId(String) get id(): string {
    return this.hidden;
  }
}

export class Derived extends OmitClass(Rules, ['card']) {
  @Field(String, { max: 3 }) override text = '';
}

export function pageOf<T extends object>(Item: Class<T>) {
  @DataClass
  class Page {
    @Field([Item], { max: 50 }) items: T[] = [];
    @Field(Item) first!: T;
    @Field(nullable(Item), { required: false }) last?: T | null;
  }
  return Page;
}

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- tsc demands it of a mixin
export function withStamp<Base extends new (...args: any[]) => object>(base: Base) {
  class Stamped extends base {
    @Field(Date) at = new Date();
    @Field(String, { required: false }) by?: string;
  }
  return Stamped;
}

export class Generic<Key extends string, Anything> {
  @ItemId(String) key!: Key;
  // @ts-expect-error the check of the main entry still holds
  @Field(Number) count!: Key;
  @Field(Object) anything!: Anything;
  @Field([Object]) list!: Anything[];
  @Field(Number) plain = 0;
}

@DataClass({ tagKey: 'kind' })
export abstract class Shape {}

@DataClass({ tag: 'circle', check: ({ name, radius }) => name && radius > 0 })
export class Circle extends Shape {
  @Field(String) name = '';
  @Field(Number) radius = 1;
  @Field([Shape]) inside: Shape[] = [];
}

@DataClass({
  beforeDecode: ({ old, ...rest }) => ({ cents: old, ...rest }),
  construct(values) {
    typeOf(values).is<{ readonly cents: number }>();
    return Money.of(values.cents);
  },
  check(money) {
    typeOf(money).is<Money>();
  },
})
export class Money {
  @Field(Number) readonly cents: number;
  private constructor(cents: number) {
    this.cents = cents;
  }
  static of(cents: number) {
    return new Money(cents);
  }
}
