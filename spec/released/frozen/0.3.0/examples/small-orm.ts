// A small ORM on SQLite: a table, its columns, repeated indexes, and a hook before saving.
import {
  annotationsOf,
  defineAnnotation,
  defineClassAnnotation,
  defineMethodAnnotation,
  Field,
  getFields,
  getMethods,
  type Class,
} from 'declared-fields';
import { toPlain } from 'declared-fields/serialize';
import assert from 'node:assert/strict';
import initSqlJs, { type SqlValue } from 'sql.js';

const Table = defineClassAnnotation<string>('Table');
const Column = defineAnnotation<'TEXT' | 'INTEGER', SqlValue>('Column', { exposes: false });
const Index = defineAnnotation<string>('Index', { exposes: false, repeatable: true });
const BeforeSave = defineMethodAnnotation('BeforeSave');

const database = new (await initSqlJs()).Database();
const quote = (name: string) => `"${name.replaceAll('"', '""')}"`;
const tableOf = (target: object) => quote(annotationsOf(target).getAnnotation(Table));
const columnsOf = (target: object) => getFields(target, { annotatedWith: Column });

function createTable(entity: Class): void {
  const columns = columnsOf(entity);
  const definitions = columns.map((column) => `${quote(column.name)} ${column.getAnnotation(Column)}`);
  database.run(`CREATE TABLE ${tableOf(entity)} (${definitions.join(', ')})`);
  for (const index of new Set(columns.flatMap((column) => column.findAnnotation(Index) ?? []))) {
    const keys = columns
      .filter((column) => column.findAnnotation(Index)?.includes(index))
      .map(({ name }) => quote(name));
    database.run(`CREATE INDEX ${quote(index)} ON ${tableOf(entity)} (${keys.join(', ')})`);
  }
}

function save(entity: object): void {
  for (const hook of getMethods(entity, { annotatedWith: BeforeSave })) hook.invoke(entity);
  const values = columnsOf(entity).map((column) => column.get(entity) as SqlValue);
  database.run(`INSERT INTO ${tableOf(entity)} VALUES (${values.map(() => '?').join(', ')})`, values);
}

@Table('users')
class User {
  @Column('TEXT') @Index('by_email') @Index('by_login') @Field(String) email = 'Ada@Example.com';
  @Column('INTEGER') @Index('by_login') tenant = 7;
  @BeforeSave normalize() {
    this.email = this.email.toLowerCase();
  }
}

const user = new User();
createTable(User);
save(user);

const query = (sql: string) => database.exec(sql)[0].values;
assert.deepEqual(query('SELECT * FROM users'), [['ada@example.com', 7]]);
assert.deepEqual(query("SELECT name FROM pragma_index_info('by_email')"), [['email']]);
assert.deepEqual(query("SELECT name FROM pragma_index_info('by_login')"), [['email'], ['tenant']]);
// A column without @Field is not for clients.
assert.deepEqual(toPlain(user), { email: 'ada@example.com' });
