// Delimited rows into objects, by header or by position, surviving a new column.
import { parse } from 'csv-parse/sync';
import { Field } from 'declared-fields';
import { fromPlain, wireFieldsOf } from 'declared-fields/serialize';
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

/** The header is the first line that names two fields or more. Above it may be a title or `sep=;`. */
function findHeader(text: string): { delimiter: string; from: number } {
  const fold = (cell: string) => cell.toLowerCase().replace(/[\s"_-]/g, '');
  const names = wireFieldsOf(Product).map(({ wireName }) => fold(wireName));
  for (const { 0: line, index: from } of text.matchAll(/.+/g)) {
    const delimiter = [',', ';', '\t', '|'].find(
      (each) => line.split(each).filter((cell) => names.includes(fold(cell))).length > 1,
    );
    if (delimiter) return { delimiter, from };
  }
  throw new Error(`The file has no header. Add a row that names the columns: ${names.join(', ')}.`);
}

export function readProducts(file: Uint8Array, { hasHeader = true } = {}): Product[] {
  const text = decode(file);
  const { delimiter, from } = hasHeader ? findHeader(text) : { delimiter: ',', from: 0 };
  // Where semicolons separate the cells, a point often separates thousands.
  const doubtful = delimiter === ';' && /(?<=^|;)[ "-]*[1-9]\d{0,2}\.\d{3}[ "]*(?=;|$)/m.exec(text);
  if (doubtful)
    throw new Error(`The point in ${doubtful[0]} may mark decimals or thousands. Save the file with commas.`);
  const rows = parse(text.slice(from), {
    columns: hasHeader || wireFieldsOf(Product).map(({ wireName }) => wireName),
    delimiter,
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
