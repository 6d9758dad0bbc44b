import { Body, Controller, Module, Post } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { ApiHideProperty, ApiProperty, DocumentBuilder } from '@nestjs/swagger';
import { expect } from 'chai';
import { PartialClass } from 'declared-fields';
import { Returns } from 'declared-fields/nestjs';
import { createDocument } from 'declared-fields/nestjs/swagger';
import { model } from '../../support/classes.js';

/** A data class with an id, and a field `extra` with this decorator. */
function noteWith(decorator, extra, settings = {}) {
  class Note {}
  decorator(Note.prototype, 'extra');
  return model(Note, { id: Number, extra: { type: String, ...extra } }, settings);
}

/** The components for one route that reads a class, writes one, or both. */
async function componentsOf({ input, output }) {
  class Notes {
    save() {}
  }
  Reflect.defineMetadata('design:paramtypes', [input ?? String], Notes.prototype, 'save');
  Body()(Notes.prototype, 'save', 0);
  const descriptor = Object.getOwnPropertyDescriptor(Notes.prototype, 'save');
  for (const decorate of [Returns(output ?? String), Post()]) decorate(Notes.prototype, 'save', descriptor);
  Object.defineProperty(Notes.prototype, 'save', descriptor);
  Controller()(Notes);
  class App {}
  Module({ controllers: [Notes] })(App);
  const app = await NestFactory.create(App, { logger: false });
  try {
    return createDocument(app, new DocumentBuilder().build()).components.schemas;
  } finally {
    await app.close();
  }
}

async function expectRefusal(sides, mend) {
  const { code, message } = await componentsOf(sides).catch((error) => error);
  expect(code).to.equal('BAD_DECLARATION');
  expect(message).to.include('Note.extra').and.include(mend);
}

describe("Swagger's decorators that hide a declared field, or give it one direction", () => {
  const ID_ALONE = { type: 'object', properties: { id: { type: 'number' } }, required: ['id'] };

  it('leaves a field with @ApiHideProperty out of the document, under each of its keys', async () => {
    const Part = model(class Part {}, { size: Number });
    for (const extra of [{ wireName: 'more' }, { type: Part, flatten: true }]) {
      const Note = noteWith(ApiHideProperty(), { ...extra, required: false });
      expect(await componentsOf({ input: Note, output: Note })).to.eql({
        Note: ID_ALONE,
        NoteOutput: ID_ALONE,
      });
    }
  });

  it('still lets a response with the hidden key meet its schema', async () => {
    const output = noteWith(ApiHideProperty(), {}, { unknown: 'reject' });
    expect(Object.values(await componentsOf({ output }))).to.eql([ID_ALONE]);
  });

  it('hides it in a derived class and a subclass, unless that describes it', async () => {
    const Note = noteWith(ApiHideProperty());
    class Update extends PartialClass(Note) {}
    class Full extends Note {}
    ApiProperty({ type: String })(Full.prototype, 'extra');
    const components = await componentsOf({ input: Update, output: Full });
    expect(components.Update.properties).to.have.keys('id');
    expect(components.FullOutput.properties).to.have.keys('id', 'extra');
  });

  it('refuses to hide what a request must give', async () => {
    await expectRefusal({ input: noteWith(ApiHideProperty()) }, 'required: false');
  });

  for (const [keyword, option, allowed, other] of [
    ['readOnly', 'decode', 'output', 'input'],
    ['writeOnly', 'encode', 'input', 'output'],
  ]) {
    it(`keeps ${keyword} where it is true, and refuses it where it is not`, async () => {
      const decorator = ApiProperty({ type: String, [keyword]: true });
      const Note = noteWith(decorator, { [option]: false });
      for (const sides of [{ input: Note, output: Note }, { [allowed]: noteWith(decorator) }]) {
        const extras = Object.values(await componentsOf(sides)).flatMap(
          ({ properties }) => properties.extra ?? [],
        );
        expect(extras).to.eql([{ type: 'string', [keyword]: true }]);
      }
      await expectRefusal({ [other]: noteWith(decorator) }, `${option}: false`);
    });
  }
});
