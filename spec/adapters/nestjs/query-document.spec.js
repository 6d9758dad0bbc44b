import { Query } from '@nestjs/common';
import { DocumentBuilder } from '@nestjs/swagger';
import { expect } from 'chai';
import { FieldsPipe } from 'declared-fields/nestjs';
import { createDocument } from 'declared-fields/nestjs/swagger';
import { answersOf, controllerOf, dataClass, withApp } from './one-route.js';

describe('the document of a query whose nested class holds objects and lists', () => {
  const Range = dataClass('Range', { from: { type: Number } });
  const Filter = dataClass('Filter', {
    year: { type: Range },
    ids: { type: [Number] },
    not: { type: () => Filter, required: false },
  });
  const route = controllerOf([[dataClass('Search', { filter: { type: Filter } }), Query()]]);

  it('has a parameter for each part, which the pipe reads as clients spell it', async () => {
    const { paths } = await withApp([route], (app) => createDocument(app, new DocumentBuilder().build()));
    expect(paths['/'].get.parameters.map(({ name, style, required }) => [name, style, required])).to.eql([
      ['filter[year]', 'deepObject', true],
      ['filter[ids]', undefined, true],
      ['filter[not]', 'deepObject', false],
    ]);
    const query = 'filter[year][from]=1990&filter[ids]=1&filter[ids]=2';
    expect(await answersOf(route, new FieldsPipe(), [query])).to.eql([
      [{ filter: { year: { from: 1990 }, ids: [1, 2] } }],
    ]);
  });
});
