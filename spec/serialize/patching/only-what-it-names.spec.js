import { expect } from 'chai';
import { PartialClass } from 'declared-fields';
import { fromPlain, oneOf, patch, toPlain } from 'declared-fields/serialize';
import { make, model } from '../../support/classes.js';
import { expectError } from '../../support/errors.js';

describe('a refused patch, whose setter has raised a version', () => {
  const versioned = (isWritable) =>
    class Versioned {
      #version = 1;
      #title = 'old';
      get title() {
        return this.#title;
      }
      set title(text) {
        this.#title = text;
        (this.parent ?? this).#version++;
      }
      get version() {
        return this.#version;
      }
      static {
        const { get } = Object.getOwnPropertyDescriptor(this.prototype, 'version');
        if (isWritable)
          Object.defineProperty(this.prototype, 'version', {
            get,
            set(value) {
              this.#version = value;
            },
          });
      }
    };
  const declare = (owner) =>
    model(
      owner,
      { title: String, version: { type: Number, decode: false }, child: owner },
      { check: ({ title }) => title !== 'bad' },
    );

  it('puts that back, also in the object that holds the patched one', () => {
    const Page = declare(versioned(true));
    const page = new Page();
    page.child = make(Page, { parent: page });
    for (const data of [{ title: 'bad' }, { child: { title: 'bad' } }]) {
      expect(expectError(() => patch(page, data), 'DECODE').issues).to.have.lengthOf(1);
      expect([page.version, page.title, page.child.title]).to.eql([1, 'old', 'old']);
    }
  });

  it('names it if it has no setter', () => {
    expectError(
      () => patch(new (declare(versioned(false)))(), { title: 'bad' }),
      'DECODE',
      'Versioned.version changed and could not be put back',
    );
  });
});
