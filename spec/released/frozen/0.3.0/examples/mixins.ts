// ts-mixer and the TypeScript handbook's applyMixins copy members, and no declarations. So declare them again.
import { defineFields, Field, getFields, ItemId, type Class } from 'declared-fields';
import { DataClass, defineDataClass, fromPlain } from 'declared-fields/serialize';
import assert from 'node:assert/strict';

/** Gives the mixed class the types, options and id of its sources' fields. Their annotations and settings stay behind. */
export function declareMixins(mixed: Class, sources: Class[]): void {
  for (const field of sources.flatMap((source) => getFields(source, { static: false }))) {
    if (field.isPrivate) continue;
    const type = field.type && { type: field.type };
    defineFields(mixed, { [field.key]: { ...field.options, ...type, id: field.isId } });
  }
  defineDataClass(mixed);
}

function applyMixins(mixed: Class, sources: Class[]): void {
  for (const { prototype } of sources)
    Object.defineProperties(mixed.prototype, Object.getOwnPropertyDescriptors(prototype));
}

@DataClass
class Named {
  @ItemId(String) name = '';
  greet() {
    return `Hello, ${this.name}`;
  }
}
@DataClass
class Secret {
  @Field(String, { encode: false }) password = '';
}

class Mixed {}
applyMixins(Mixed, [Named, Secret]);
declareMixins(Mixed, [Named, Secret]);
const Account = Mixed as new () => Named & Secret;

const account = fromPlain(Account, { name: 'Ada', password: 'hush' });
assert.deepEqual([account.greet(), account.password], ['Hello, Ada', 'hush']);
assert.equal(JSON.stringify(account), '{"name":"Ada"}');
