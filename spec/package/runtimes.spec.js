import { expect } from 'chai';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join, resolve } from 'node:path';
import { build } from 'vite';
import { launchChromium } from './chromium.js';
import { createProject, tarball } from './outside.js';

describe('where users run it', () => {
  it('a minified Vite bundle works in Chromium under a policy that forbids eval', async () => {
    const { folder } = createProject([tarball], {
      'tsconfig.json': '{ "compilerOptions": { "experimentalDecorators": true } }',
      'index.html': '<script type="module" src="/main.ts"></script>',
      'main.ts': `
        import { Enum, Field, getFields, ItemId } from 'declared-fields';
        import { fromPlain, toPlain } from 'declared-fields/serialize';
        class Size extends Enum { @ItemId('s') static SMALL = new Size() }
        class Entity { @ItemId(Number) id = 0 }
        class Shirt extends Entity { @Field([Size]) sizes = []; @Field(Date) at }
        let canEval = true;
        try { new Function('') } catch { canEval = false }
        const shirt = fromPlain(Shirt, { id: 1, sizes: ['s'], at: '2026-04-03' });
        const names = getFields(shirt).map((field) => field.name);
        document.title = JSON.stringify({ canEval, isMinified: Shirt.name !== 'Shirt', names, plain: toPlain(shirt) });`,
    });
    await build({ root: folder, logLevel: 'silent', configFile: false });
    const server = createServer(({ url }, response) => {
      const file = join(folder, 'dist', url.endsWith('.js') ? url : 'index.html');
      response.setHeader('content-type', url.endsWith('.js') ? 'text/javascript' : 'text/html');
      response.setHeader('content-security-policy', "default-src 'self'").end(readFileSync(file));
    }).listen(0, '127.0.0.1');
    await once(server, 'listening');
    let browser;
    try {
      browser = await launchChromium();
      const page = await browser.newPage();
      await page.goto(`http://127.0.0.1:${server.address().port}/`);
      expect(JSON.parse(await page.title())).to.eql({
        canEval: false,
        isMinified: true,
        names: ['id', 'sizes', 'at'],
        plain: { id: 1, sizes: ['s'], at: '2026-04-03T00:00:00.000Z' },
      });
    } finally {
      await browser?.close();
      server.close();
    }
  });

  it("Jest loads it as CommonJS, and it takes values from outside Jest's realm", () => {
    const { node } = createProject([tarball], {
      'user.test.js': `
        const { defineFields, equals } = require('declared-fields');
        const { fromPlain, toPlain } = require('declared-fields/serialize');
        test('round trip', () => {
          const User = defineFields(class {}, { at: { type: Date }, extra: { type: Object } });
          const plain = { at: '1970-01-01T00:00:00.000Z', extra: { list: [1] } };
          const foreign = require('v8').deserialize(require('v8').serialize({ ...plain, at: new Date(0) }));
          expect(foreign instanceof Object).toBe(false);
          expect(toPlain(fromPlain(User, foreign))).toStrictEqual(plain);
          expect(toPlain(foreign)).toStrictEqual(plain);
          expect(equals(fromPlain(User, plain), Object.assign(new User(), foreign))).toBe(true);
        });`,
    });
    const report = JSON.parse(node(resolve('node_modules/jest/bin/jest.js'), '--json', '--no-watchman'));
    expect(report).to.include({ success: true, numPassedTests: 1 });
  });

  it('two installed copies share fields, enums, types and errors', () => {
    const { node } = createProject([`one@file:${tarball}`, `two@file:${tarball}`], {
      'main.cjs': `
        const assert = require('node:assert/strict');
        const [one, two] = ['one', 'two'].map((name) => ({ ...require(name), ...require(name + '/serialize') }));
        assert.notEqual(one.Field, two.Field);
        class Size extends one.Enum {}
        two.defineItems(Size, [['S', new Size()]]);
        class Base {}
        class Child extends Base {}
        one.Field(one.setOf(Size))(Base.prototype, 'sizes');
        two.Field(Number)(Child.prototype, 'count');
        assert.equal(one.getFields(Child), two.getFields(Child));
        const child = two.fromPlain(Child, { sizes: ['S'], count: 1 });
        assert.ok(child.sizes.has(Size.S));
        assert.throws(() => one.fromPlain(Child, 1), (error) => error instanceof two.DecodeError && error instanceof two.FieldError);
        two.toPlain(child);
        one.defineFields(Base, { late: { type: String } });
        console.log(JSON.stringify(two.toPlain(Object.assign(child, { late: 'x' }))));`,
    });
    expect(node('main.cjs')).to.equal('{"sizes":["S"],"late":"x","count":1}');
  });

  it('two installed copies share the annotations of classes and methods', () => {
    const { node } = createProject([`one@file:${tarball}`, `two@file:${tarball}`], {
      'main.cjs': `
        const [one, two] = [require('one'), require('two')];
        const Table = one.defineClassAnnotation('Table', { inherited: false });
        const Hook = one.defineMethodAnnotation('Hook', { repeatable: true });
        class Base { save() {} }
        class Child extends Base {}
        one.getMethods(Child);
        two.annotate(Base, [Table('t')], { save: [Hook(1), Hook(2)] });
        console.log(JSON.stringify([one.getMethods(Child)[0] === two.getMethods(Child)[0], ...[one, two].map((copy) => [
          copy.annotationsOf(Base).getAnnotation(Table),
          copy.annotationsOf(Child).hasAnnotation(Table),
          copy.getMethods(Child)[0].getAnnotation(Hook),
        ])]));`,
    });
    expect(JSON.parse(node('main.cjs'))).to.eql([true, ['t', false, [1, 2]], ['t', false, [1, 2]]]);
  });

  it('10,000 dropped classes that were annotated, looked up and logged are all collected', () => {
    const { node } = createProject([tarball], {
      'main.mjs': `
        import assert from 'node:assert/strict';
        import { setTimeout } from 'node:timers/promises';
        import { inspect } from 'node:util';
        import * as library from 'declared-fields';
        import { defineDataClass } from 'declared-fields/serialize';
        const { annotate, annotationsOf, defineFields, getMethods, IntersectionClass } = library;
        const Table = library.defineClassAnnotation('Table');
        const Hook = library.defineMethodAnnotation('Hook');
        const Column = library.defineAnnotation('Column', { exposes: false, repeatable: true });
        const Base = annotate(class { save() {} }, [Table()], { save: [Hook()] });
        function use() {
          const Own = library.defineMethodAnnotation('Own');
          class Dropped extends Base { load() {} }
          const metadata = (Dropped[Symbol.metadata] = {});
          Hook(Dropped)(Dropped.prototype.load, { kind: 'method', name: 'load', static: false, private: false, metadata, addInitializer() {} });
          Table(Dropped)(Dropped);
          annotate(Dropped, [], { save: [Own()] });
          defineDataClass(defineFields(Dropped, { next: { annotations: [Column(Dropped)] } }));
          const Joined = IntersectionClass(Dropped, Dropped);
          assert.equal(annotationsOf(new Dropped()).getAnnotation(Table), Dropped);
          assert.equal(getMethods(Dropped, { annotatedWith: Hook })[1].getAnnotation(Hook), Dropped);
          assert.deepEqual([getMethods(Base, { annotatedWith: Own }), inspect(new Dropped())], [[], 'Dropped {}']);
          return [Dropped, Joined, Own].map((each) => new WeakRef(each));
        }
        const refs = Array.from({ length: 10_000 }, use).flat();
        const alive = () => refs.filter((ref) => ref.deref()).length;
        for (let turn = 0; turn < 20 && alive() > 0; turn++) {
          await setTimeout(10);
          gc();
        }
        console.log(refs.length, alive());`,
    });
    expect(node('--expose-gc', 'main.mjs')).to.equal('30000 0');
  });

  it('10,000 dropped classes that were listed and serialized are all collected', () => {
    const { node } = createProject([tarball], {
      'main.mjs': `
        import { setTimeout } from 'node:timers/promises';
        import { defineFields, defineItems, Enum, Field, fields, getFields } from 'declared-fields';
        import { fromPlain, toPlain } from 'declared-fields/serialize';
        const Base = defineFields(class {}, { id: { type: Number } });
        function use(n) {
          class Kind extends Enum {}
          defineItems(Kind, [['A', new Kind()]]);
          class Dropped extends Base {}
          const metadata = (Dropped[Symbol.metadata] = {});
          Field(() => [Dropped])(undefined, { kind: 'field', name: 'children', static: false, private: false, metadata, addInitializer() {} });
          Field(Kind)(Dropped.prototype, 'kind');
          const plain = toPlain(fromPlain([Dropped], [{ id: n, kind: 'A', children: [{}] }]));
          if (plain[0].children.length + getFields(Dropped).length + fields(Dropped).kind.name !== '4kind') throw new Error('unused');
          return [new WeakRef(Dropped), new WeakRef(Kind)];
        }
        const refs = Array.from({ length: 10_000 }, (_, n) => use(n)).flat();
        const alive = () => refs.filter((ref) => ref.deref()).length;
        for (let turn = 0; turn < 20 && alive() > 0; turn++) {
          await setTimeout(10);
          gc();
        }
        console.log(refs.length, alive());`,
    });
    expect(node('--expose-gc', 'main.mjs')).to.equal('20000 0');
  });
});
