import { expect } from 'chai';
import { readProducts } from '../../../docs/recipes/serializing/csv-rows.js';

const CLEAN = 'name,unitPrice,inStock,releasedOn\nCafé mug,12.5,true,2026-04-03\nKettle,1200,false,\n';
const changed = (from, to) => Buffer.from(CLEAN.replaceAll(from, to));

describe('the CSV recipe, on files as people save them', () => {
  const sameResult = {
    'a byte-order mark': Buffer.from(`\uFEFF${CLEAN}`),
    'UTF-16': Buffer.from(`\uFEFF${CLEAN}`, 'utf16le'),
    'Windows line ends': changed('\n', '\r\n'),
    'another header case': changed(
      'name,unitPrice,inStock,releasedOn',
      'NAME,Unit Price,in_stock,Released-On',
    ),
    semicolons: changed(',', ';'),
    tabs: changed(',', '\t'),
    'a sep= line': Buffer.from(`sep=;\r\n${CLEAN.replaceAll(',', ';')}`),
    'a title above the header': Buffer.from(`Products, by name,,\n\n${CLEAN}`),
    'padded cells': changed(',', ' , '),
    'empty rows': changed('\nKettle', '\n\n,,,\nKettle'),
    'a new column': changed('\n', ',x\n'),
    'a spreadsheet boolean': changed('true', 'TRUE'),
    'a date in words': changed('2026-04-03', '3 Apr 2026'),
    'a date with a time': changed('2026-04-03', '2026-04-03 00:00:00'),
  };
  for (const [name, file] of Object.entries(sameResult)) {
    it(`reads ${name} as the clean file`, () => {
      expect(readProducts(file).map((product) => ({ releasedOn: undefined, ...product }))).to.eql([
        { name: 'Café mug', unitPrice: 12.5, inStock: true, releasedOn: new Date('2026-04-03') },
        { name: 'Kettle', unitPrice: 1200, inStock: false, releasedOn: undefined },
      ]);
    });
  }

  const refused = {
    'a decimal comma': [changed('12.5', '"12,5"'), /\[0\]\.unitPrice.*decimals or thousands/],
    'a thousands separator': [changed('1200', '"1,200"'), /\[1\]\.unitPrice.*decimals or thousands/],
    'an empty required cell': [changed('12.5', ''), /unitPrice.*is required/],
    'a date with slashes': [changed('2026-04-03', '03/04/2026'), /day and month/],
    "a spreadsheet's day number": [changed('2026-04-03', '46115'), /ISO 8601/],
    'a column given twice': [changed('releasedOn', 'unitPrice'), /unitPrice.*got an array/],
    'a point between semicolons': [
      Buffer.from(CLEAN.replaceAll(',', ';').replace('1200', '1.200')),
      /1\.200 may mark/,
    ],
    'no header': [changed(/^name.*/g, ''), /has no header/],
    'a legacy code page': [Buffer.from(CLEAN, 'latin1'), /Save it as UTF-8/],
  };
  for (const [name, [file, cause]] of Object.entries(refused)) {
    it(`names the cause for ${name}`, () => {
      expect(() => readProducts(file)).to.throw(cause);
    });
  }
});
