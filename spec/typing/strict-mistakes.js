// The mistakes that `declared-fields/strict` refuses, for every compiler that the tests run.
import { expect } from 'chai';

const HEAD = `import { codec, DataClass, enumOf, Field, ItemId, mapOf, nullable, recordOf, setOf } from 'declared-fields/strict';
enum Role { Admin = 'admin', Guest = 'guest' }
enum Tone { Low, High }
class Animal { legs = 4 }
class Dog extends Animal { barks = true }
declare const text: { '~standard': { version: 1; vendor: string; validate(value: unknown): unknown; types?: { output: string } } };`;

const types = (reads, is) => `{ 'the declared type reads': ${reads}; 'but the property is': ${is}; }`;

/** What the error says, and the members that get it. */
const MEMBERS = [
  [
    'Write the type, as in @Field(String)',
    "@Field() name = ''",
    "@Field name = ''",
    '@Field({ required: true }) name!: string',
    "@Field({ transient: false }) name = ''",
    "@Field() private name = ''",
    "@Field() accessor name = ''",
    "@Field() get name() { return '' }",
    '@ItemId() id = 1',
    '@ItemId id = 1',
  ],
  [
    'The property is optional: add { required: false }',
    '@Field(String) bio?: string',
    '@Field(String, { min: 1 }) bio: string | undefined',
    '@Field({ type: Dog }) dog?: Dog',
    '@Field(nullable(String)) bio?: string | null',
    '@Field(Object) extra?: { a: 1 }',
    '@Field(text) bio?: string',
    '@Field(Date, { decode: false }) at?: Date',
    '@Field(String) accessor bio: string | undefined',
    '@ItemId(Number) id?: number',
  ],
  [
    'The property allows null: use nullable(Type) there',
    '@Field(String) bio!: string | null',
    '@Field(String, { required: false }) bio?: string | null',
    '@Field(() => Dog) dog!: Dog | null',
    '@Field([String]) tags!: string[] | null',
    '@Field([String]) tags!: (string | null)[]',
    '@Field(nullable([[Date]])) days!: (Date | null)[][] | null',
    '@Field(setOf(Number)) set!: Set<number | null>',
    '@Field(mapOf(Dog)) map!: Map<string, Dog | null>',
    '@Field(recordOf(String)) record!: Record<string, string | null>',
    '@Field(String) get bio(): string | null { return null }',
  ],
  [
    'The property allows only some values: use enumOf(Enum) or enumOf([...])',
    '@Field(String) role!: Role',
    "@Field(String) readonly kind = 'circle'",
    "@Field(String) plan!: 'a' | 'b'",
    '@Field(Number) tone!: Tone',
    '@Field(Number) size!: 1 | 2',
    '@Field([String]) roles!: Role[]',
    '@Field([Number]) tones!: Tone[]',
    '@Field(setOf(Number)) tones!: Set<Tone>',
    '@Field(recordOf(Number)) tones!: Record<string, Tone>',
    '@Field(nullable(Number)) tone!: Tone | null',
    '@Field(mapOf(Dog)) map!: Map<Role, Dog>',
  ],
  [
    'An enum or a list of values is no type: use enumOf(...)',
    '@Field(Role) role!: Role',
    '@Field(Tone, { required: false }) tone?: Tone',
    '@Field([Role]) roles!: Role[]',
    '@Field(() => Role) role!: Role',
    "@Field(['a', 'b']) plan!: 'a' | 'b'",
    '@ItemId(Role) role!: Role',
  ],
  [
    types('string', 'number'),
    '@Field(String) age = 1',
    '@Field(text) age = 1',
    '@ItemId(String) id = 1',
    '@Field(String) static age = 1',
    '@Field(String, { transient: true }) age = 1',
    '@Field(String) accessor age = 1',
    '@Field(String) get age() { return 1 }',
  ],
  [types('Animal', 'Dog'), '@Field(Animal) pet!: Dog'],
  [types('Dog', 'Animal'), '@Field(Dog) pet!: Animal'],
  [types('string', 'string | number'), '@Field(String) id!: string | number'],
  [types('string', 'unknown'), '@Field(String) id!: unknown'],
  [types('unknown[]', 'string'), '@Field([Object]) list!: string'],
  [types('[number, number]', 'number[]'), '@Field(codec<[number, number]>(null!)) point!: number[]'],
  [types('string', 'string & { brand: "id"; }'), "@Field(String) id!: string & { brand: 'id' }"],
  [types('string', '`id-${string}`'), '@Field(String) id!: `id-${string}`'],
  [types('number', 'number & { unit: "m"; }'), "@Field(Number) length!: number & { unit: 'm' }"],
  [types('boolean', 'true'), '@Field(Boolean) agreed!: true'],
  [types('string | null', 'string'), '@Field(nullable(String)) bio!: string'],
  [types('"a"', 'string'), "@Field(enumOf(['a'])) plan!: string"],
  [types('Tone', 'number'), '@Field(enumOf(Tone)) tone!: number'],
  [types('Tone[]', 'number[]'), '@Field([enumOf(Tone)]) tones!: number[]'],
  [types('Role', 'Role.Admin'), '@Field(enumOf(Role)) role!: Role.Admin'],
  [types('string[]', 'string'), '@Field([String]) tags!: string'],
  [types('string[]', 'Set<string>'), '@Field([String]) tags!: Set<string>'],
  [types('Set<string>', 'string[]'), '@Field(setOf(String)) tags!: string[]'],
  [types('number[]', '[number, number]'), '@Field([Number]) point!: [number, number]'],
  [types('Animal[]', 'Dog[]'), '@Field([Animal]) pets!: Dog[]'],
  [types('Record<string, number>', '{ a: number; }'), '@Field(recordOf(Number)) counts!: { a: number }'],
  [
    'integer does not fit a string. Use min, max, pattern or format',
    '@Field(String, { integer: true }) name!: string',
    '@Field([String], { each: { integer: true } }) names!: string[]',
    '@Field({ type: nullable(String), integer: true }) name!: string | null',
  ],
  [
    'pattern does not fit a number. Use min, max or integer',
    '@Field(Number, { pattern: /1/ }) age!: number',
    '@Field(mapOf([Number]), { each: { each: { pattern: /1/ } } }) map!: Map<string, number[]>',
  ],
  [
    'format does not fit a collection. Use min or max, or put it in each',
    "@Field([String], { format: 'email' }) emails!: string[]",
    "@Field(setOf(String), { format: 'email' }) emails!: Set<string>",
  ],
  [
    'min does not fit this type. Rules are for String, Number and collections',
    '@Field(Date, { min: 1 }) at!: Date',
    '@Field(Object, { required: false, min: 1 }) any?: string',
    '@Field(BigInt, { min: 1 }) big!: bigint',
    '@Field(Object, { min: 1 }) any!: string',
    '@Field(text, { min: 1 }) name!: string',
    '@Field(nullable(enumOf(Tone)), { min: 1 }) tone!: Tone | null',
    '@Field(codec({ encode: (text: string) => text, decode: String }), { min: 1 }) name!: string',
    '@Field([Dog], { each: { min: 1 } }) dogs!: Dog[]',
  ],
  [
    'each does not fit a string. Use min, max, pattern or format',
    '@Field(String, { each: {} }) name!: string',
    '@Field(String, { integer: true, each: {} }) name!: string',
  ],
  [
    types('Record<string, number>', 'Record<Role, number>'),
    '@Field(recordOf(Number)) counts!: Record<Role, number>',
  ],
  [
    'The type may give undefined: add ? to the property, or { required: false } if it has a default',
    '@Field(codec<string | undefined>(null!)) bio!: string',
  ],
  ['There is no option requierd', '@Field(String, { min: 1, requierd: false }) name!: string'],
  ['There is no rule required', '@Field([String], { each: { min: 1, required: true } }) names!: string[]'],
];

const CHECKS = [
  "check: () => 'is wrong'",
  "check: ({ age }) => age > 0 || 'is too young'",
  'check({ age }) { if (age < 0) return `is ${age}` }',
];

const MISTAKES = [
  ...MEMBERS.flatMap(([says, ...members]) => members.map((member) => ({ says, decorator: '', member }))),
  ...CHECKS.map((check) => ({
    says: 'Text from check refuses nothing: throw an error, or return a boolean or nothing',
    decorator: `@DataClass({ ${check} })`,
    member: 'age = 1',
  })),
  {
    says: 'A check cannot wait: make it synchronous',
    decorator: '@DataClass({ async check() {} })',
    member: 'age = 1',
  },
];

/** A module with one mistake a line. */
export const mistakes = [
  HEAD,
  ...MISTAKES.map(({ decorator, member }, index) => `${decorator} export class C${index} { ${member} }`),
].join('\n');

/** Takes what tsc printed for that module. Each mistake must have one error, of one line, that has its text. */
export function expectOneErrorEach(report) {
  const errors = errorsIn(report);
  const firstLine = HEAD.split('\n').length + 1;
  const amiss = MISTAKES.flatMap((mistake, index) => {
    const own = errors.filter((error) => error.includes(`.ts(${firstLine + index},`));
    const isRight = own.length === 1 && own[0].includes(mistake.says) && !own[0].includes('\n');
    return isRight ? [] : [`${mistake.decorator}${mistake.member}\n${own.join('\n')}`];
  });
  expect(amiss.length, amiss.join('\n\n')).to.equal(0);
  expect(errors).to.have.length(MISTAKES.length);
}

/** The errors in what tsc printed, each with its further lines. */
export function errorsIn(report) {
  return report
    .trim()
    .split(/\n(?=\S)/)
    .filter((error) => error.includes('error TS'));
}
