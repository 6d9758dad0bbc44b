import { expect } from 'chai';
import { DecodeError, fromPlain } from 'declared-fields/serialize';
import fc from 'fast-check';
import { holds } from '../../support/property.js';

/** What coerce reads, or `undefined` for an issue. Any other error fails the test. */
function read(type, text) {
  try {
    return fromPlain(type, text, { coerce: true });
  } catch (error) {
    if (error instanceof DecodeError) return undefined;
    throw error;
  }
}

const slips = fc.array(fc.tuple(fc.nat(30), fc.nat(1), fc.constantFrom('', ...'0139-+:./ TZe,')), {
  maxLength: 2,
});
const slip = (text, edits) =>
  edits.reduce((each, [at, cut, put]) => each.slice(0, at) + put + each.slice(at + cut), text);
const date = fc.date({ min: new Date('1000-01-01'), max: new Date('9999-12-31'), noInvalidDate: true });

describe('properties of the text parsers', () => {
  it('a date is read as the same day in every form', () => {
    const formats = ['en-US', 'en-GB'].flatMap((locale) =>
      ['medium', 'long'].map((dateStyle) => new Intl.DateTimeFormat(locale, { dateStyle, timeZone: 'UTC' })),
    );
    const property = fc.property(date, (moment) => {
      const day = moment.toISOString().slice(0, 10);
      const forms = [
        day.replaceAll('-', '/'),
        day.replaceAll('-', ''),
        ...formats.map((each) => each.format(moment)),
      ];
      for (const text of forms) expect(read(Date, text), text).to.eql(new Date(day));
    });
    holds(property, 1000);
  });

  it('a mistyped timestamp is an issue, or the moment that the engine reads too', () => {
    const property = fc.property(date, slips, (moment, edits) => {
      const text = slip(moment.toISOString(), edits);
      const ours = read(Date, text);
      if (ours && /^\d{4}-\d\d-\d\dT\d\d:\d\d(:\d\d(\.\d{1,3})?)?(Z|[+-]\d\d:\d\d)$/.test(text))
        expect(ours.getTime(), text).to.equal(Date.parse(text));
      else if (ours)
        expect(
          Math.abs(ours.getUTCFullYear() - parseInt(text.trim().slice(0, /^ *[+-]/.test(text) ? 7 : 4))),
          text,
        ).to.be.at.most(1);
    });
    holds(property, 5000);
  });

  it('every number is read as the engine writes it, and a mistyped one is an issue or what it spells', () => {
    const property = fc.property(
      fc.double({ noNaN: true, noDefaultInfinity: true }),
      slips,
      (number, edits) => {
        expect(read(Number, number.toExponential())).to.equal(number + 0);
        const text = slip(String(number), edits);
        expect(read(Number, text), text).to.be.oneOf([undefined, Number(text)]);
      },
    );
    holds(property, 5000);
  });

  it('an integer is read exactly or not at all, with or without decimals', () => {
    const property = fc.property(
      fc.bigInt(-(2n ** 60n), 2n ** 60n),
      fc.constantFrom('', '.', '.00'),
      (integer, end) => {
        const isExact = BigInt(Number(integer)) === integer;
        expect(read(Number, integer + end)).to.equal(isExact ? Number(integer) : undefined);
      },
    );
    holds(property, 5000);
  });
});
