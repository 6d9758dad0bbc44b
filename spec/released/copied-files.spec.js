// The manual of 0.2.0 told users to copy two files into their apps. Unlike the other examples, these assert
// nothing by themselves.
import { expect } from 'chai';
import { Min } from 'class-validator';
import { defineFields } from 'declared-fields';
import { FieldsPipe } from 'declared-fields/nestjs';
import { defineDataClass, schemaOf } from 'declared-fields/serialize';
import { Body, Controller, Module, Post } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { DocumentBuilder, SwaggerModule } from '@nestjs/swagger';
import { transformSync } from 'esbuild';
import { pathToFileURL } from 'node:url';
import { write } from '../support/compile.js';
import { frozenFilesOf } from './frozen-files.js';
import { RELEASES } from './releases.js';

const files = frozenFilesOf(RELEASES.find(({ version }) => version === '0.2.0'));

function load(name) {
  const path = `.build/released/0.2.0/copied/${name}.js`;
  write(path, transformSync(files[`examples/${name}.emitted.ts`], { loader: 'ts' }).code);
  return import(pathToFileURL(path));
}

const dataClass = (owner, fields) => defineDataClass(defineFields(owner, fields));

describe('the files that users of 0.2.0 copied', () => {
  const Berth = dataClass(class Berth {}, { length: { type: Number, wireName: 'metres' } });
  const Yacht = dataClass(class Yacht {}, { berth: { type: Berth }, pin: { type: String, encode: false } });
  Min(1)(Berth.prototype, 'length');

  it('RulesPipe runs the rules on the instance that FieldsPipe gave', async () => {
    const { RulesPipe } = await load('nestjs-rules');
    const rules = new RulesPipe({ transform: true, whitelist: true });
    const parameter = { type: 'body', metatype: Berth };
    const read = (plain) => new FieldsPipe().transform(plain, parameter);

    // First a class without fields: NestJS 12 has class-validator only once its own transform has run.
    class Unmoved {}
    Min(1)(Unmoved.prototype, 'size');
    const unmoved = await rules.transform({ size: 1, other: 2 }, { type: 'body', metatype: Unmoved });
    expect({ ...unmoved }).to.eql({ size: 1 });

    const berth = read({ metres: 9 });
    expect(await rules.transform(berth, parameter)).to.equal(berth);
    expect(await rules.transform(undefined, parameter)).to.equal(undefined);
    const refusal = await rules.transform(read({ metres: 0 }), parameter).catch((error) => error);
    expect(refusal.response.message).to.eql(['length must not be less than 1']);
  });

  it('the Swagger recipe documents bodies, queries, responses and nested classes', async () => {
    const { ApiBodyOf, ApiQueryOf, ApiResponseOf, standardSchemaConverter, withComponents } =
      await load('nestjs-11-swagger');
    class Yachts {
      byDecorators() {}
      bySchema() {}
    }
    const route = (name, parameter, ...decorators) => {
      const descriptor = Object.getOwnPropertyDescriptor(Yachts.prototype, name);
      Reflect.defineMetadata('design:paramtypes', parameter ? [Yacht] : [], Yachts.prototype, name);
      parameter?.(Yachts.prototype, name, 0);
      for (const decorate of [Post(name), ...decorators]) decorate(Yachts.prototype, name, descriptor);
    };
    route('byDecorators', undefined, ApiBodyOf(Yacht), ApiQueryOf(Berth), ApiResponseOf(Yacht));
    route('bySchema', Body({ schema: schemaOf(Yacht) }));
    Controller()(Yachts);
    class App {}
    Module({ controllers: [Yachts] })(App);

    const app = await NestFactory.create(App, { logger: false });
    const config = new DocumentBuilder().build();
    const document = SwaggerModule.createDocument(app, config, { standardSchemaConverter });
    await app.close();
    const { paths, components } = withComponents(document);

    const propertiesOf = ({ content }) => content['application/json'].schema.properties;
    const input = { berth: { $ref: '#/components/schemas/Berth' }, pin: { type: 'string' } };
    const { parameters, requestBody, responses } = paths['/byDecorators'].post;
    expect(parameters).to.eql([{ name: 'metres', in: 'query', required: true, schema: { type: 'number' } }]);
    expect(propertiesOf(requestBody)).to.eql(input);
    expect(propertiesOf(paths['/bySchema'].post.requestBody)).to.eql(input);
    expect(propertiesOf(responses[200])).to.eql({ berth: { $ref: '#/components/schemas/BerthOutput' } });
    for (const name of ['Berth', 'BerthOutput'])
      expect(components.schemas[name].properties).to.eql({ metres: { type: 'number' } });
  });
});
