// `npm run bench` measures everything and redraws the chart. `npm run bench -- reflecting` measures one part.
import { writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { bundleOf } from '../support/bundle.js';
import { drawChart } from './chart.js';
import { reflecting } from './reflecting.js';
import { scaling } from './scaling.js';
import { serializing } from './serializing.js';

function size() {
  const ratio = bundleOf(['Field', 'getFields'], process.cwd()).gzipped / 1024;
  return [{ work: 'bundle of Field and getFields, gzipped', ratio, target: 8, unit: ' KB' }];
}

const chosen = process.argv.slice(2);
console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}`);
for (const [name, part] of Object.entries({ serializing, scaling, reflecting, size })) {
  if (chosen.length > 0 && !chosen.includes(name)) continue;
  const rows = await part();
  console.log(`\n${name}`);
  for (const { work, ratio, target, detail = '', unit = ' ×' } of rows) {
    const verdict = target === undefined ? '' : `${ratio <= target ? 'within' : 'OVER'} ${target}`;
    console.log(
      `  ${work.padEnd(76)}${(ratio.toFixed(2) + unit).padStart(9)}  ${verdict.padEnd(12)}${detail}`,
    );
  }
  if (part === serializing && chosen.length === 0)
    writeFileSync('docs/performance.svg', drawChart(rows.filter(({ library }) => library)));
}
