import { ItemMap } from 'declared-fields';
import { typeOf } from './same-type.js';

class User {
  email = '';
  age = 0;
}

const byAge = new ItemMap(User, [], { key: (user) => user.age });
typeOf(byAge).is<ItemMap<User, number>>();
// @ts-expect-error the wrong kind of key
byAge.get('1');
// @ts-expect-error no such property
new ItemMap(User, [], { key: (user) => user.emial });
// @ts-expect-error the function gives another kind of key
new ItemMap<User, number>(User, [], { key: (user) => user.email });
