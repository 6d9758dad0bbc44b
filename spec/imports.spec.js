import { expect } from 'chai';
import { ESLint } from 'eslint';
import { readdirSync, readFileSync } from 'node:fs';
import { basename, dirname, join, relative, sep } from 'node:path';
import ts from 'typescript';

describe('imports in lib/', () => {
  it('form no cycle', () => {
    const cleared = new Set();
    function visit(file, trail) {
      expect(trail, `a cycle through ${file}`).not.to.include(file);
      if (cleared.has(file)) return;
      for (const { fileName } of ts.preProcessFile(readFileSync(file, 'utf8')).importedFiles) {
        if (fileName.startsWith('.'))
          visit(join(dirname(file), fileName.replace(/js$/, 'ts')), [...trail, file]);
      }
      cleared.add(file);
    }
    for (const { module } of Object.values(JSON.parse(readFileSync('package.json', 'utf8')).exports))
      if (module) visit(join('lib', module.default.slice('./dist/esm/'.length).replace(/js$/, 'ts')), []);
    expect(cleared.size, 'every file is reached').to.equal(
      readdirSync('lib', { recursive: true }).filter((file) => file.endsWith('.ts')).length,
    );
  });

  it('never have to tell two files of one name apart', () => {
    const names = readdirSync('lib', { recursive: true })
      .filter((file) => file.endsWith('.ts'))
      .map((file) => basename(file));
    expect(names.filter((name, index) => name !== 'index.ts' && names.indexOf(name) !== index)).to.eql([]);
  });

  const refused = {
    'lib/serialize/converters/list.ts': [
      '../patching/merger.js',
      '../from-plain.js',
      '../../schema/schema-of.js',
      '../../index.js',
      'class-transformer',
    ],
    'lib/serialize/reading/draft.ts': ['../writing/entries.js', '../converters/list.js'],
    'lib/types/makers.ts': ['../serialize/call/run.js', '../reflect/lists.js'],
    'lib/instances/building.ts': ['../copy/clone.js'],
    'lib/language/maps.ts': ['../registry/layout.js'],
    'lib/adapters/inject/index.ts': [
      'class-transformer',
      '../../serialize/call/run.js',
      '../../schema/dialects.js',
    ],
  };
  for (const [filePath, imports] of Object.entries(refused)) {
    it(`are held to one direction by the linter in ${filePath}`, async () => {
      const allowed = `./${relative(dirname(filePath), 'lib/language/objects.js').replaceAll(sep, '/')}`;
      const code = [allowed.replace('./../', '../'), ...imports]
        .map((name) => `import '${name}';\n`)
        .join('');
      const [{ messages }] = await new ESLint().lintText(code, { filePath });
      expect(messages.map(({ ruleId, line }) => `${ruleId} ${line}`)).to.eql(
        imports.map((_, index) => `no-restricted-imports ${index + 2}`),
      );
    });
  }
});
