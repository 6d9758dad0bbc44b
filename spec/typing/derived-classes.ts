import { fields, IntersectionClass, OmitClass, PartialClass, PickClass } from 'declared-fields';
import { fromPlain } from 'declared-fields/serialize';
import { typeOf } from './same-type.js';

abstract class User {
  id = 0;
  email = '';
  bio?: string | null;
  greet(): void {}
}
class Base {
  version = 1;
}

typeOf(new (PickClass(User, ['id', 'bio']))()).is<{ id: number; bio?: string | null }>();
typeOf(fromPlain(OmitClass(User, ['id', 'bio']), {})).is<{ email: string }>();
typeOf(new (PartialClass(OmitClass(User, ['bio'])))()).is<{ id?: number; email?: string }>();

class Update extends PartialClass(User, { extends: Base }) {
  reason = '';
}
typeOf([new Update().version, fields(Update).email.get(new Update())] as const).is<
  readonly [number, string | undefined]
>();
// @ts-expect-error methods stay behind
new Update().greet();
// @ts-expect-error misspelt
PickClass(User, ['emial']);
// @ts-expect-error misspelt
OmitClass(User, ['emial']);
// @ts-expect-error a method is no field
PickClass(User, ['greet']);

class Paging {
  size = 20;
  next() {}
}
abstract class Sorting {
  by?: string;
}
export class Search extends IntersectionClass(Paging, Sorting) {}
typeOf(new Search().size).is<number>();
typeOf(new Search().by).is<string | undefined>();
// @ts-expect-error methods stay behind
new Search().next();
// @ts-expect-error it takes two classes or more
IntersectionClass(Paging);
