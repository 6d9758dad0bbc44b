import { expect } from 'chai';
import { defineItems, Enum } from 'declared-fields';
import { fromPlain, toPlain } from 'declared-fields/serialize';
import { ModuleMocker } from 'jest-mock';
import sinon from 'sinon';

/** Each puts a value in a slot, and returns the way to undo that. */
const STUBBERS = {
  'sinon.stub().value': (owner, name, value) => sinon.stub(owner, name).value(value).restore,
  'sinon.stub().get': (owner, name, value) => sinon.stub(owner, name).get(() => value).restore,
  'sinon.replace': (owner, name, value) => (sinon.replace(owner, name, value), () => sinon.restore()),
  'jest.replaceProperty': (owner, name, value) =>
    new ModuleMocker(globalThis).replaceProperty(owner, name, value).restore,
};

const LOOKUPS = {
  getById: (Status) => Status.getById('OPEN'),
  getByName: (Status) => Status.getByName('OPEN'),
  values: (Status) => Status.values()[0],
  previous: (Status) => Status.DONE.previous(),
  fromPlain: (Status) => fromPlain(Status, 'OPEN'),
  name: (Status) => Status[Status.OPEN.name],
  toPlain: (Status) => Status[toPlain(Status.OPEN)],
};

function makeStatus() {
  class Status extends Enum {}
  defineItems(Status, Object.entries({ OPEN: new Status(), DONE: new Status() }));
  return Status;
}

for (const [tool, stub] of Object.entries(STUBBERS)) {
  describe(`a constant stubbed with ${tool}`, () => {
    afterEach(() => sinon.restore());

    for (const when of ['before', 'after']) {
      it(`${when} the first lookup is found, and so is the real one once it is restored`, () => {
        for (const [title, lookUp] of Object.entries(LOOKUPS)) {
          const Status = makeStatus();
          const [real, fake] = [Status.OPEN, new Status()];
          if (when === 'after') lookUp(Status);
          const restore = stub(Status, 'OPEN', fake);
          expect(lookUp(Status), title).to.equal(fake);
          restore();
          expect(lookUp(Status), title).to.equal(real);
          expect([real.name, real.ordinal, String(fake)]).to.eql(['OPEN', 0, '(unlisted Status)']);
        }
      });
    }

    it('may be another constant, which gets its own name back', () => {
      const Status = makeStatus();
      expect(Status.DONE.name).to.equal('DONE');
      const restore = stub(Status, 'OPEN', Status.DONE);
      expect(Status.DONE.name).to.equal('OPEN');
      restore();
      expect(Status.DONE.name).to.equal('DONE');
    });
  });
}
