import { defineAnnotation, defineFields, Enum, Field, ItemId } from 'declared-fields';
import { Transformable } from 'declared-fields/class-transformer';
import { Inject } from 'declared-fields/inject';
import { codec, enumOf, mapOf, oneOf, recordOf, setOf } from 'declared-fields/serialize';
import { typeOf } from './same-type.js';

abstract class Animal {
  legs = 4;
}
class Dog extends Animal {
  barks = true;
}
class Cat extends Animal {
  purrs = true;
}
enum Tone {
  Low,
  High,
}
class Rating extends Enum {
  @ItemId static readonly G = new Rating();
  @ItemId('PG-13') static readonly PG13 = new Rating();
  @ItemId(18, { order: 1 }) static readonly R = new Rating();
  private constructor() {
    super();
  }
}
const Column = defineAnnotation<{ length: number }>('Column');
const Marker = defineAnnotation('Marker');

@Transformable
export class Agreeing<Key extends string, Anything> {
  @Field bare = 1;
  @Field() empty = 1;
  @Field({ required: true }) options = 1;
  @ItemId(String) generic!: Key;
  @Field(Object) anything?: Anything;
  @Field(String) nullable: string | null = null;
  @Field(String) narrower: 'a' | 'b' = 'a';
  @Field(Dog) wider?: Animal;
  @Field(() => Animal) abstract?: Animal;
  @Field(Rating) rating = Rating.G;
  @Field(Number) numeric = Tone.Low;
  @Field(Boolean) flag = false;
  @Field({ type: BigInt }) big = 1n;
  @Field([[Date]]) nested: Date[][] = [];
  @Field([String]) frozen: readonly ('a' | 'b')[] = [];
  @Field(() => [Dog]) late: Dog[] = [];
  @Field(setOf(String)) set: ReadonlySet<string> = new Set();
  @Field(mapOf(() => Dog, Number)) map = new Map<number, Dog>();
  @Field(recordOf(Date)) record: Record<string, Date> = {};
  @Field(enumOf(Tone)) tone = Tone.Low;
  @Field(oneOf('kind', { dog: Dog, cat: () => Cat })) pet?: Dog | Cat;
  @Field(codec({ encode: (url: URL) => url.href, decode: (text: string) => new URL(text) })) url?: URL;
  @Field(String) private hidden = '';
  @Field(String) protected readonly guarded = '';
  @Field(Number) accessor count = 0;
  @Field(Number) static total = 0;
  @Column({ length: 1 }) @Marker() @Field(String) stacked = '';
  @Inject(Animal, { optional: true }) injected?: Animal;
  @Inject byType?: Dog;
  @Field(String) get computed(): string {
    return this.hidden;
  }
}

export class Contradicting {
  // @ts-expect-error a number is no string
  @Field(String) a = 1;
  // @ts-expect-error also as an option
  @Field({ type: Number }) b?: string;
  // @ts-expect-error also late
  @Field(() => Dog) c?: Cat;
  // @ts-expect-error a list is no element
  @Field(String) d: string[] = [];
  // @ts-expect-error an element is no list
  @Field([String]) e = '';
  // @ts-expect-error the elements differ
  @Field([Number]) f: string[] = [];
  // @ts-expect-error a set is no array
  @Field(setOf(String)) g: string[] = [];
  // @ts-expect-error also for an id
  @ItemId(Number) h = '';
  // @ts-expect-error also when static
  @Field(Date) static i = '';
  // @ts-expect-error also for a getter
  @Field(Number) get j(): string {
    return '';
  }
  // @ts-expect-error no such option
  @Field({ requierd: true }) k = 1;
  // @ts-expect-error the annotation takes a number
  @Column({ length: '1' }) l = 1;
  // @ts-expect-error the annotation takes a value
  @Column() m = 1;
}

// @ts-expect-error not for classes
@Field
export class Misplaced {}

typeOf(defineFields(Rating, { a: { type: [String], annotations: [Column({ length: 1 })] } })).is<
  typeof Rating
>();
