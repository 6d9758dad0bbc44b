import { expect } from 'chai';
import * as mappedTypes from '@nestjs/mapped-types';
import * as swagger from '@nestjs/swagger';
import { Expose, instanceToPlain, plainToInstance, Type } from 'class-transformer';
import { IsEmail, validateSync } from 'class-validator';
import { defineFields, PartialClass, PickClass } from 'declared-fields';
import { Transformable } from 'declared-fields/class-transformer';
import { expectError } from '../../support/errors.js';

class Dto {
  email = '';
  password = 'hush';
}
defineFields(Dto, { email: { type: String, required: true }, password: { type: String, encode: false } });
IsEmail()(Dto.prototype, 'email');
Transformable(Dto);

for (const [library, { PartialType, PickType, OmitType, IntersectionType }] of Object.entries({
  mappedTypes,
  swagger,
})) {
  describe(`the mapped types of ${library}`, () => {
    const parents = {
      PartialType: () => PartialType(Dto),
      PickType: () => PickType(Dto, ['email', 'password']),
      OmitType: () => OmitType(Dto, ['email']),
      IntersectionType: () => IntersectionType(Dto, class Other {}),
      'PartialType of PickType': () => PartialType(PickType(Dto, ['password'])),
    };
    for (const [name, parent] of Object.entries(parents)) {
      it(`are refused with the way round: ${name}`, () => {
        class Edit extends parent() {}
        class Marked extends parent() {}
        class Extended extends parent() {}
        defineFields(Extended, { note: { type: String } });
        for (const Model of [parent(), Edit, Transformable(Marked), Transformable(Extended)]) {
          expectError(
            () => plainToInstance(Model, { password: 1 }),
            'BAD_DECLARATION',
            'has lost Dto.',
            'PartialClass',
          );
          expectError(() => instanceToPlain(new Model()), 'BAD_DECLARATION', 'has lost Dto.', 'PartialClass');
        }
      });
    }

    it('are refused inside a declared field', () => {
      class Edit extends PartialType(Dto) {}
      class Outer {}
      defineFields(Edit, { note: { type: String } });
      defineFields(Transformable(Outer), { edit: { type: Edit } });
      expectError(
        () => plainToInstance(Outer, {}),
        'BAD_DECLARATION',
        'Edit has lost Dto.email',
        'PartialClass',
      );
    });

    it("serve as the parent of a derived class, which so keeps class-validator's rules", () => {
      for (const Derived of [
        PartialClass(Dto, { extends: PartialType(Dto) }),
        PickClass(Dto, ['email'], { extends: PickType(Dto, ['email']) }),
      ]) {
        const Edit = Transformable(class extends Derived {});
        const edit = plainToInstance(Edit, { email: 'no address', other: 1 });
        expect([{ ...edit }, instanceToPlain(edit)]).to.eql([
          { email: 'no address' },
          { email: 'no address' },
        ]);
        expect(validateSync(edit)).to.have.length(1);
        expectError(() => plainToInstance(Edit, { email: 1 }), 'DECODE');
      }
    });

    it('keep working on a class that has not moved, whose @Type may have a discriminator', () => {
      class Old {}
      Expose()(Old.prototype, 'email');
      Type(() => Object, { discriminator: { property: 'kind', subTypes: [] } })(Old.prototype, 'password');
      class Half extends PartialType(Old) {}
      defineFields(Transformable(Half), { note: { type: String } });
      expect(instanceToPlain(plainToInstance(Half, { email: 'a', note: 'b' }))).to.eql({
        email: 'a',
        note: 'b',
      });
    });

    it('name PartialClass if the source is not marked and no field is left', () => {
      class Unmarked {}
      defineFields(Unmarked, { name: { type: String } });
      const Edit = Transformable(class extends PartialType(Unmarked) {});
      expectError(() => plainToInstance(Edit, {}), 'BAD_DECLARATION', 'PartialClass');
    });

    it('go unnoticed if no class is marked, or a bare PickType gets none of its keys', () => {
      class Unmarked {}
      defineFields(Unmarked, { name: { type: String } });
      expect({ ...plainToInstance(PartialType(Unmarked), { name: 1 }) }).to.eql({ name: 1 });
      expect(plainToInstance(PickType(Dto, ['email']), { other: 1 })).to.include({ other: 1 });
    });
  });
}
