import type { StandardSchemaV1 } from '@standard-schema/spec';
import {
  compareBy,
  defineAnnotation,
  descending,
  Enum,
  exampleOf,
  fields,
  getFields,
  getFieldValue,
  getPath,
  ItemMap,
  itemsOf,
  setFieldValue,
  staticFields,
  type FieldPath,
  type FieldRef,
} from 'declared-fields';
import { enumOf, fromPlain, mapOf, patch, schemaOf, toPlain } from 'declared-fields/serialize';
import { typeOf } from './same-type.js';

class Address {
  city = '';
  since?: Date;
}
class User {
  static admin: User;
  static table = 'users';
  email = '';
  age?: number;
  address?: Address;
  boss: User | null = null;
  tags: string[] = [];
  private constructor() {}
  greet(): void {}
  toJSON() {
    return toPlain(this);
  }
  list() {
    return getFields(this).map((field) => field.get(this));
  }
}
declare const user: User;

typeOf(fields(User).email).is<FieldRef<User, string>>();
typeOf(fields(User).age.get(user)).is<number | undefined>();
typeOf(staticFields(User).table.get()).is<string>();
typeOf(fields(User).email.getAnnotation(defineAnnotation<number>('Size'))).is<number>();
typeOf(getFieldValue(user, 'email')).is<string>();
typeOf(getFieldValue(user, String(1))).is<unknown>();
getFields(User)[0].get(user);
// @ts-expect-error misspelt
fields(User).emial;
// @ts-expect-error a method is no field
fields(User).greet;
// @ts-expect-error the wrong value
fields(User).email.set(user, 1);
// @ts-expect-error the wrong owner
fields(User).email.get(new Address());
// @ts-expect-error the wrong value
setFieldValue(user, 'email', 1);

typeOf(getPath(User, (o) => o.address.city)).is<FieldPath<User, string>>();
typeOf(getPath(User, (o) => o.boss?.boss.address)).is<FieldPath<User, Address | undefined>>();
typeOf(getPath(User, 'boss.address.city')).is<FieldPath<User, string>>();
typeOf(getPath(User, 'address.city').get(user)).is<string | undefined>();
typeOf(getPath(User, String(1))).is<FieldPath<User, unknown>>();
// @ts-expect-error misspelt
getPath(User, (o) => o.address.ctiy);
// @ts-expect-error misspelt
getPath(User, 'address.ctiy');
// @ts-expect-error arrays have no fields
getPath(User, 'tags.length');
// @ts-expect-error no path
getPath(User, () => 1);

class Rating extends Enum {
  static readonly G = new Rating(0);
  private constructor(readonly age: number) {
    super();
  }
}
class Tools {
  static count = 0;
  static home?: Address;
}
typeOf(Rating.getById(1)).is<Rating>();
typeOf(Rating.findByName('G')).is<Rating | undefined>();
typeOf(Rating.values()).is<readonly Rating[]>();
typeOf(Rating.G.next()).is<Rating | undefined>();
typeOf(Rating.G.next({ wrap: true })).is<Rating>();
typeOf(itemsOf(Rating).getById(1)).is<Rating>();
typeOf(itemsOf(User).getById(1)).is<User>();
typeOf(itemsOf(Tools).getById(1)).is<Address>();
typeOf(itemsOf<Date>(Tools).getById(1)).is<Date>();

const byEmail = new ItemMap(User, [], { key: fields(User).email });
typeOf(byEmail).is<ItemMap<User, string>>();
// @ts-expect-error the wrong value
byEmail.update('a', { age: '1' });
[user].sort(compareBy(fields(User).age, descending(getPath(User, 'address.city'))));
// @ts-expect-error keys of two classes
compareBy(fields(User).age, fields(Address).city);
exampleOf(User, { email: null, age: undefined });
// @ts-expect-error misspelt
exampleOf(User, { emial: '' });

typeOf(fromPlain(User, {})).is<User>();
typeOf(fromPlain([[Date]], {})).is<Date[][]>();
typeOf(fromPlain(mapOf([Rating], BigInt), {})).is<Map<bigint, Rating[]>>();
typeOf(fromPlain(enumOf(['a', 1]), {})).is<'a' | 1>();
typeOf(patch(user, {})).is<User>();
typeOf(toPlain(user)).is<Record<string, unknown>>();
export const schema = schemaOf([User]) satisfies StandardSchemaV1;
declare const output: StandardSchemaV1.InferOutput<typeof schema>;
typeOf(output).is<User[]>();
