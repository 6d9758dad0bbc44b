import { expect } from 'chai';
import { defineFields, defineItems, Enum } from 'declared-fields';
import { enumOf, fromPlain, oneOf, toPlain } from 'declared-fields/serialize';
import fc from 'fast-check';
import { issuesOf } from '../../support/errors.js';
import { holds } from '../../support/property.js';

const coerce = { coerce: true };
const read = (type, text) => fromPlain(type, text, coerce);
const issue = (type, text, options = coerce) => issuesOf(() => fromPlain(type, text, options))[0];

describe('dates', () => {
  it('are UTC unless they give an offset', () => {
    const expected = {
      '2024-02-29': '2024-02-29T00:00:00.000Z',
      '0001-01-01': '0001-01-01T00:00:00.000Z',
      '2026-04-03t09:30:00z': '2026-04-03T09:30:00.000Z',
      '2026-04-03T09:30': '2026-04-03T09:30:00.000Z',
      '2026-04-03T09:30:15.5': '2026-04-03T09:30:15.500Z',
      '2026-04-03T09:30:15.123987Z': '2026-04-03T09:30:15.123Z',
      '2026-04-03T00:30:00+02:00': '2026-04-02T22:30:00.000Z',
      '2026-04-03T00:30-0130': '2026-04-03T02:00:00.000Z',
      '2026-04-03T00:30+01': '2026-04-02T23:30:00.000Z',
    };
    for (const [text, iso] of Object.entries(expected))
      expect(fromPlain(Date, text).toISOString()).to.equal(iso);
    expect(read(Date, ' 2026-04-03 09:30:00 ').toISOString()).to.equal('2026-04-03T09:30:00.000Z');
  });

  it('must exist', () => {
    const days = [
      '2026-02-30',
      '2026-02-29',
      '1900-02-29',
      '2026-13-01',
      '2026-00-10',
      '2026-04-00',
      '2026-04-31',
      '+275761-01-01',
    ];
    const times = ['24:00', '10:60', '23:59:60', '10:00+24:00'].map((time) => `2026-01-01T${time}`);
    for (const text of [...days, ...times]) expect(issue(Date, text, {}), text).to.include('that exist');
  });

  it('must be ISO 8601', () => {
    const forms = [
      '',
      '2026',
      '2026-4-3',
      '2026-04-03T',
      '2026-04-03T09',
      '2026-04-03 09:30',
      '2026-04-03T09:30:00.Z',
      '2026-04-03Z',
      '2026-04-03T09:30Zx',
      'April 3, 2026',
      0,
    ];
    for (const text of forms) expect(issue(Date, text, {}), text).to.include('ISO 8601');
  });

  it('are written as the engine writes them, on every day of 400 years and at the ends of the range', () => {
    const edges = ['0000-01-01', '0000-03-01', '1970-01-01', '+010000-01-01'].flatMap((day) =>
      [-1, 0].map((step) => Date.parse(day) + step),
    );
    const days = Array.from({ length: 146_100 }, (_, day) => Date.parse('1799-12-31') + day * 86_400_591);
    const dates = [...edges, ...days, -8.64e15, 8.64e15].map((time) => new Date(time));
    expect(toPlain(dates).filter((text, index) => text !== dates[index].toISOString())).to.eql([]);
    const early = fc.date({ min: new Date('0000-01-01'), max: new Date('9999-12-31'), noInvalidDate: true });
    holds(
      fc.property(early, (date) => toPlain(date) === date.toISOString()),
      20_000,
    );
  });

  it('are read as the engine writes them, over its whole range', () => {
    const property = fc.property(fc.date({ noInvalidDate: true }), (date) => {
      expect(fromPlain(Date, date.toISOString()).getTime()).to.equal(date.getTime());
    });
    holds(property, 20_000);
  });
});

describe('coerce', () => {
  it('reads numbers and booleans from text', () => {
    expect(read([Number], [' 12 ', '-1.5', '1e3', '007', '.5'])).to.eql([12, -1.5, 1000, 7, 0.5]);
    expect(read([Boolean], ['false', 'NO', '0', 'True', ' yes', '1', 0])).to.eql([
      false,
      false,
      false,
      true,
      true,
      true,
      false,
    ]);
    expect(read([BigInt], [' 9007199254740993 ', 5])).to.eql([9007199254740993n, 5n]);
    for (const text of ['0x10', 'Infinity', '1e999', '12 kg', ''])
      expect(issue(Number, text)).to.include('expected a number');
    expect(read([Boolean], ['on', 'Off'])).to.eql([true, false]);
    expect(issue(Boolean, 'maybe')).to.include('yes/no');
  });

  it('reads the dates that cannot be misread', () => {
    const days = [
      '2024/03/14',
      '2024.3.14',
      '2024-3-14',
      '20240314',
      '14 Mar 2024',
      '14-MAR-2024',
      '14th March 2024',
      'March 14, 2024',
      'Mar. 14 2024',
      '2024年3月14日',
      '２０２４－０３－１４',
    ];
    for (const text of days)
      expect(read(Date, text).toISOString(), text).to.equal('2024-03-14T00:00:00.000Z');
    expect(read(Date, '2024/03/14 9:30:00+01:00').toISOString()).to.equal('2024-03-14T08:30:00.000Z');
    for (const text of [
      '14 Mar 24',
      '14 Mai 2024',
      '2024/03-14',
      'Mar 14, 2024 9:30 PM',
      '1710374400',
      '14 Ma 2024',
    ])
      expect(issue(Date, text), text).to.include('ISO 8601');
    for (const text of ['30 Feb 2024', '14032024', '2024/14/03'])
      expect(issue(Date, text), text).to.include('that exist');
    expect(issue(Date, '2024/03/14', {})).to.include('ISO 8601');
  });

  it('reads full-width digits, but no other look-alikes', () => {
    expect([
      read(Number, '－１２．５'),
      read(BigInt, '１２'),
      read(Boolean, '１'),
      read(String, '１'),
    ]).to.eql([-12.5, 12n, true, '１']);
    for (const text of ['10²', '①', '１，５'])
      expect(issue(Number, text), text).to.include('expected a number');
  });

  it('says why it will not guess', () => {
    for (const text of ['1,5', '1,234.5', '1 000', '1.234.567'])
      expect(issue(Number, text)).to.include('ambiguous');
    for (const text of ['03/04/2026', '3.4.26']) expect(issue(Date, text)).to.include('day and month');
    expect(issue(Number, '9007199254740993')).to.include('all its digits');
    expect(issue([String], 'a,b')).to.include('one value or several');
    expect(read([String], ' a ')).to.eql(['a']);
  });

  it('loses no digit of a number, however it is spelt', () => {
    for (const text of [
      '9007199254740993.0',
      '9007199254740993.5',
      '9.007199254740993e15',
      '-9007199254740993e0',
      '1e-999',
    ])
      expect(issue(Number, text), text).to.include('all its digits');
    const kept = [
      '9007199254740992.0',
      '6.02214076e23',
      '1e23',
      '1.2345678901234568e+29',
      '0.00',
      '0.1234567890123456789',
    ];
    expect(read([Number], kept)).to.eql(kept.map(Number));
  });

  it('reads enums by id or name', () => {
    const Status = defineFields(class Status extends Enum {}, { code: { id: true } });
    defineItems(
      Status,
      [
        ['OPEN', 4],
        ['SHUT', 'OPEN'],
      ].map(([name, code]) => [name, Object.assign(new Status(), { code })]),
    );
    expect(read([Status], ['4', '004', ' shut ']).map(String)).to.eql(['OPEN', 'OPEN', 'SHUT']);
    expect(issue(Status, 'OPEN')).to.include('ambiguous');
    expect(read([enumOf({ Low: 0, 0: 'Low', High: 'h' })], ['low', '0', 'HIGH', 'h'])).to.eql([
      0,
      0,
      'h',
      'h',
    ]);
  });

  const Row = defineFields(
    class Row {
      unitPrice = 1;
      note = 'none';
    },
    { unitPrice: { type: Number }, note: { type: String } },
  );

  it('matches keys loosely, and takes an empty cell as missing unless the field is a string', () => {
    for (const key of ['\uFEFFUnit Price', 'UNIT_PRICE', ' unit-price '])
      expect(read(Row, { [key]: '2' }).unitPrice).to.equal(2);
    expect({ ...read(Row, { unitPrice: ' ', note: ' ' }) }).to.eql({ unitPrice: 1, note: '' });
    expect(read(oneOf('kind', { row: Row }), { KIND: ' Row ' })).to.be.instanceOf(Row);
  });

  it('refuses two columns for one field, and one column for two', () => {
    const Pair = defineFields(class Pair {}, { aB: { type: Number }, ab: { type: Number } });
    expect(issue(Row, { 'Unit Price': '1', unit_price: '2' })).to.include('given twice');
    expect(issue(Pair, { AB: '1' })).to.include('"aB" or "ab"');
    expect({ ...read(Pair, { ab: '1' }) }).to.eql({ ab: 1 });
  });
});
