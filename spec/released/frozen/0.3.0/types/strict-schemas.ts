// The schemas of real libraries as types under `declared-fields/strict`.
import { type } from 'arktype';
import { Field } from 'declared-fields/strict';
import * as v from 'valibot';
import { z } from 'zod';

const UserId = z.string().brand<'UserId'>();

export class Accepted {
  @Field(UserId) id!: z.infer<typeof UserId>;
  @Field(z.string().optional()) bio?: string;
  @Field(z.string().default('')) title!: string;
  @Field(z.string().optional(), { required: false }) motto = '';
  @Field(z.enum(['a', 'b'])) plan!: 'a' | 'b';
  @Field(z.union([z.string(), z.number()])) code!: string | number;
  @Field(z.array(z.string()).readonly()) tags!: readonly string[];
  @Field(z.array(z.object({ x: z.number().nullable() }))) points!: { x: number | null }[];
  @Field(v.pipe(v.string(), v.trim())) name!: string;
  @Field(type('string.email')) email!: string;
  @Field([type({ x: 'number' })], { min: 1 }) corners!: { x: number }[];
}

export class Refused {
  // @ts-expect-error the property lacks the brand
  @Field(UserId) id!: string;
  // @ts-expect-error the schema gives null
  @Field(v.nullable(v.string())) name!: string;
  // @ts-expect-error the schema gives undefined
  @Field(z.string().optional()) bio!: string;
  // @ts-expect-error a schema has its own rules
  @Field(type('string'), { min: 1 }) email!: string;
}
