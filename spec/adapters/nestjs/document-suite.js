import { Validator } from '@seriousme/openapi-schema-validator';
import { expect } from 'chai';

export const ref = (name) => ({ $ref: `#/components/schemas/${name}` });
export const schemaIn = ({ content }) => Object.values(content)[0].schema;

/** The tests of `createDocument`. `app` gives the compiled app/documented.emitted.ts. */
export function describeDocuments(app) {
  /** The document of these controllers, once the validator has passed it and found each reference. */
  async function documentOf(names, version) {
    const controllers = names.map((name) => app()[name]);
    const text = JSON.stringify(await app().documentOf(controllers, version));
    const validator = new Validator();
    expect(await validator.validate(JSON.parse(text))).to.eql({ valid: true });
    validator.resolveRefs();
    expect(text).not.to.include('declared-fields');
    const { paths, components } = JSON.parse(text);
    return { paths, schemas: components.schemas };
  }
  async function refusalOf(name) {
    const { code, message } = await documentOf([name]).catch((error) => error);
    expect(code, name).to.equal('BAD_DECLARATION');
    return message;
  }
  const byName = ({ parameters }) => Object.fromEntries(parameters.map((each) => [each.name, each]));

  describe('createDocument', () => {
    it('describes a bare body as it is read, and @Returns as it is written', async () => {
      const { paths, schemas } = await documentOf(['Bare']);
      const { requestBody, responses } = paths['/bare'].post;
      expect([schemaIn(requestBody), schemaIn(responses[201])]).to.eql([ref('User'), ref('UserOutput')]);
      expect(schemas.User.properties).to.have.keys('email', 'full_name', 'role', 'karma', 'home', 'password');
      expect(schemas.UserOutput.properties).to.have.keys('id', 'email', 'full_name', 'role', 'karma', 'home');
      expect(schemas.UserOutput.required).to.eql(['id', 'email', 'full_name']);
      expect([schemas.User.properties.role, schemas.UserOutput.properties.role]).to.eql([
        ref('Role'),
        ref('Role'),
      ]);
      expect(schemas.Role).to.eql({ type: 'string', enum: ['Reader', 'Editor'] });
    });

    it("follows the options of @Returns, and keeps the route's other responses", async () => {
      const { paths, schemas } = await documentOf(['Bare']);
      const { get, put } = paths['/bare'];
      expect(get.responses[200].description).to.equal('All');
      expect(schemaIn(get.responses[200])).to.eql({ type: 'array', items: ref('UserOutput_2') });
      expect(schemas.UserOutput_2.properties).to.include.keys('banned_at');
      expect(put.responses).to.have.keys('202', '404');
      expect(put.responses[202].description).to.equal('Queued');
      expect(schemaIn(put.responses[202])).to.eql(ref('AccountOutput'));
    });

    it('describes an outputSchemaOf in @Returns as its type, under its options', async () => {
      const { paths, schemas } = await documentOf(['Returned']);
      expect(schemaIn(paths['/returned/schema'].get.responses[200]).items).to.eql(ref('UserOutput'));
      expect(schemas.UserOutput.properties).to.include.keys('banned_at');
      expect(schemas.UserOutput.required).to.eql(['id', 'email', 'full_name']);
    });

    it('describes @Returns under a decorator that wraps it, or refuses the route', async () => {
      const { responses } = (await documentOf(['Returned'])).paths['/returned/assigned'].get;
      expect([Object.keys(responses), schemaIn(responses[202])]).to.eql([['202'], ref('AddressOutput')]);
      expect(await refusalOf('Replaced')).to.include('Replaced.read has lost its @Returns');
    });

    it('refuses a route whose response would pass its @Returns by', async () => {
      expect(await refusalOf('Overriding')).to.include('Overriding.bare overrides a method with @Returns');
      expect(await refusalOf('Sending')).to.include('Sending.read has @Returns, which does not see');
    });

    it('gives the response of @Returns the media type that it is sent with', async () => {
      const { paths } = await documentOf(['Returned']);
      const contentOf = (path, status = 200) => paths[`/returned/${path}`].get.responses[status].content;
      expect(contentOf('text')).to.eql({ 'application/json': { schema: { type: 'string' } } });
      expect(contentOf('csv')).to.eql({ 'text/csv': { schema: { type: 'string' } } });
      expect(contentOf('events')).to.eql({ 'text/event-stream': { schema: ref('AddressOutput') } });
      expect(contentOf('events', 404)).to.have.keys('application/json');
    });

    it('gives a parameter for each key of a query or a path', async () => {
      const { paths, schemas } = await documentOf(['Bare']);
      const query = byName(paths['/bare'].get);
      expect(Object.keys(query)).to.eql(['q', 'page', 'roles', 'near', 'role', 'debug']);
      expect(query.q).to.include({ in: 'query', required: true, description: 'Part of a name' });
      expect(query.page).to.deep.include({
        required: false,
        description: 'From 1',
        schema: { type: 'number', minimum: 1 },
      });
      expect(query.roles.schema).to.eql({ type: 'array', items: ref('Role') });
      expect(query.near).to.deep.include({ style: 'deepObject', schema: ref('Address') });
      expect(query.role.schema).to.eql(ref('Role'));
      const id = (type) => [{ name: 'id', in: 'path', required: true, schema: { type } }];
      expect(paths['/bare/{id}'].get.parameters).to.eql(id('number'));
      expect(paths['/bare/by/{id}'].get.parameters).to.eql(id('string'));
      expect(schemas).not.to.have.any.keys('Search', 'UserKey');
    });

    it('describes a body that is taken key by key', async () => {
      const { paths } = await documentOf(['Bare']);
      expect(schemaIn(paths['/bare'].put.requestBody)).to.eql({
        type: 'object',
        properties: { home: ref('Address'), note: {} },
        required: ['home'],
      });
    });

    it("follows a parameter's FieldsPipe, also in a controller that inherits the route", async () => {
      const { paths, schemas } = await documentOf(['Piped', 'Heirs']);
      for (const { post, get, put } of [paths['/piped'], paths['/heirs']]) {
        expect(schemaIn(post.requestBody)).to.eql({ type: 'array', items: ref('Address') });
        expect([post.requestBody.required, put.requestBody.required]).to.eql([false, true]);
        expect(get.parameters).to.eql([
          {
            name: 'id',
            in: 'query',
            required: false,
            schema: { type: 'array', items: { type: 'number', nullable: true } },
          },
        ]);
        expect(schemaIn(put.requestBody)).to.eql(ref('Account'));
      }
      expect(schemas.Account.properties).to.include.keys('note');
    });

    it("describes the type of Swagger's decorators, getSchemaPath and extra models", async () => {
      const { paths, schemas } = await documentOf(['Decorated']);
      const { post, get } = paths['/decorated'];
      expect(schemaIn(post.requestBody).items).to.eql(ref('Address'));
      expect(schemaIn(post.responses[200]).items).to.eql(ref('AddressOutput'));
      expect(byName(get)).to.have.keys('q', 'page', 'roles', 'near');
      expect(schemaIn(get.responses[200]).properties.rows.items).to.eql(ref('UserOutput'));
      expect(schemas.UserKey.required).to.eql(['id']);
    });

    it('describes a class inside one that has not moved, for each side that it is used on', async () => {
      const { paths, schemas } = await documentOf(['Decorated']);
      const { requestBody, responses } = paths['/decorated'].put;
      expect([schemaIn(requestBody), schemaIn(responses[200])]).to.eql([ref('Van'), ref('VanOutput')]);
      for (const side of ['', 'Output']) {
        expect(schemas[`Van${side}`].properties.parcels.items).to.eql(ref(`Parcel${side}`));
        expect(schemas[`Parcel${side}`].properties.to).to.eql({
          description: 'Where to',
          allOf: [ref(`Address${side}`)],
        });
      }
      expect(schemas.Receipt.properties.account).to.eql(ref('AccountOutput'));
    });

    it('gives a union a discriminator, if its tags are text', async () => {
      const { paths, schemas } = await documentOf(['Tagged']);
      const discriminator = (propertyName, names) => ({
        propertyName,
        mapping: Object.fromEntries(Object.entries(names).map(([tag, name]) => [tag, ref(name).$ref])),
      });
      expect(schemaIn(paths['/tagged'].post.responses[201])).to.eql(ref('CargoOutput'));
      expect(schemas.Cargo.discriminator).to.eql(discriminator('kind', { bulk: 'Bulk', crate: 'Crate' }));
      expect(schemas.CargoOutput.discriminator).to.eql(
        discriminator('kind', { bulk: 'BulkOutput', crate: 'CrateOutput' }),
      );
      expect(schemas.Hold.properties.owner.discriminator).to.eql(
        discriminator('of', { home: 'Address', key: 'UserKey' }),
      );
      expect(schemas.Form).to.include.keys('oneOf').and.not.include.keys('discriminator');
      const { kind, tons } = byName(paths['/tagged'].get);
      expect([kind.required, kind.schema.anyOf.length, tons.required]).to.eql([true, 2, false]);
    });

    it("says null in the words of the document's version", async () => {
      const older = (await documentOf(['Tagged'], '3.0.0')).schemas.Hold.properties;
      expect(older.role).to.eql({ type: 'string', nullable: true, allOf: [ref('Role')] });
      const newer = (await documentOf(['Tagged', 'Bare', 'Decorated', 'Notes'], '3.1.0')).schemas.Hold
        .properties;
      expect(newer.role).to.eql({ anyOf: [ref('Role'), { type: 'null' }] });
      expect(newer.cargo.items).to.eql({ anyOf: [ref('Cargo'), { type: 'null' }] });
    });

    it('keeps what @ApiProperty, @ApiSchema and comments say in words, and the files of a form', async () => {
      const { schemas } = await documentOf(['Notes']);
      const text = { type: 'string', description: 'Old', example: 'Hi', deprecated: true };
      expect(schemas).to.have.keys('Memo', 'MemoOutput', 'NoteUpdate', 'Role');
      expect(schemas.Memo).to.eql({
        type: 'object',
        description: 'A short text',
        properties: {
          short_text: { ...text, default: '' },
          role: { description: 'Who may read', allOf: [ref('Role')] },
          stars: { type: 'number', description: 'From a comment' },
          file: { type: 'string', format: 'binary' },
        },
        required: ['role', 'stars', 'file'],
      });
      expect(schemas.MemoOutput.properties).to.have.keys('short_text', 'role', 'stars');
      expect(schemas.NoteUpdate.properties.short_text).to.eql(text);
    });

    it('takes no name that Swagger has given out, and none from an earlier document', async () => {
      for (const names of [
        ['Unmoved', 'Piped'],
        ['Piped', 'Unmoved'],
      ]) {
        const { schemas } = await documentOf(names);
        expect(schemas.Address.properties).to.have.keys('zip');
        expect(schemas.Address_2.properties).to.have.keys('town', 'doorCode');
      }
      expect((await documentOf(['Piped'])).schemas).to.have.keys('Address', 'Account');
    });

    it('leaves the rest as Swagger makes it', async () => {
      const { documentOf, swaggersDocumentOf, Unmoved } = app();
      for (const version of ['3.0.0', '3.1.0'])
        expect(await documentOf([Unmoved], version)).to.eql(await swaggersDocumentOf([Unmoved], version));
    });

    it('leaves no trace, also when it refuses a mapped type that has lost its fields', async () => {
      const { documentOf, swaggersDocumentOf, Bare, Notes, Mapped } = app();
      const state = async () => [
        await swaggersDocumentOf([Bare, Notes]),
        Reflect.getMetadata,
        Reflect.getOwnMetadata,
        Reflect.defineMetadata,
      ];
      const before = await state();
      await documentOf([Bare, Notes]);
      expect(await documentOf([Mapped]).catch(({ code }) => code)).to.equal('BAD_DECLARATION');
      expect(await state()).to.eql(before);
    });
  });
}
