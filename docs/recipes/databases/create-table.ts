// CREATE TABLE for a class hierarchy, from describeType and wireFieldsOf alone.
import { describeType, Field, ItemId, type Class, type FieldType } from 'declared-fields';
import { enumOf, toPlain, wireFieldsOf } from 'declared-fields/serialize';
import assert from 'node:assert/strict';
import initSqlJs, { type SqlValue } from 'sql.js';

const naming = 'snake_case';
const name = (text: string) => `"${text.replaceAll('"', '""')}"`;
const literal = (value: unknown) => (typeof value === 'string' ? `'${value.replaceAll("'", "''")}'` : value);

function columnType(column: string, type: FieldType): string {
  const described = describeType(type);
  switch (described.kind) {
    case 'number':
      return 'REAL';
    case 'boolean':
      return 'INTEGER';
    case 'literals':
      return `ANY CHECK (${name(column)} IN (${described.values.map(literal).join(', ')}))`;
    default:
      return 'TEXT'; // strings, dates, bigints, and JSON for the rest
  }
}

function createTable(table: string, owner: Class): string {
  const columns = wireFieldsOf(owner, { naming })
    .filter(({ isWritten }) => isWritten)
    .map(({ field, wireName, isRequired, isNullable }) => {
      const rule = field.isId ? ' PRIMARY KEY' : isRequired && !isNullable ? ' NOT NULL' : '';
      return `${name(wireName)} ${columnType(wireName, field.type ?? Object)}${rule}`;
    });
  return `CREATE TABLE ${name(table)} (${columns.join(', ')}) STRICT`;
}

abstract class Entity {
  @ItemId(String) id = 'a-1';
  @Field(Date, { required: true }) createdAt = new Date(0);
}
class Invoice extends Entity {
  @Field(Number) netTotal = 12.5;
  @Field(enumOf(['draft', "won't pay"])) state = 'draft';
}

const database = new (await initSqlJs()).Database();
const insert = (invoice: Invoice) =>
  database.run('INSERT INTO invoice VALUES (?, ?, ?, ?)', Object.values(toPlain(invoice)) as SqlValue[]);

database.run(createTable('invoice', Invoice));
insert(new Invoice());
assert.deepEqual(database.exec('SELECT created_at, net_total FROM invoice')[0].values, [
  ['1970-01-01T00:00:00.000Z', 12.5],
]);
assert.throws(() => insert(new Invoice()), /UNIQUE/);
assert.throws(() => insert(Object.assign(new Invoice(), { id: 'a-2', state: 'lost' })), /CHECK/);
assert.throws(() => insert(Object.assign(new Invoice(), { id: 'a-3', createdAt: null })), /NOT NULL/);
