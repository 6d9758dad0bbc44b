import { expect } from 'chai';
import { getDeclaredFields, getField, getFields } from 'declared-fields';
import { execFileSync } from 'node:child_process';
import { names } from '../support/errors.js';
import { SETUPS } from '../support/setups.js';

const fixture = (setup, name) =>
  new URL(`../../.build/${setup.name}/spec/decorators/fixtures/${name}.js`, import.meta.url);
const runModule = (code) =>
  execFileSync(process.execPath, ['--input-type=module', '-e', code], { encoding: 'utf8' });

describe('across compilers', () => {
  for (const baseSetup of SETUPS) {
    it(`a base from ${baseSetup.name} takes a child from every setup`, async () => {
      const { makeBase } = await import(fixture(baseSetup, 'lineage'));
      for (const childSetup of SETUPS) {
        const Base = makeBase();
        const Child = (await import(fixture(childSetup, 'lineage'))).makeChild(Base);
        expect(names(getFields(Child)), childSetup.name).to.eql(['id', 'code', 'own', 'table']);
        expect(names(getDeclaredFields(Child))).to.eql(['code', 'own']);
        expect(getField(Child, 'code').options).to.eql({ type: String, wireName: 'c', required: true });
        expect(names(getFields(Base))).to.eql(['id', 'code', 'table']);
      }
    });
  }

  for (const setup of SETUPS.filter(({ usesDefine }) => usesDefine)) {
    it(`either module of an import cycle can load first under ${setup.name}`, () => {
      const imports = [
        `import { Team } from '${fixture(setup, 'team')}';`,
        `import { Player } from '${fixture(setup, 'player')}';`,
      ];
      const check = `import { fields } from 'declared-fields';
        console.log(fields(Team).players.type[0] === Player, fields(Player).team.type === Team);`;
      expect(runModule(imports.join('') + check)).to.equal('true true\n');
      expect(runModule(imports.reverse().join('') + check)).to.equal('true true\n');
    });

    if (setup.emitsTypes) {
      it(`design:type is read under ${setup.name} in a program that never imports reflect-metadata`, () => {
        expect(runModule(`import '${fixture(setup, 'emitted-type')}';`)).to.equal('String\n');
      });
    }
  }
});
