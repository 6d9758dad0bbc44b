import { Field } from 'declared-fields';
import { DataClass } from 'declared-fields/serialize';
import { AccountEvent } from './account-event.js';

@DataClass({ tag: 'deposited' })
export class Deposited extends AccountEvent {
  @Field(Number) cents!: number;

  applyTo(balance: number): number {
    return balance + this.cents;
  }
}
