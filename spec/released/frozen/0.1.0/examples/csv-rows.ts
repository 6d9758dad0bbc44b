// Delimited rows into objects, by header or by position, surviving a new column.
import { parse } from 'csv-parse/sync';
import { Field, getFields } from 'declared-fields';
import { fromPlain } from 'declared-fields/serialize';
import assert from 'node:assert/strict';

export class Product {
  // `required` is what turns a missing or misspelt column into an error.
  @Field(String, { required: true }) name!: string;
  @Field(Number, { required: true }) unitPrice!: number;
  @Field(Boolean, { required: true }) inStock!: boolean;
  @Field(Date) releasedOn?: Date;
}

function decode(file: Uint8Array): string {
  const encoding = file[0] === 0xff ? 'utf-16le' : file[0] === 0xfe ? 'utf-16be' : 'utf-8';
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(file);
  } catch (cause) {
    throw new Error('The file is not in Unicode. Save it as UTF-8.', { cause });
  }
}

function checkHeader(header: string[]): string[] {
  if (header.filter(Boolean).length > 1) return header;
  throw new Error('The first row is no header with commas. Remove any title, and separate with commas.');
}

export function readProducts(file: Uint8Array, { hasHeader = true } = {}): Product[] {
  const rows = parse(decode(file), {
    columns: hasHeader ? checkHeader : getFields(Product).map((field) => field.name),
    group_columns_by_name: true, // or else the second of two columns with one name silently wins
    record_delimiter: ['\r\n', '\n', '\r'],
    skip_empty_lines: true,
    skip_records_with_empty_values: true,
    trim: true,
  });
  return fromPlain([Product], rows, { coerce: true });
}

const [byHeader] = readProducts(Buffer.from('Colour,In Stock,Unit Price,Name\nred,yes,12.50,Kettle\n'));
const [byPosition] = readProducts(Buffer.from('Kettle,12.5,true,\n'), { hasHeader: false });
assert.equal(byHeader.unitPrice, 12.5);
assert.deepEqual(byHeader, byPosition);
