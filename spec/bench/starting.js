// A new process loads a library, declares one model and reads one object.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { write } from '../support/compile.js';
import { median, report, row } from './measure.js';

const ROUNDS = 41;
const INPUT = "{ id: 7, email: 'ada@example.com' }";

const PROGRAMS = {
  ours: {
    imports: {
      'declared-fields': 'defineFields',
      'declared-fields/serialize': 'defineDataClass, fromPlain',
    },
    read: `fromPlain(defineDataClass(defineFields(class {}, { id: { type: Number }, email: { type: String } })), ${INPUT})`,
  },
  zod: { imports: { zod: 'z' }, read: `z.object({ id: z.number(), email: z.string() }).parse(${INPUT})` },
  nothing: { imports: {}, read: INPUT },
};

const LOADERS = {
  require: { ending: 'cjs', line: ([name, names]) => `const { ${names} } = require('${name}');` },
  import: { ending: 'mjs', line: ([name, names]) => `import { ${names} } from '${name}';` },
};

function timeOf(file) {
  const start = process.hrtime.bigint();
  // Without the environment, whose NODE_OPTIONS or extra certificates would slow each start.
  const printed = execFileSync(process.execPath, [file], { encoding: 'utf8', env: {} });
  const time = Number(process.hrtime.bigint() - start);
  assert.equal(printed, 'ada@example.com\n');
  return time;
}

report(
  Object.entries(LOADERS).flatMap(([loader, { ending, line }]) => {
    const files = Object.entries(PROGRAMS).map(([name, { imports, read }]) => {
      const file = `.build/bench/starting/${name}.${ending}`;
      write(file, `${Object.entries(imports).map(line).join('\n')}\nconsole.log(${read}.email);`);
      return file;
    });
    const rounds = Array.from({ length: ROUNDS }, () => files.map(timeOf));
    const [ours, zod, nothing] = files.map((_, index) => median(rounds.map((times) => times[index])));
    return [
      row(
        `${loader} and read one object / Zod, without Node's own start`,
        ours - nothing,
        zod - nothing,
        0.35,
      ),
      row('the same, the whole process', ours, zod),
      row('a process that loads nothing', nothing, zod),
    ];
  }),
);
