import { Field } from 'declared-fields';
import { DataClass } from 'declared-fields/serialize';
import { AccountEvent } from './account-event.js';

@DataClass({ tag: 'withdrawn' })
export class Withdrawn extends AccountEvent {
  @Field(Number) cents!: number;
  @Field(Number, { required: false }) fee = 0;

  applyTo(balance: number): number {
    return balance - this.cents - this.fee;
  }
}
