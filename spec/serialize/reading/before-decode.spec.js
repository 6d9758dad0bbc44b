import { expect } from 'chai';
import { fromPlain, patch } from 'declared-fields/serialize';
import { model } from '../../support/classes.js';

describe('beforeDecode', () => {
  const adding = (step) => (plain) => ({ ...plain, steps: [...(plain.steps ?? []), step] });

  it('runs in a patch for each object that is built anew, and for none that is merged into', () => {
    const Part = model(class {}, { steps: [String] }, { strict: false, beforeDecode: adding('part') });
    const Whole = model(
      class {},
      { parts: [Part], old: Part, added: Part, steps: [String] },
      { strict: false, beforeDecode: adding('whole') },
    );
    const { parts, old, added, steps } = patch(fromPlain(Whole, { old: {} }), {
      parts: [{}],
      old: { steps: ['given'] },
      added: {},
    });
    expect([parts[0].steps, old.steps, added.steps, steps]).to.eql([
      ['part'],
      ['given'],
      ['part'],
      ['whole'],
    ]);
  });

  it('runs for a tagged class from its base down, whichever class the call names', () => {
    const Base = model(class {}, { steps: [String] }, { tagKey: 'kind', beforeDecode: adding('base') });
    const Middle = model(class extends Base {}, {}, { beforeDecode: adding('middle') });
    const Quiet = model(class extends Middle {}, {}, {});
    const Sub = model(class extends Quiet {}, {}, { tag: 'sub', beforeDecode: adding('sub') });
    for (const type of [Base, Middle, Quiet, Sub])
      expect(fromPlain(type, { kind: 'sub' }).steps).to.eql(['base', 'middle', 'sub']);
  });
});
