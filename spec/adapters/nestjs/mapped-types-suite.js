import { expect } from 'chai';
import { expectError } from '../../support/errors.js';

/** The tests of NestJS's mapped types that need no server. `main` gives the compiled module of the app in app/. */
export function describeMappedTypes(main) {
  for (const name of ['@nestjs/mapped-types', '@nestjs/swagger']) {
    describe(`the mapped types of ${name}`, () => {
      let defineFields, fromPlain, PartialClass, PickClass, OmitClass, FieldsPipe;
      let PartialType, PickType, OmitType, IntersectionType, Dto;
      before(() => {
        ({ defineFields, fromPlain, PartialClass, PickClass, OmitClass, FieldsPipe } = main());
        ({ PartialType, PickType, OmitType, IntersectionType } = main().makers[name]);
        Dto = withFields(class Dto {});
      });

      class Foreign {
        other = 1;
      }
      const withFields = (owner) => defineFields(owner, { a: { type: String }, b: { type: Number } });
      const extended = (Base) => defineFields(class Edit extends Base {}, { extra: { type: String } });
      const piped = (metatype, body) => new FieldsPipe().transform(body, { type: 'body', metatype });
      const expectLost = (action, field) =>
        expectError(action, 'BAD_DECLARATION', `has lost ${field}`, 'PartialClass');

      it('are refused by the pipe and by fromPlain, with the first field that is lost', () => {
        for (const [Mapped, field] of [
          [PartialType(Dto), 'Dto.a'],
          [PickType(Dto, ['b']), 'Dto.b'],
          [OmitType(Dto, ['a']), 'Dto.b'],
          [IntersectionType(Foreign, Dto), 'Dto.a'],
          [PartialType(OmitType(IntersectionType(Dto, Foreign), ['a'])), 'Dto.b'],
          [PartialType(PickClass(Dto, ['b'])), 'PickDto.b'],
          [PartialType(class extends Dto {}), 'Dto.a'],
        ]) {
          for (const Edit of [Mapped, class extends Mapped {}, extended(Mapped)]) {
            expectLost(() => piped(Edit, {}), field);
            expectLost(() => fromPlain(Edit, {}), field);
          }
        }
      });

      it('are refused as the type of a field, and as the source of a derived class', () => {
        const Edit = extended(PartialType(Dto));
        expectLost(() => fromPlain(defineFields(class {}, { edits: { type: [Edit] } }), {}), 'Dto.a');
        expectLost(() => PartialClass(OmitType(Dto, ['b'])), 'Dto.a');
        expectLost(() => OmitClass(Edit, ['a']), 'Dto.a');
      });

      it('are read once each field that they name is declared', () => {
        const given = { a: 'x', b: 1 };
        const read = (Edit) => ({ ...piped(Edit, given) });
        expect(read(PartialClass(Dto, { extends: PartialType(Dto) }))).to.eql(given);
        expect(read(PickClass(Dto, ['b'], { extends: PickType(Dto, ['b']) }))).to.eql({ b: 1 });
        expect(read(withFields(class extends PartialType(Dto) {}))).to.eql(given);
        const Omitted = OmitClass(Dto, ['b'], { extends: OmitType(Dto, ['b']) });
        expect(read(PartialClass(Omitted, { extends: PartialType(Omitted) }))).to.eql({ a: 'x' });
        expectLost(() => read(PickClass(Dto, ['b'], { extends: PartialType(Dto) })), 'Dto.a');
      });

      it('are left alone when they take no declared field', () => {
        const body = { other: 2 };
        for (const Mapped of [PartialType(Foreign), PickType(IntersectionType(Dto, Foreign), ['other'])]) {
          expect(piped(class extends Mapped {}, body)).to.equal(body);
          expect({ ...fromPlain(extended(Mapped), { extra: 'x' }) }).to.eql({ other: 1, extra: 'x' });
        }
      });

      it('are seen through a source that freezes itself, and leave no trace', () => {
        const { getOwnPropertyNames } = Object;
        class Frozen {
          constructor() {
            Object.getOwnPropertyNames(Object.freeze(this)).filter(Boolean).filter(Boolean);
          }
        }
        expectLost(() => piped(PickType(withFields(Frozen), ['b']), {}), 'Frozen.b');
        expect(Object.getOwnPropertyNames).to.equal(getOwnPropertyNames);
      });

      it('are refused by the pipe when their source cannot be built, unless a derived class brings the fields', () => {
        class Built {
          constructor({ a }) {
            this.a = a;
          }
        }
        const Mapped = PartialType(withFields(Built));
        for (const Edit of [Mapped, extended(Mapped), PickType(Mapped, ['a'])])
          expectError(() => piped(Edit, {}), 'BAD_DECLARATION', 'without arguments', 'PartialClass');
        expect({ ...piped(PartialClass(Built, { extends: Mapped }), { a: 'x' }) }).to.eql({ a: 'x' });
      });

      it('cause no other class to be built', () => {
        let count = 0;
        class PartialPayment {
          id = count++;
        }
        expect(piped(PartialPayment, 'body')).to.equal('body');
        expect(fromPlain(extended(PartialPayment), {}).id).to.equal(0);
      });
    });
  }
}
