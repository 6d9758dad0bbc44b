// SQLite, in memory. It gives whole rows, secrets and all: `@Returns` decides what goes out.
import { ConflictException, NotFoundException } from '@nestjs/common';
import { randomBytes, scryptSync } from 'node:crypto';
import initSqlJs, { type Database, type SqlValue } from 'sql.js';
import {
  CardPayment,
  Role,
  Transfer,
  type Payment,
  type Photo,
  type User,
  type UserQuery,
  type UserUpdate,
} from './models.js';

type Row = Record<string, SqlValue>;

const TABLES = `
  CREATE TABLE users (id INTEGER PRIMARY KEY, name TEXT, email TEXT UNIQUE, role TEXT, street TEXT, city TEXT, password TEXT);
  CREATE TABLE photos (id INTEGER PRIMARY KEY, caption TEXT, isPublic INTEGER, content BLOB);
  CREATE TABLE payments (id INTEGER PRIMARY KEY, method TEXT, cents INTEGER, token TEXT, iban TEXT);`;

export class Store {
  constructor(private readonly database: Database) {}

  static async open() {
    const { Database } = await initSqlJs();
    return new Store(new Database().run(TABLES));
  }

  addUser(user: User) {
    this.checkEmail(user.email);
    return userOf(this.insert('users', columnsOf(user)));
  }

  updateUser(id: number, update: UserUpdate) {
    const [row] = this.query('SELECT * FROM users WHERE id = ?', [id]);
    if (!row) throw new NotFoundException(`There is no user ${id}.`);
    if (update.email !== undefined && update.email !== row.email) this.checkEmail(update.email);
    return userOf(this.insert('users', { ...row, ...columnsOf(update) }, 'REPLACE'));
  }

  listUsers({ page, size, sort }: UserQuery) {
    // `sort` is one of the names that UserQuery lists.
    const rows = this.query(`SELECT * FROM users ORDER BY ${sort}, id LIMIT ? OFFSET ?`, [
      size,
      (page - 1) * size,
    ]);
    const [{ total }] = this.query('SELECT count(*) AS total FROM users');
    return { items: rows.map(userOf), total };
  }

  addPhoto({ caption, isPublic }: Readonly<Photo>, content: Buffer) {
    const row = this.insert('photos', { caption, isPublic: Number(isPublic), content });
    return { ...row, isPublic: row.isPublic === 1, bytes: content.length };
  }

  addPayment(payment: Payment) {
    return this.insert('payments', {
      cents: payment.cents,
      ...(payment instanceof CardPayment && { method: 'card', token: payment.token }),
      ...(payment instanceof Transfer && { method: 'transfer', iban: payment.iban }),
    });
  }

  private checkEmail(email: string) {
    if (this.query('SELECT id FROM users WHERE email = ?', [email]).length > 0)
      throw new ConflictException('That email address is taken.');
  }

  private insert(table: string, row: Row, verb = 'INSERT') {
    const columns = Object.keys(row);
    const sql = `${verb} INTO ${table} (${columns}) VALUES (${columns.map(() => '?')}) RETURNING *`;
    return this.query(sql, Object.values(row))[0];
  }

  private query(sql: string, parameters: SqlValue[] = []): Row[] {
    const [{ columns, values } = { columns: [], values: [] }] = this.database.exec(sql, parameters);
    return values.map((row) => Object.fromEntries(row.map((value, index) => [columns[index], value])));
  }
}

/** The columns for the fields that are given. */
function columnsOf({ name, email, role, address, password }: UserUpdate): Row {
  const columns = { name, email, role: role?.name, ...address, password: password && hash(password) };
  return Object.fromEntries(Object.entries(columns).filter(([, value]) => value !== undefined)) as Row;
}

function userOf({ role, street, city, ...row }: Row) {
  return { ...row, role: Role.getByName(String(role)), address: { street, city } };
}

function hash(password: string) {
  const salt = randomBytes(16).toString('hex');
  return `${salt}:${scryptSync(password, salt, 32).toString('hex')}`;
}
