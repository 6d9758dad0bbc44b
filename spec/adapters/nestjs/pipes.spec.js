import { Body, DefaultValuePipe, Query, UsePipes } from '@nestjs/common';
import { ApiProperty } from '@nestjs/swagger';
import { expect } from 'chai';
import { Field } from 'declared-fields';
import { FieldsPipe, FieldsValidationPipe } from 'declared-fields/nestjs';
import { mapOf, oneOf, recordOf, setOf } from 'declared-fields/serialize';
import { expectError } from '../../support/errors.js';
import { answersOf, controllerOf, dataClass, PLATFORMS, posting } from './one-route.js';

describe('a pipe that reads the input again', () => {
  const Line = dataClass('Line', { n: { type: Number }, cost: { type: Number, groups: ['admin'] } });
  const Note = dataClass('Note', {
    text: { type: String },
    owner: { type: String, required: false },
    lines: { type: [Line], required: false },
    tags: { type: setOf(String), required: false },
    counts: { type: mapOf(Number), required: false },
    at: { type: Date, required: false },
  });
  const read = (value, options) => new FieldsPipe(options).transform(value, { type: 'body', metatype: Note });

  for (const Pipe of [FieldsPipe, FieldsValidationPipe]) {
    it(`keeps what a pipe before it has changed in place: ${Pipe.name}`, async () => {
      const transform = (note) => Object.assign(note, { text: note.text.toLowerCase(), owner: 'server' });
      const route = posting(
        [Note, Body(new Pipe({ unknown: 'reject', groups: [] }))],
        UsePipes({ transform }),
      );
      const bodies = [
        { text: 'HI', owner: 'client' },
        { text: 'HI', more: 1 },
      ];
      expect(await answersOf(route, new Pipe({ groups: [] }), bodies)).to.eql([
        [{ text: 'hi', owner: 'server' }],
        '400 more: is not expected. Remove it.',
      ]);
    });
  }

  it('keeps changes at any depth beside what its own groups add, also for a third pipe', () => {
    const lines = [1, 2, 3].map((n) => ({ n, cost: n * 10 }));
    const first = read({
      text: 'a',
      owner: 'client',
      lines,
      tags: ['a'],
      counts: { a: 1 },
      at: '2020-01-01',
    });
    delete first.owner;
    first.undeclared = 7;
    first.lines.reverse().pop();
    first.lines[0].n = 9;
    first.tags.add('b');
    first.counts.set('a', 2);
    first.at.setUTCFullYear(2021);
    const second = read(first, { groups: ['admin'] });
    for (const note of [second, read(second, { groups: ['admin'] })]) {
      expect(note).to.be.instanceOf(Note);
      expect({ ...note, lines: note.lines.map((line) => ({ ...line })) }).to.eql({
        text: 'a',
        undeclared: 7,
        lines: [
          { n: 9, cost: 30 },
          { n: 2, cost: 20 },
        ],
        tags: new Set(['a', 'b']),
        counts: new Map([['a', 2]]),
        at: new Date('2021-01-01'),
      });
    }
  });

  it('takes a frozen value, and one whose objects point back to it', () => {
    const check = (tree) => {
      for (const line of tree.lines) line.tree = tree;
      Object.freeze(tree);
    };
    const as = dataClass('Tree', { lines: { type: [Line] } }, { check });
    const first = read({ lines: Array.from({ length: 100 }, (_, n) => ({ n, cost: 1 })) }, { as });
    first.lines[99].n = 0;
    const second = read(first, { as, groups: ['admin'] });
    expect(second.lines[99]).to.include({ n: 0, cost: 1, tree: second });
  });

  it('reads as another class, unless that would lose a change', () => {
    const as = dataClass('Text', { text: { type: String } });
    const first = read({ text: 'a' });
    expect(read(first, { as })).to.be.instanceOf(as);
    first.text = 'b';
    expectError(() => read(first, { as }), 'BAD_TARGET', 'Put the pipe that changes it last');
  });
});

describe("a parameter's pipe with as, after an app's pipe that converts primitives", () => {
  const converting = () => new FieldsValidationPipe({ transform: true });

  for (const Pipe of [FieldsPipe, FieldsValidationPipe]) {
    it(`is refused, with the next step, as a ${Pipe.name}`, async () => {
      const parameter = { type: 'query', data: 'b', metatype: Boolean };
      const converted = await converting().transform('banana', parameter);
      const error = await (async () => new Pipe({ as: Boolean }).transform(converted, parameter))().catch(
        (each) => each,
      );
      expect(error.code).to.equal('BAD_DECLARATION');
      expect(error.message).to.include("@Query('b')").and.include('a field of a class');
    });
  }

  it('reads text that was not converted, and leaves other parameters as they were', async () => {
    const route = controllerOf([
      [Object, Query('n', new DefaultValuePipe(7), new FieldsPipe({ as: Number }))],
      [Boolean, Query('plain')],
    ]);
    expect(await answersOf(route, converting(), ['n=5&plain=true', '', 'n=0x10'])).to.eql([
      [5, true],
      [7, null],
      '400 n: expected a number, got "0x10"',
    ]);
  });
});

describe('the bracket keys of a query', () => {
  const optional = (type, more) => ({ type, required: false, ...more });
  const Range = dataClass('Range', {
    n: { type: Number, min: 1 },
    ids: optional([Number]),
    next: optional(() => Range),
  });
  const Search = dataClass('Search', {
    f: optional(Range),
    all: optional([Range]),
    labels: optional(recordOf(String)),
    either: optional(oneOf('kind', { range: Range })),
    any: optional(Object),
    size: optional(Number, { wireName: 'f[size]' }),
  });
  const read = (query, options) =>
    new FieldsPipe(options).transform(query, { type: 'query', metatype: Search });

  for (const [platform, Platform] of Object.entries(PLATFORMS)) {
    it(`fill nested classes and collections, whose rules then run, on ${platform}`, async () => {
      const cases = {
        'f[n]=2&f[size]=3': [{ f: { n: 2 }, 'f[size]': 3 }],
        'F%5Bn%5D=2&F[ids][]=4&F[next][n]=3': [{ f: { n: 2, ids: [4], next: { n: 3 } } }],
        'all[10][n]=2&all[9][n]=1&labels[a.b]=c': [{ all: [{ n: 1 }, { n: 2 }], labels: { 'a.b': 'c' } }],
        'either[kind]=range&either[n]=1&either[next][n]=2': [
          { either: { kind: 'range', n: 1, next: { n: 2 } } },
        ],
        'any[a][b]=c&other[a]=1': [{ any: { a: { b: 'c' } } }],
        'f[n]=0': '400 f.n: must be at least 1',
        'f=1&f[n]=1': '400 f: expected an object, got an array',
        'all[][n]=1': '400 all: expected an array, got an object',
      };
      for (const Pipe of [FieldsPipe, FieldsValidationPipe]) {
        const route = controllerOf([[Search, Query()]]);
        expect(await answersOf(route, new Pipe(), Object.keys(cases), Platform)).to.eql(Object.values(cases));
      }
    });
  }

  it('change no prototype', () => {
    const keys = ['__proto__[x]', 'f[__proto__][x]', 'any[__proto__][x]', 'any[constructor][prototype][x]'];
    const { f, any } = read({ 'f[n]': '1', ...Object.fromEntries(keys.map((key) => [key, '1'])) });
    expect([f.n, f.x, any.x, {}.x]).to.eql([1, undefined, undefined, undefined]);
  });

  it('are refused where they are unknown or too deep', () => {
    expect(() => read({ 'f[n]': '1', 'f[m]': '1' }, { unknown: 'reject' })).to.throw('Bad Request');
    expect(() => read({ [`any${'[a]'.repeat(5000)}`]: '1' })).to.throw('Bad Request');
  });

  it('stay as they are in a query that is read as a record', () => {
    expect(read({ 'a[b]': 'c' }, { as: recordOf(Object) })).to.eql({ 'a[b]': 'c' });
  });
});

describe('FieldsValidationPipe, with the class of an upload', () => {
  function read(noted) {
    class Photo {
      isPublic;
      file;
    }
    Field(Boolean)(Photo.prototype, 'isPublic');
    ApiProperty(noted)(Photo.prototype, 'file');
    const pipe = new FieldsValidationPipe({ as: Photo, coerce: true });
    return pipe.transform({ isPublic: 'true' }, { type: 'body' });
  }

  it('needs no field for a file, and still one for any other property', async () => {
    const file = { type: 'string', format: 'binary' };
    for (const noted of [file, { type: 'array', items: file }])
      expect((await read(noted)).isPublic).to.equal(true);
    expect(await read({ type: 'string' }).catch(({ message }) => message)).to.match(
      /^Photo\.file has no @Field/,
    );
  });
});
