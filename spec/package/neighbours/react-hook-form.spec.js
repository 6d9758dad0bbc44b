import { expect } from 'chai';
import { buildSync } from 'esbuild';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { runTsc } from '../../support/compile.js';
import { launchChromium } from '../chromium.js';
import { createProject, tarball } from '../outside.js';

const PACKAGES = [
  'react@19.3.1',
  'react-dom@19.3.1',
  '@types/react@19.3.4',
  'react-hook-form@7.94.0',
  '@hookform/resolvers@7.0.22',
  '@standard-schema/spec@1.1.0',
];
const recipe = readFileSync('docs/recipes/validation/react-hook-form.tsx', 'utf8');

const MAIN = `
  import { createRoot } from 'react-dom/client';
  import { Booking, BookingForm, Guest } from './form';
  const onBook = (booking) => {
    const isInstance = booking instanceof Booking && booking.guest instanceof Guest && booking.arrival instanceof Date;
    document.title = JSON.stringify({ isInstance, ...booking });
  };
  createRoot(document.querySelector('main')).render(<BookingForm onBook={onBook} />);`;

describe('the recipe for react-hook-form', () => {
  let folder, browser, page;
  before(async () => {
    const files = {
      'form.tsx': recipe,
      'misspelt.tsx': recipe.replace("'guest.email'", "'guest.mail'"),
      'main.jsx': MAIN,
    };
    ({ folder } = createProject([tarball, ...PACKAGES], files));
    const entryPoints = [join(folder, 'main.jsx')];
    const options = { entryPoints, bundle: true, jsx: 'automatic', target: 'es2022', write: false };
    browser = await launchChromium();
    page = await browser.newPage({ viewport: { width: 720, height: 360 } });
    await page.setContent('<main></main>');
    await page.addScriptTag({ content: buildSync(options).outputFiles[0].text });
  });
  after(() => browser?.close());

  async function submit(values) {
    for (const [label, text] of Object.entries(values)) await page.getByLabel(label).fill(text);
    await page.getByRole('button').click();
  }

  it('compiles, and not with a misspelt input', async () => {
    const check = (file) =>
      runTsc('tsc7', join(folder, 'check.json'), [join(folder, file)], {
        jsx: 'react-jsx',
        module: 'preserve',
        types: [],
        noEmit: true,
      });
    await check('form.tsx');
    expect(await check('misspelt.tsx').catch(String)).to.include('"guest.mail"');
  });

  it('tells a visitor in Chromium what is wrong, and then submits an instance', async () => {
    await submit({ Email: 'ada', Nights: '1.5', Children: 'two', Voucher: 'abc', Password: 'short' });
    await page.getByRole('alert').first().waitFor();
    await page.screenshot({ path: '.build/react-hook-form.png' });
    expect(await page.getByRole('alert').allInnerTexts()).to.eql([
      'must not be empty',
      'must be an email address',
      'is required',
      'must be a whole number',
      'expected a number, got "two"',
      'must be four capital letters',
      'must have at least 8 characters',
    ]);

    const good = {
      Name: 'Ada',
      Email: 'ada@example.com',
      Arrival: '2026-04-03',
      Nights: '2',
      Password: 'long enough',
    };
    await submit({ ...good, Children: '', Voucher: '' });
    await page.waitForFunction('document.title');
    expect(JSON.parse(await page.title())).to.eql({
      isInstance: true,
      guest: { name: 'Ada', email: 'ada@example.com' },
      arrival: '2026-04-03T00:00:00.000Z',
      nights: 2,
      children: 0,
      password: 'long enough',
    });
  });
});
