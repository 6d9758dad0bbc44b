import Ajv from 'ajv/dist/2020.js';
import { expect } from 'chai';
import { defineFields, Field, PartialClass } from 'declared-fields';
import { defineDataClass, jsonSchemaOf } from 'declared-fields/serialize';
import { transformSync } from 'esbuild';
import { z } from 'zod';

const named = (name, types) =>
  defineFields(
    { [name]: class {} }[name],
    Object.fromEntries(Object.entries(types).map(([key, type]) => [key, { type }])),
  );
const namesIn = (type, options) => {
  const { $defs, definitions } = jsonSchemaOf([type], options);
  return Object.keys($defs ?? definitions);
};

describe('the names of definitions', () => {
  it('lack the underscore that esbuild gives a class that refers to itself', () => {
    const source = `
      class Bough { @Field(() => [Bough]) boughs = []; static empty = new Bough() }
      result.Bough = Bough;`;
    const result = {};
    const { code } = transformSync(source, { loader: 'ts', target: 'es2020' });
    new Function('Field', 'result', code)(Field, result);
    expect(result.Bough.name).to.equal('_Bough');
    expect(namesIn(PartialClass(result.Bough))).to.eql(['PartialBough', 'Bough']);
  });

  it('keep an underscore that is meant', () => {
    const Given = defineDataClass(named('Given', { a: String }), { name: '_Given' });
    expect([Given, named('Pick_List', { a: String })].flatMap((each) => namesIn(each))).to.eql([
      '_Given',
      'Pick_List',
    ]);
  });

  it('tell apart names beyond ASCII, in the letters that OpenAPI allows', () => {
    const names = ['住所', '名前', 'Größe', '𠮷'].flatMap((name) => namesIn(named(name, { a: String })));
    expect(names).to.eql(['u4F4Fu6240', 'u540Du524D', 'Gru00F6u00DFe', 'u20BB7']);
  });

  it('are the same for each target, though a Standard Schema describes itself differently', () => {
    const Postbox = named('Postbox', { floor: z.number().nullable() });
    const Street = named('Street', { box: Postbox });
    for (const target of ['draft-2020-12', 'openapi-3.0', 'draft-07'])
      expect(namesIn(Street, { target })).to.eql(['Street', 'Postbox']);
  });

  it('are the same wherever a call enters a cycle', () => {
    const spokes = ['Spoke', 'Spoke', 'Rim'].map((name) => named(name, { hub: () => Hub }));
    const Hub = named('Hub', { ...spokes });
    for (const entry of [...spokes, Hub]) expect(namesIn(entry)).to.have.members(['Hub', 'Spoke', 'Rim']);
  });

  it('differ for two cycles that differ in one far member', () => {
    const ring = (type) => {
      const First = named('First', { next: () => Second });
      const Second = named('Second', { next: named('Third', { next: First, far: named('Far', { type }) }) });
      return First;
    };
    expect([String, Number, String].map((type) => namesIn(ring(type)).join())).to.eql([
      'First,Second,Third,Far',
      'First_2,Second_2,Third_2,Far_2',
      'First,Second,Third,Far',
    ]);
  });

  it('go to the class that is met first, and skip a name that is taken', () => {
    const Outer = named('Doll', { other: named('Doll_2', { a: Date }), inner: named('Doll', { a: String }) });
    const schema = jsonSchemaOf([Outer]);
    expect(Object.keys(schema.$defs)).to.eql(['Doll', 'Doll_2', 'Doll_3']);
    const accepts = new Ajv({ validateFormats: false }).compile(schema);
    expect(['a', 1].map((a) => accepts([{ inner: { a } }]))).to.eql([true, false]);
  });

  for (const side of ['input', 'output']) {
    it(`are given to a chain and a ring of 2,000 classes: ${side}`, () => {
      for (const end of ['Chain', 'Ring']) {
        const links = Array.from({ length: 2000 }, (_, index) =>
          named(`${end}${index}`, { next: () => links[index + 1] ?? (end === 'Ring' ? links[0] : String) }),
        );
        expect(namesIn(links[0], { side })).to.have.length(2000);
      }
    });
  }
});
