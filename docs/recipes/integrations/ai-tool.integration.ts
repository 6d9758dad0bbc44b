// A tool for the `ai` SDK. Pass it to `generateText` or `streamText`, as in `tools: { remind }`.
import { asSchema, tool, TypeValidationError } from 'ai';
import { Field } from 'declared-fields';
import { DataClass, schemaOf } from 'declared-fields/serialize';
import assert from 'node:assert/strict';

@DataClass
class Reminder {
  @Field(String, { description: 'What to say' }) text!: string;
  @Field([Date]) times!: Date[];
}

const remind = tool({
  description: 'Sets a reminder',
  inputSchema: schemaOf(Reminder),
  execute: (reminder) => `${reminder.text} in ${reminder.times[0].getUTCFullYear()}`,
});

// The rest is what the SDK does around a model: it sends the JSON Schema, checks the arguments and runs the tool.
const schema = asSchema(remind.inputSchema);
const { properties, required } = await schema.jsonSchema;
assert.deepEqual(properties?.text, { type: 'string', description: 'What to say' });
assert.deepEqual(required, ['text', 'times']);

const good = await schema.validate?.({ text: 'Vote', times: ['2026-04-03T09:30:00Z'] });
assert.ok(good?.success);
// @ts-expect-error the tool's input is typed as a Reminder
assert.equal(good.value.time, undefined);
assert.ok(good.value instanceof Reminder);
assert.equal(await remind.execute?.(good.value, { toolCallId: '1', messages: [] }), 'Vote in 2026');

const bad = await schema.validate?.({ text: 'Vote', times: ['soon'] });
assert.ok(bad?.success === false && TypeValidationError.isInstance(bad.error));
assert.match(bad.error.message, /"path":\["times",0\]/);
