// `npm run bench` measures everything, and `npm run bench -- reflecting` one part. Each part gets a process of its own.
import { execFileSync } from 'node:child_process';
import { cpus } from 'node:os';

const FLAGS = {
  // Otherwise V8 now and then tenures the hand-written code's object literals, which flatters every library.
  serializing: ['--no-allocation-site-pretenuring'],
  calls: ['--no-allocation-site-pretenuring'],
  rules: ['--no-allocation-site-pretenuring'],
  'reading-growth': ['--expose-gc'],
  scaling: ['--expose-gc'],
  reflecting: [],
  'enum-growth': [],
  comparing: [],
  schemas: ['--expose-gc'],
  nestjs: [],
  starting: [],
  checking: [],
  size: [],
};

const chosen = process.argv.slice(2);
console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}`);
for (const part of chosen.length > 0 ? chosen : Object.keys(FLAGS)) {
  if (!Object.hasOwn(FLAGS, part))
    throw new Error(`There is no part "${part}". Use ${Object.keys(FLAGS).join(', ')}.`);
  console.log(`\n${part}`);
  execFileSync(process.execPath, [...FLAGS[part], `spec/bench/${part}.js`], { stdio: 'inherit' });
}
