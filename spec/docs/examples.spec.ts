import { expect } from 'chai';
import { format } from 'node:util';
import { RECIPES } from '../support/recipes.js';
import { canCompile, isMeantFor, setup } from '../support/setups.js';

const TOUR = 'docs/recipes/tour/countries.ts';

describe('the recipes', () => {
  const load = (file) => import(`../../${file.replace(/ts$/, 'js')}`);
  const files = RECIPES.filter((each) => each.endsWith('.ts') && isMeantFor(each, setup));

  for (const file of files.filter((each) => each !== TOUR)) {
    it(`${file} passes its own assertions`, async function () {
      if (!canCompile(file, setup)) this.skip();
      await load(file);
    });
  }

  it('countries.ts prints the tour', async () => {
    const { log } = console;
    const lines = [];
    console.log = (...values) => lines.push(format(...values));
    await load(TOUR).finally(() => (console.log = log));
    expect(lines.join('\n'))
      .to.include('249 countries')
      .and.include('Country -> Place')
      .and.include('Nordics.Norway has the id NO')
      .and.include("CountryUpdate { name: 'Norge' }")
      .and.include("numeric: { type: 'string' }");
  });
});
