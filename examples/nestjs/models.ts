import { ApiProperty } from '@nestjs/swagger';
import { DataClass, Enum, enumOf, Field, ItemId, PartialClass } from 'declared-fields/strict';

export class Role extends Enum {
  @ItemId() static readonly Reader = new Role();
  @ItemId() static readonly Editor = new Role();
}

@DataClass
export class Address {
  @Field(String, { min: 1 }) street!: string;
  @Field(String, { min: 1 }) city!: string;
}

@DataClass
export class User {
  @ItemId(Number, { decode: false }) id!: number;
  @Field(String, { min: 1, max: 80 }) name!: string;
  @Field(String, { format: 'email' }) email!: string;
  @Field(Role) role!: Role;
  @Field(Address) address!: Address;
  @Field(String, { min: 8, encode: false }) password!: string;
}

export class UserUpdate extends PartialClass(User) {}

@DataClass
export class UserQuery {
  @Field(Number, { integer: true, min: 1, max: 1e6, required: false }) page = 1;
  @Field(Number, { integer: true, min: 1, max: 100, required: false }) size = 20;
  @Field(enumOf(['name', 'email']), { required: false }) sort: 'name' | 'email' = 'name';
}

@DataClass
export class UserPage {
  @Field([User]) items!: User[];
  @Field(Number) total!: number;
}

@DataClass
export class Photo {
  @ItemId(Number, { decode: false }) id!: number;
  @Field(String, { max: 200 }) caption!: string;
  @Field(Boolean) isPublic!: boolean;
  @Field(Number, { decode: false }) bytes!: number;
  @ApiProperty({ type: 'string', format: 'binary' }) file: unknown;
}

@DataClass({ tagKey: 'method' })
export abstract class Payment {
  @ItemId(Number, { decode: false }) id!: number;
  @Field(Number, { integer: true, min: 1 }) cents!: number;
}

@DataClass({ tag: 'card' })
export class CardPayment extends Payment {
  @Field(String, { min: 1, encode: false }) token!: string;
}

@DataClass({ tag: 'transfer' })
export class Transfer extends Payment {
  @Field(String, { pattern: /^[A-Z]{2}\d{2}[A-Z\d]{11,30}$/ }) iban!: string;
}
