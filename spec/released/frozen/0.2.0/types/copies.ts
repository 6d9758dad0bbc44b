import { clone, withFields } from 'declared-fields';
import { typeOf } from './same-type.js';

declare class Money {
  readonly cents: number;
  add(): void;
}
declare const money: Money;

typeOf(clone([money])).is<Money[]>();
typeOf(withFields(money, { cents: 1 })).is<Money>();
// @ts-expect-error misspelt
withFields(money, { cent: 1 });
// @ts-expect-error the wrong value
withFields(money, { cents: '1' });
// @ts-expect-error a method is no field
withFields(money, { add() {} });
