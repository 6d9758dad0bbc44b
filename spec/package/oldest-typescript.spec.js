import { expect } from 'chai';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { write } from '../support/compile.js';
import { expectOneErrorEach, mistakes } from '../typing/strict-mistakes.js';
import { createProject, tarball } from './outside.js';

const read = (file) => readFileSync(file, 'utf8');

/** The NestJS entries are left out: their declarations need NestJS installed. */
const entries = Object.keys(JSON.parse(read('package.json')).exports).filter(
  (entry) => !['./package.json', './nestjs', './nestjs/swagger'].includes(entry),
);

/** The typing specs, less those that import another library, which may need a newer compiler. */
const specs = readdirSync('spec/typing')
  .filter((file) => file.endsWith('.ts'))
  .map((file) => [file, read(`spec/typing/${file}`)])
  .filter(([, text]) => !/ from '(?!declared-fields|\.)/.test(text));

describe('TypeScript 5.0, the oldest that docs/reference/compilers.md names', () => {
  let project;
  before(() => {
    project = createProject([tarball, 'typescript@5.0.4'], {
      ...Object.fromEntries(specs),
      'wrong/mistakes.ts': mistakes,
      'entries.ts': entries.map((entry) => `import 'declared-fields${entry.slice(1)}';`).join('\n'),
    });
  });

  for (const resolution of [['node16'], ['commonjs', '--moduleResolution', 'node10']]) {
    it(`names the types of a library's exports by our entry points, under ${resolution.at(-1)}`, () => {
      const file = join(project.folder, 'library/index');
      write(
        `${file}.ts`,
        `import { defineAnnotation, Field, fields, nullable } from 'declared-fields/strict';
        import { Inject } from 'declared-fields/inject';
        export class User { @Field(String) name = '' }
        export const all = [defineAnnotation<string>('Label'), Field(String), nullable(Date), fields(User), Inject(User)] as const;`,
      );
      const flags = ['--strict', '--declaration', '--target', 'es2022', '--module', ...resolution];
      project.node('node_modules/typescript/bin/tsc', ...flags, `${file}.ts`);
      expect(read(`${file}.d.ts`))
        .to.include('import("declared-fields/strict").Annotation<string, unknown, string>')
        .and.not.include('/dist/');
    });
  }

  for (const protocol of ['legacy', 'standard']) {
    function check(include) {
      const compilerOptions = {
        target: 'es2022',
        lib: ['es2022'],
        module: 'node16',
        strict: true,
        noEmit: true,
        skipDefaultLibCheck: true,
        types: [],
        experimentalDecorators: protocol === 'legacy',
      };
      write(join(project.folder, 'tsconfig.json'), JSON.stringify({ compilerOptions, include }));
      return project.node('node_modules/typescript/bin/tsc');
    }

    it(`reads the declarations, and infers and refuses what it should, ${protocol} decorators`, () => {
      expect(check(['*.ts'])).to.equal('');
    });

    it(`gives one error for each mistake under /strict, ${protocol} decorators`, () => {
      let report = '';
      try {
        check(['wrong']);
      } catch (error) {
        report = error.cause.stdout;
      }
      expectOneErrorEach(report);
    });
  }
});
