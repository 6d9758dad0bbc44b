import { Body, Controller, Param, Query, UsePipes } from '@nestjs/common';
import { DocumentBuilder } from '@nestjs/swagger';
import { Validator } from '@seriousme/openapi-schema-validator';
import { expect } from 'chai';
import { Enum, ItemId } from 'declared-fields';
import { FieldsPipe, FieldsValidationPipe } from 'declared-fields/nestjs';
import { createDocument } from 'declared-fields/nestjs/swagger';
import { schemaIn } from './document-suite.js';
import { controllerOf, dataClass, posting, withApp } from './one-route.js';

/** The document, once the validator has passed it, and with each reference in its place. */
async function documentOf(...controllers) {
  const document = await withApp(controllers, (app) => createDocument(app, new DocumentBuilder().build()));
  const validator = new Validator();
  expect(await validator.validate(JSON.parse(JSON.stringify(document)))).to.eql({ valid: true });
  return validator.resolveRefs();
}

describe("createDocument, with a route's pipes", () => {
  const Line = dataClass('Line', { n: { type: Number }, cost: { type: Number, groups: ['admin'] } });
  const ADMIN = { groups: ['admin'] };
  const bodyOf = async (route) => schemaIn((await documentOf(route)).paths['/'].post.requestBody);

  it("follows a parameter's FieldsValidationPipe", async () => {
    const piped = (type, options) => bodyOf(posting([type, Body(new FieldsValidationPipe(options))]));
    expect((await piped(Array, { as: [Line], groups: [] })).items.required).to.eql(['n']);
    expect((await piped(Line, ADMIN)).required).to.eql(['n', 'cost']);
    const closed = { ...ADMIN, expectedType: Line, whitelist: true, forbidNonWhitelisted: true };
    expect(await piped(Object, closed)).to.deep.include({
      required: ['n', 'cost'],
      additionalProperties: false,
    });
  });

  it('follows @UsePipes, unless a later pipe reads the parameter again', async () => {
    const around = UsePipes(new FieldsPipe(ADMIN));
    expect((await bodyOf(posting([Line, Body()], around))).required).to.eql(['n', 'cost']);
    expect((await bodyOf(posting([Line, Body(new FieldsPipe())], around))).required).to.eql(['n']);
    const list = posting([Array, Body(new FieldsPipe({ as: [Line] }), new FieldsValidationPipe())]);
    expect((await bodyOf(list)).items.required).to.eql(['n']);
  });

  it('gives each controller that inherits a route its own pipes', async () => {
    const Base = controllerOf([[Line, Query()]]);
    class Admin extends Base {}
    Controller('admin')(Admin);
    UsePipes(new FieldsPipe(ADMIN))(Admin);
    for (const { paths } of [await documentOf(Base, Admin), await documentOf(Admin, Base)]) {
      const namesAt = (path) => paths[path].get.parameters.map(({ name }) => name);
      expect([namesAt('/'), namesAt('/admin')]).to.eql([['n'], ['n', 'cost']]);
    }
  });

  it('has one component for a class that both pipes read alike', async () => {
    const route = controllerOf([
      [Line, Body('a', new FieldsPipe())],
      [Line, Body('b', new FieldsValidationPipe({ groups: [] }))],
    ]);
    expect((await documentOf(route)).components.schemas).to.have.keys('Line');
  });
});

describe("createDocument, with a route's parameters", () => {
  it('requires a named query value only where the pipe does', async () => {
    class Role extends Enum {
      static Editor = new Role();
    }
    ItemId()(Role, 'Editor');
    const route = controllerOf([
      [Role, Query('bare')],
      [Number, Query('typed', new FieldsPipe({ as: Number }))],
      [Role, Query('needed', new FieldsPipe({ optional: false }))],
    ]);
    const { parameters } = (await documentOf(route)).paths['/'].get;
    const required = Object.fromEntries(parameters.map((each) => [each.name, each.required]));
    expect(required).to.eql({ bare: false, typed: false, needed: true });
  });

  it('names the keys of a class as the path does, and leaves out those that it lacks', async () => {
    const fields = { userId: { type: Number }, postId: { type: Number, required: false } };
    const Key = dataClass('Key', fields, { naming: 'snake_case' });
    const { paths } = await documentOf(controllerOf([[Key, Param()]], { path: 'k/:userId' }));
    expect(paths['/k/{userId}'].get.parameters).to.eql([
      { name: 'userId', in: 'path', required: true, schema: { type: 'number' } },
    ]);
  });
});
