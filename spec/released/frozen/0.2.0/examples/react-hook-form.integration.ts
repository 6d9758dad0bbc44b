// A form that holds text, and submits an instance. In a component, `useForm` takes the same options.
import { standardSchemaResolver } from '@hookform/resolvers/standard-schema';
import { Field } from 'declared-fields';
import { DataClass, schemaOf, type Plain } from 'declared-fields/serialize';
import assert from 'node:assert/strict';
import { createFormControl } from 'react-hook-form';
import { z } from 'zod';

@DataClass
class Guest {
  @Field(z.email()) email!: string;
}
@DataClass
class Booking {
  @Field(Date) arrival!: Date;
  @Field([Guest]) guests!: Guest[];
}

const form = createFormControl({
  resolver: standardSchemaResolver(schemaOf(Booking, { coerce: true }).typed<Plain<Booking>>()),
  defaultValues: { arrival: '2026-04-03', guests: [{ email: 'ada' }] },
});

const saved: Booking[] = [];
const submit = form.handleSubmit((booking) => saved.push(booking));

await submit();
assert.equal(form.getFieldState('guests.0.email').error?.message, 'Invalid email address');
assert.equal(saved.length, 0);

form.setValue('guests.0.email', 'ada@example.com');
await submit();
assert.ok(saved[0] instanceof Booking && saved[0].guests[0] instanceof Guest);
assert.equal(saved[0].arrival.getUTCFullYear(), 2026);

// @ts-expect-error the names of the inputs are checked
form.register('guests.0.mail');
