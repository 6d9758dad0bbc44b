// A new tsc checks 300 models of 15 fields, written as classes and as Zod schemas with their inferred types.
import { execFileSync } from 'node:child_process';
import { TSC, write } from '../support/compile.js';
import { median, report, row } from './measure.js';

const ROUNDS = Number(process.env.ROUNDS ?? 5);
const MODELS = 300;
const FOLDER = '.build/bench/checking';
const OPTIONS = {
  target: 'es2022',
  lib: ['es2022'],
  module: 'nodenext',
  types: [],
  strict: true,
  skipLibCheck: true,
  noEmit: true,
};

/** The arguments of `@Field`, the property, and the same in Zod. Each model has its own names, limits and choices. */
const fieldsOf = (n) => [
  ['Number, { integer: true }', `id${n}!: number`, 'z.number().int()'],
  [`String, { min: 1, max: ${n + 1} }`, `name${n}!: string`, `z.string().min(1).max(${n + 1})`],
  ["String, { format: 'email' }", `email${n}!: string`, 'z.email()'],
  ['String', `title${n}!: string`, 'z.string()'],
  ['String', `city${n}!: string`, 'z.string()'],
  ['String, { required: false }', `bio${n}?: string`, 'z.string().optional()'],
  ['nullable(String)', `note${n}!: string | null`, 'z.string().nullable()'],
  ['Number', `price${n}!: number`, 'z.number()'],
  ['Number, { min: 0 }', `count${n}!: number`, 'z.number().min(0)'],
  ['Boolean', `active${n}!: boolean`, 'z.boolean()'],
  ['Date', `created${n}!: Date`, 'z.date()'],
  ['[String]', `tags${n}!: string[]`, 'z.array(z.string())'],
  [`enumOf(['new', 'done${n}'])`, `state${n}!: 'new' | 'done${n}'`, `z.enum(['new', 'done${n}'])`],
  [`Model${n >> 1}`, `owner${n}!: Model${n >> 1}`, `Model${n >> 1}`],
  [`[Model${n >> 2}]`, `parts${n}!: Model${n >> 2}[]`, `z.array(Model${n >> 2})`],
];

const nameOf = (property) => /^\w+/.exec(property)[0];
const classOf = (n) =>
  `@DataClass export class Model${n} {
    ${fieldsOf(n)
      .map(([args, property]) => `@Field(${args}) ${property};`)
      .join('\n')}
  }`;
const schemaOf = (n) =>
  `export const Model${n} = z.object({
    ${fieldsOf(n)
      .map(([, property, schema]) => `${nameOf(property)}: ${schema},`)
      .join('\n')}
  });
  export type Model${n} = z.infer<typeof Model${n}>;`;

/** Each model is used once, since the compiler does not work out an inferred type that nothing reads. */
const useOf = (n) => `export const label${n} = (model: Model${n}): string => model.name${n};`;

function program(name, head, modelOf) {
  const file = `${name}.ts`;
  const models = Array.from({ length: MODELS }, (_, index) => `${modelOf(index + 1)}\n${useOf(index + 1)}`);
  write(`${FOLDER}/${file}`, [head, ...models].join('\n'));
  return file;
}

const ours = program(
  'ours',
  "import { DataClass, enumOf, Field, nullable } from 'declared-fields/strict';\nclass Model0 {}",
  classOf,
);
const zod = program('zod', "import { z } from 'zod';\nconst Model0 = z.object({});", schemaOf);

/** Nanoseconds of CPU time, which other work on the machine disturbs less than the clock. An error of tsc throws. */
function timeOf(compiler, file, experimentalDecorators) {
  const project = `${FOLDER}/tsconfig.json`;
  write(project, JSON.stringify({ compilerOptions: { ...OPTIONS, experimentalDecorators }, files: [file] }));
  // TypeScript 7 works in a further process. The shell's `times` counts that too, and ends with `0m1.25s 0m0.10s`.
  const command = ['-c', '"$@" >&2 && times', 'sh', process.execPath, TSC[compiler], '-p', project];
  const printed = execFileSync('sh', command, { encoding: 'utf8', env: { ...process.env, LC_ALL: 'C' } });
  const [user, system] = [...printed.matchAll(/(\d+)m([\d.]+)s/g)]
    .slice(-2)
    .map(([, minutes, seconds]) => minutes * 60 + Number(seconds));
  return (user + system) * 1e9;
}

for (const compiler of Object.keys(TSC)) {
  const rounds = Array.from({ length: ROUNDS }, () => [
    timeOf(compiler, ours, true),
    timeOf(compiler, ours, false),
    timeOf(compiler, zod, false),
  ]);
  const [legacy, standard, baseline] = [0, 1, 2].map((index) => median(rounds.map((times) => times[index])));
  report([
    row(`${compiler} checks ${MODELS} classes, legacy decorators / Zod`, legacy, baseline, 1),
    row(`${compiler} checks ${MODELS} classes, standard decorators / Zod`, standard, baseline, 1),
  ]);
}
