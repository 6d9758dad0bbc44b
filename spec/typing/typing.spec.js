import { expect } from 'chai';
import { readdirSync } from 'node:fs';
import { resolve } from 'node:path';
import ts from 'typescript';
import { runTsc, TSC, write } from '../support/compile.js';
import { RECIPES } from '../support/recipes.js';
import { canCompile, SETUPS } from '../support/setups.js';

const sources = (folder) =>
  readdirSync(folder)
    .filter((file) => file.endsWith('.ts'))
    .map((file) => `${folder}/${file}`);

describe('types', () => {
  for (const setup of SETUPS.filter(({ compiler, usesDefine }) => compiler === 'tsc' && usesDefine)) {
    const check = (compiler, name, files) =>
      runTsc(compiler, `.build/types/${name}-${compiler}-${setup.protocol}.json`, files, {
        noEmit: true,
        experimentalDecorators: setup.protocol === 'legacy',
      });

    for (const compiler of Object.keys(TSC)) {
      it(`infer and refuse what they should under ${compiler}, ${setup.protocol} decorators`, () =>
        check(compiler, 'spec', sources('spec/typing')));
    }

    it(`say that a type contradicts its property, ${setup.protocol} decorators`, async () => {
      write(
        '.build/types/wrong.ts',
        "import { Field } from 'declared-fields'; export class A { @Field(String) x = 1 }",
      );
      const report = await check('tsc7', 'wrong', ['.build/types/wrong.ts']).catch((error) => error.message);
      expect(report).to.include('the type option contradicts the type of the property');
    });

    it(`accept every example, ${setup.protocol} decorators`, () =>
      check(
        'tsc7',
        'examples',
        RECIPES.filter((file) => file.endsWith('.ts') && canCompile(file, setup)),
      ));
  }
});

describe("a consumer's older lib", () => {
  for (const lib of ['es2015', 'es2019']) {
    it(`leaves the types right: ${lib}`, () => {
      const file = '.build/types/older-lib.ts';
      write(
        file,
        `import { Field } from 'declared-fields';
        import { fromPlain, setOf } from 'declared-fields/serialize';
        import { typeOf } from '../../spec/typing/same-type.js';
        class User { @Field(Date) born?: Date; @Field(setOf(String)) tags = new Set<string>() }
        typeOf(fromPlain([User], [])).is<User[]>();
        typeOf(fromPlain(Date, '')).is<Date>();`,
      );
      const options = { noEmit: true, lib: [lib], types: [], skipLibCheck: false };
      return runTsc('tsc7', `.build/types/${lib}.json`, [file], options);
    });
  }
});

describe('a consumer without strictNullChecks', () => {
  for (const compiler of ['tsc5', 'tsc7']) {
    it(`can declare a data class: ${compiler}`, () => {
      const file = '.build/types/lax.ts';
      write(
        file,
        `import { Field, getPath, PartialClass, withFields } from 'declared-fields';
        import { DataClass, nullable, schemaOf, type Plain } from 'declared-fields/serialize';
        @DataClass({ construct: (values) => Object.assign(new User(), values) })
        class User { @Field(nullable(String)) bio: string | null; @Field([nullable(() => User)]) friends: User[] }
        class Update extends PartialClass(User) {}
        getPath(User, (user) => user.friends[0].bio).get(withFields(new User(), new Update()));
        export const wire: Plain<User> = { bio: null, friends: [] };
        schemaOf(User).typed<Plain<User>>();`,
      );
      return runTsc(compiler, `.build/types/lax-${compiler}.json`, [file], {
        noEmit: true,
        strict: false,
        experimentalDecorators: true,
        types: [],
      });
    });
  }
});

describe("an editor's rename", () => {
  const source = `
    import { fields, getPath, staticFields } from 'declared-fields';
    class Address { city = '' }
    class User { email = ''; address?: Address; static table = '' }
    fields(User).email;
    getPath(User, (o) => o.address.city);
    staticFields(User).table;`;
  const file = resolve('spec/typing/in-memory.ts');
  const service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => true,
    getScriptFileNames: () => [file],
    getScriptVersion: () => '1',
    getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(name === file ? source : ts.sys.readFile(name)),
    getCompilationSettings: () => ({ strict: true, module: ts.ModuleKind.NodeNext, types: [] }),
    getDefaultLibFileName: ts.getDefaultLibFilePath,
  });

  for (const name of ['email', 'address', 'city', 'table']) {
    it(`follows ${name} from its declaration to its use`, () => {
      const places = service.findRenameLocations(file, source.indexOf(name), false, false, {});
      expect(places.map(({ textSpan }) => textSpan.start)).to.have.members([
        source.indexOf(name),
        source.lastIndexOf(name),
      ]);
    });
  }
});
