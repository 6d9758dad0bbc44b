// Runs every *.spec.ts and every example under each compiler setup, and every *.spec.js once.
// A word in a file's name, such as `.emitted.` or `.integration.`, narrows its setups: see support/setups.js.
// `npm test -- swc-legacy once` runs only the jobs whose names hold one of the words.
import { execFile } from 'node:child_process';
import { cpSync, readdirSync, rmSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join, sep } from 'node:path';
import { compile } from './support/compile.js';
import { canCompile, isMeantFor, SETUPS } from './support/setups.js';

const NO_CODEGEN = '--disallow-code-generation-from-strings';
const list = (folder) =>
  readdirSync(folder, { recursive: true }).map((file) => join(folder, file).replaceAll(sep, '/'));
const files = [...list('spec'), ...list('docs/recipes')].filter(
  (file) => !/^spec\/(package|bench|released\/frozen)\//.test(file),
);
const sources = files.filter((file) => file.endsWith('.ts') && !file.startsWith('spec/typing/'));

async function inParallel(items, work) {
  const queue = [...items];
  const worker = async () => {
    while (queue.length > 0) await work(queue.shift());
  };
  await Promise.all(Array.from({ length: availableParallelism() }, worker));
}

// In two jobs, so that the properties, which take longest, do not hold up the rest.
const once = files.filter((file) => file.endsWith('.spec.js'));
const isProperty = (file) => /^spec\/laws\/|properties\.spec/.test(file);
const jobs = [
  { name: 'once, properties', specs: once.filter(isProperty), left: [] },
  { name: 'once', specs: once.filter((file) => !isProperty(file)), left: [] },
];
for (const setup of SETUPS) {
  const specs = sources.filter((file) => file.endsWith('.spec.ts') && isMeantFor(file, setup));
  jobs.push({
    name: setup.name,
    setup,
    specs: specs
      .filter((file) => canCompile(file, setup))
      .map((file) => `.build/${setup.name}/${file.slice(0, -2)}js`),
    left: specs.filter((file) => !canCompile(file, setup)),
  });
}
for (const job of jobs.filter(({ setup }) => !setup || (setup.compiler === 'tsc' && setup.usesDefine))) {
  // The serializer's properties switch between the two routes by themselves.
  const specs = job.specs.filter(
    (file) =>
      (file.includes('spec/serialize/') && !isProperty(file)) || /copy\/|transformable\.spec/.test(file),
  );
  if (specs.length > 0)
    jobs.push({ ...job, name: `${job.name} without code generation`, specs, left: [], flags: [NO_CODEGEN] });
}

const words = process.argv.slice(2);
const chosen = jobs.filter(({ name }) => words.length === 0 || words.some((word) => name.includes(word)));
if (chosen.length === 0)
  throw new Error(`No job is named like that. There are: ${jobs.map(({ name }) => name)}`);

// The specs that run once mix the output of all setups.
const needed = SETUPS.filter((setup) => chosen.some((job) => !job.setup || job.setup === setup));
await inParallel(needed, async (setup) => {
  const outDir = `.build/${setup.name}`;
  rmSync(outDir, { recursive: true, force: true });
  cpSync('spec/support', `${outDir}/spec/support`, { recursive: true });
  await compile(
    sources.filter((file) => isMeantFor(file, setup) && canCompile(file, setup)),
    setup,
    outDir,
  );
});

const total = { passing: 0, failing: 0, pending: 0 };
await inParallel(chosen, async ({ name, setup, specs, left, flags = [] }) => {
  const mocha = [
    'node_modules/mocha/bin/mocha.js',
    '--reporter=dot',
    '--timeout=120000',
    '--forbid-only',
    ...specs,
  ];
  const options = { env: { ...process.env, SETUP: setup?.name ?? '' }, maxBuffer: 2 ** 28 };
  const { error, output } = await new Promise((done) => {
    execFile(process.execPath, [...flags, ...mocha], options, (error, out, err) =>
      done({ error, output: out + err }),
    );
  });
  const count = (word) => Number(output.match(new RegExp(`(\\d+) ${word}`))?.[1] ?? 0);
  const counts = {
    passing: count('passing'),
    failing: count('failing') || Number(!!error),
    pending: count('pending'),
  };
  for (const word of Object.keys(total)) total[word] += counts[word];
  const skipped = left.length
    ? ` (cannot compile: ${left.map((file) => file.slice('spec/'.length, -'.spec.ts'.length)).join(', ')})`
    : '';
  console.log(
    `${error ? 'FAIL' : 'ok  '} ${name}: ${counts.passing} passing, ${counts.pending} pending${skipped}`,
  );
  if (error) console.log(output);
});

console.log(`${total.passing} passed, ${total.failing} failed, ${total.pending} skipped`);
process.exitCode = total.failing > 0 ? 1 : 0;
