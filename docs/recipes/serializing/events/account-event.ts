// The base names the tag's key, and knows none of its subclasses.
import { Field } from 'declared-fields';
import { DataClass } from 'declared-fields/serialize';

@DataClass({ tagKey: 'type' })
export abstract class AccountEvent {
  @Field(Date) at!: Date;

  abstract applyTo(balance: number): number;
}
