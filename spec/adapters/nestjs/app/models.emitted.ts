import { Enum, Field, ItemId, OmitClass, PartialClass, PickClass } from 'declared-fields';
import { codec, DataClass, nullable } from 'declared-fields/serialize';
import { inspect } from 'node:util';
import { z } from 'zod';

export class Role extends Enum {
  @ItemId() static readonly Reader = new Role();
  @ItemId() static readonly Editor = new Role();
}

@DataClass
export class Address {
  @Field(String) town!: string;
  @Field(String, { encode: false, required: false }) doorCode?: string;
}

@DataClass({ naming: 'snake_case' })
export class User {
  @ItemId(Number, { decode: false }) id!: number;
  @Field(z.email()) email!: string;
  @Field(String) fullName!: string;
  @Field(Role, { required: false }) role: Role = Role.Reader;
  @Field(Number, { required: false }) karma = 0;
  @Field(nullable(Address), { required: false }) home: Address | null = null;
  @Field(Date, { required: false, groups: ['admin'] }) bannedAt?: Date;
  @Field(String, { encode: false }) password!: string;
}

export class NewUser extends OmitClass(User, ['id', 'karma']) {}
export class UserUpdate extends PartialClass(OmitClass(User, ['id', 'password'])) {}
export class UserQuery extends PartialClass(PickClass(User, ['role', 'karma', 'fullName'])) {}
export class UserKey {
  @Field(Number, { required: true }) id!: number;
}
export class UserCard extends PickClass(User, ['id', 'fullName']) {}

/** No data class, so it has no `toJSON`, and only the interceptor keeps its secret. */
export class Account {
  @Field(String, { wireName: 'user_name' }) name = 'ada';
  @Field(BigInt) balance = 5n;
  @Field(String, { groups: ['admin'] }) note = 'watch';
  @Field(String, { encode: false }) password = 'hush';
}

export class Sku {
  constructor(readonly digits: string) {}
}
DataClass({
  codec: codec({
    encode: (sku: Sku) => `S-${sku.digits}`,
    decode(text) {
      if (!/^S-\d+$/.test(String(text))) throw new Error('no SKU');
      return new Sku(String(text).slice(2));
    },
  }),
})(Sku);

/** What a handler received, in a form that the interceptor has no part in. */
export const report = (value: unknown) => ({
  got: inspect(value, { breakLength: Infinity, compact: true, depth: 4, customInspect: false }),
});
