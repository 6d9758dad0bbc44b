// A generic SELECT from an example object, with column names from an annotation and an explicit NULL.
import { defineAnnotation, exampleOf, type Example } from 'declared-fields';
import assert from 'node:assert/strict';
import initSqlJs, { type SqlValue } from 'sql.js';

const Column = defineAnnotation<string>('Column');

class Employee {
  @Column('full name') name = '';
  @Column('dept "code"') department = '';
  @Column('manager_id') manager: number | null = null;
}

const quote = (identifier: string) => `"${identifier.replaceAll('"', '""')}"`;

const database = new (await initSqlJs()).Database();
database.run(`
  CREATE TABLE staff ("full name", "dept ""code""", manager_id);
  INSERT INTO staff VALUES ('Ada', 'finance', NULL), ('Grace', 'finance', 1), ('Alan', 'research', NULL);
`);

function select<T>(table: string, { entries }: Example<T>): SqlValue[][] {
  // IS compares like =, and also finds NULL.
  const conditions = entries.map(([field]) => `${quote(field.getAnnotation(Column))} IS ?`);
  const sql = `SELECT * FROM ${quote(table)} WHERE ${conditions.join(' AND ') || 'TRUE'}`;
  return (
    database.exec(
      sql,
      entries.map(([, value]) => value as SqlValue),
    )[0]?.values ?? []
  );
}

assert.deepEqual(select('staff', exampleOf(Employee, { department: 'finance', manager: null })), [
  ['Ada', 'finance', null],
]);
assert.deepEqual(select('staff', exampleOf(Employee, { name: "' OR 1 = 1 --" })), []);
assert.equal(select('staff', exampleOf(Employee, {})).length, 3);
