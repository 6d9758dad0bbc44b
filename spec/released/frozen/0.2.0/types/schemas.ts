import { type } from 'arktype';
import { defineFields, Field } from 'declared-fields';
import { fromPlain, nullable, setOf } from 'declared-fields/serialize';
import * as v from 'valibot';
import { z } from 'zod';
import { typeOf } from './same-type.js';

export class Agreeing {
  @Field(z.email()) zod!: string;
  @Field(v.pipe(v.string(), v.email()), { required: false }) valibot?: string;
  @Field(type('number > 0')) ark!: number;
  @Field(z.string().transform(Number)) output!: number;
  @Field({ type: z.string().nullable() }) option!: string | null;
  @Field(z.string().optional()) withDefault = '';
  @Field(() => [z.object({ a: z.number() })]) late: { a: number }[] = [];
  @Field(nullable(z.enum(['a', 'b']))) wider: string | null = null;
  @Field(z.any()) anything = 1;
  @Field(z.json()) json: z.core.util.JSONType = null;
}

export class Contradicting {
  // @ts-expect-error a string is no number
  @Field(z.email()) a!: number;
  // @ts-expect-error also for Valibot
  @Field(v.number()) b!: string;
  // @ts-expect-error and for ArkType
  @Field(type('string')) c!: Date;
  // @ts-expect-error the output counts, not the input
  @Field(z.string().transform(Number)) d!: string;
  // @ts-expect-error the property cannot hold null
  @Field(z.string().nullable()) e!: string;
  // @ts-expect-error nor can the elements
  @Field(z.array(z.string().nullable())) f!: string[];
}

class Both {
  static '~standard' = z.string()['~standard'];
  x = 1;
}

defineFields(Agreeing, { zod: { type: z.email() } });
typeOf(fromPlain(setOf(type('string.numeric.parse')), [])).is<Set<number>>();
typeOf(fromPlain([v.boolean()], [])).is<boolean[]>();
typeOf(fromPlain(Both, {})).is<Both>();
