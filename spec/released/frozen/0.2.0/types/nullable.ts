import { Field } from 'declared-fields';
import { codec, fromPlain, mapOf, nullable, recordOf, setOf } from 'declared-fields/serialize';
import { typeOf } from './same-type.js';

class Dog {
  barks = true;
}

export class Agreeing {
  @Field(nullable(String)) bio!: string | null;
  @Field(nullable(String)) optional?: string | null;
  @Field(nullable(String)) narrower: 'a' | 'b' | null = null;
  @Field(nullable(() => Dog)) wider: object | null = null;
  @Field(nullable([Dog])) list: readonly Dog[] | null = null;
  @Field([nullable(Date)]) elements: (Date | null)[] = [];
  @Field(setOf(nullable(Number))) set = new Set<number | null>();
  @Field(mapOf(nullable(Dog))) map = new Map<string, Dog | null>();
  @Field(recordOf([nullable(String)])) record: Record<string, (string | null)[]> = {};
  @Field(nullable(Object)) anything: unknown;
  @Field(nullable(String)) private hidden: string | null = null;
  @Field(codec({ encode: String, decode: (): string | null => null })) coded = '';
}

export class Contradicting {
  // @ts-expect-error the property cannot hold null
  @Field(nullable(String)) a!: string;
  // @ts-expect-error nor can an optional one
  @Field(() => nullable(Dog)) b?: Dog;
  // @ts-expect-error nor can the elements
  @Field([nullable(String)]) c: string[] = [];
  // @ts-expect-error nor those of a set
  @Field(setOf(nullable(String))) d = new Set<string>();
  // @ts-expect-error nor those of a map
  @Field(mapOf(nullable(String))) e = new Map<string, string>();
  // @ts-expect-error nor those of a record
  @Field(recordOf(nullable(String))) f: Record<string, string> = {};
  // @ts-expect-error a number is no string
  @Field(nullable(String)) g: number | null = null;
}

typeOf(fromPlain(nullable([Dog]), null)).is<Dog[] | null>();
