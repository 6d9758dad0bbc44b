// Keep class-validator's rules, and get their failures as issues at each property's path.
// PartialClass, PickClass and OmitClass copy neither the rules nor this check, so update with `patch`, as below.
// In NestJS, use FieldsValidationPipe instead.
import { IsEmail, Length, Min, validateSync } from 'class-validator';
import { Field } from 'declared-fields';
import { DataClass, DecodeError, fromPlain, patch, wireFieldsOf } from 'declared-fields/serialize';
import assert from 'node:assert/strict';

function checkRules(instance: object): void {
  const wires = wireFieldsOf(instance.constructor);
  const issues = validateSync(instance, { forbidUnknownValues: false }).flatMap(
    ({ property, constraints = {} }) => {
      const key = wires.find(({ field }) => field.name === property)?.wireName ?? property;
      return Object.values(constraints).map((message) => ({ path: [key], message }));
    },
  );
  if (issues.length > 0) throw new DecodeError('A rule is broken.', issues);
}

// Subclasses inherit the check. A nested instance runs its own, with no @ValidateNested, and its holder's runs
// once that has passed. Set `naming` here and not in the call, which a check cannot see.
@DataClass({ naming: 'snake_case', check: checkRules })
abstract class Validated {}

class Line extends Validated {
  @Field(String) productCode!: string;
  @Field(Number) quantity!: number;
}
class Order extends Validated {
  @Field(String) contactEmail!: string;
  @Field([Line]) lines!: Line[];
}

// These are legacy decorators. With experimentalDecorators, write them on the fields as usual.
Length(4, 4)(Line.prototype, 'productCode');
Min(1)(Line.prototype, 'quantity');
IsEmail()(Order.prototype, 'contactEmail');

const line = { product_code: 'K-12', quantity: 2 };
const order = fromPlain(Order, { contact_email: 'ada@example.com', lines: [line] });

assert.throws(
  () =>
    fromPlain(Order, { contact_email: 'ada@example.com', lines: [line, { product_code: 'K', quantity: 0 }] }),
  {
    issues: [
      {
        path: ['lines', 1, 'product_code'],
        message: 'productCode must be longer than or equal to 4 characters',
      },
      { path: ['lines', 1, 'quantity'], message: 'quantity must not be less than 1' },
    ],
  },
);

// A patch runs the rules too, and changes nothing if one is broken.
assert.throws(() => patch(order, { contact_email: 'ada' }), {
  issues: [{ path: ['contact_email'], message: 'contactEmail must be an email' }],
});
assert.equal(order.contactEmail, 'ada@example.com');
