import { expect } from 'chai';
import { join } from 'node:path';
import { RELEASES } from '../released/releases.js';
import { runTsc } from '../support/compile.js';
import { createProject, tarball } from './outside.js';
import * as newerFeatures from './two-copies/newer-features.js';
import { packRelease } from './two-copies/pack-release.js';
import { programOf } from './two-copies/program.js';
import * as since010 from './two-copies/since-0.1.0.js';
import * as since020 from './two-copies/since-0.2.0.js';
import * as since030 from './two-copies/since-0.3.0.js';

/** A release runs its own scenarios and those of all before it, each with the roles both ways round. */
const ADDED = { '0.1.0': since010, '0.2.0': since020, '0.3.0': since030 };

/** The releases' tarballs. Building takes longest, so the first suite that runs builds them all at once. */
let tarballs;

for (const [index, release] of RELEASES.entries()) {
  const parts = RELEASES.slice(0, index + 1).map(({ version }) => ADDED[version]);
  const scenarios = Object.assign({}, ...[...parts, newerFeatures].map(({ SCENARIOS }) => SCENARIOS));
  const entryPoints = parts.flatMap(({ ENTRY_POINTS }) => ENTRY_POINTS);
  const neighbours = parts.flatMap(({ PACKAGES = [] }) => PACKAGES);

  describe(`${release.version} and today's package, installed side by side`, () => {
    let project;
    before(async () => {
      tarballs ??= await Promise.all(RELEASES.map(packRelease));
      const packages = [`released@file:${tarballs[index]}`, `today@file:${tarball}`, ...neighbours];
      project = createProject(packages, { 'main.mts': programOf(scenarios, entryPoints) });
    });

    for (const protocol of ['legacy', 'standard']) {
      describe(`${protocol} decorators`, () => {
        before(() =>
          runTsc('tsc7', join(project.folder, 'tsconfig.json'), [join(project.folder, 'main.mts')], {
            noCheck: true,
            types: [],
            experimentalDecorators: protocol === 'legacy',
          }),
        );

        for (const order of [
          ['released', 'today'],
          ['today', 'released'],
        ]) {
          describe(`loaded ${order.join(', then ')}`, () => {
            let runs;
            before(() => {
              runs = order.map((lead) => [lead, JSON.parse(project.node('main.mjs', ...order, lead))]);
            });

            for (const title of Object.keys(scenarios)) {
              it(title, () => {
                for (const [lead, outcomes] of runs)
                  expect(outcomes[title], `with ${lead} as one: ${outcomes[title]}`).to.equal('passed');
              });
            }
          });
        }
      });
    }
  });
}
