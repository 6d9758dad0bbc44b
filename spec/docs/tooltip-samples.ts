// The classes that the examples in tooltips may use without declaring them.
import { Field, ItemId } from 'declared-fields';

export class Address {
  @Field(String) city = '';
}

export class Entity {
  @ItemId(Number) id = 0;
}

export class User extends Entity {
  @Field(String) name: string;
  @Field(Address, { required: false }) address?: Address;

  constructor(name = '') {
    super();
    this.name = name;
  }
}
