import { expect } from 'chai';
import { ESLint } from 'eslint';
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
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
    for (const entry of ['index', 'serialize/index', 'adapters/inject', 'adapters/class-transformer'])
      visit(join('lib', `${entry}.ts`), []);
    expect(cleared.size, 'every file is reached').to.equal(
      readdirSync('lib', { recursive: true }).filter((file) => file.endsWith('.ts')).length,
    );
  });

  it('are held to one direction by the linter', async () => {
    const code =
      "import '../registry/layout.js';\nimport '../objects/equals.js';\nimport 'class-transformer';\n";
    const [{ messages }] = await new ESLint().lintText(code, { filePath: 'lib/serialize/index.ts' });
    expect(messages.map(({ ruleId, line }) => `${ruleId} ${line}`)).to.eql([
      'no-restricted-imports 2',
      'no-restricted-imports 3',
    ]);
  });
});
