import { expect } from 'chai';
import { readdirSync } from 'node:fs';
import { format } from 'node:util';
import { canCompile, isMeantFor, setup } from '../support/setups.js';

describe('docs/examples', () => {
  const load = (file) => import(`../../docs/examples/${file.replace(/ts$/, 'js')}`);
  const files = readdirSync('docs/examples').filter(
    (each) => each.endsWith('.ts') && isMeantFor(each, setup),
  );

  for (const file of files.filter((each) => each !== 'countries.ts')) {
    it(`${file} passes its own assertions`, async function () {
      if (!canCompile(file, setup)) this.skip();
      await load(file);
    });
  }

  it('countries.ts prints the tour', async () => {
    const { log } = console;
    const lines = [];
    console.log = (...values) => lines.push(format(...values));
    await load('countries.ts').finally(() => (console.log = log));
    expect(lines.join('\n'))
      .to.include('249 countries')
      .and.include('Country -> Place')
      .and.include('Nordics.Norway has the id NO')
      .and.include("CountryUpdate { name: 'Norge' }")
      .and.include("numeric: { type: 'string' }");
  });
});
