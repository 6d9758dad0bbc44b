import { expect } from 'chai';

const CARD = { id: 1, full_name: 'Ada' };

/** The tests of app/returns.emitted.ts, which runs under the app's FieldsInterceptor. */
export function describeReturns({ get, post, faultOf }) {
  it('writes a row once, be it returned, promised or observed', async () => {
    expect((await get('/returns/row')).json).to.eql(CARD);
    expect((await get('/returns/promise')).json).to.eql([CARD]);
    expect((await get('/returns/observable')).json).to.eql(CARD);
  });

  it('loses nothing when one handler calls another', async () => {
    expect((await get('/returns/again')).json).to.eql([CARD, CARD]);
    expect((await get('/returns/intercepted')).json).to.eql(CARD);
    expect((await get('/returns/wrapped')).json).to.eql({ card: CARD });
  });

  it('writes the fields of its groups, and no hidden one', async () => {
    expect((await get('/returns/groups')).json).to.eql({ user_name: 'ada', balance: '5', note: 'watch' });
  });

  it('writes the data of each event', async () => {
    const { text } = await get('/returns/events');
    expect(text)
      .to.include('event: joined')
      .and.include(`data: ${JSON.stringify(CARD)}`);
  });

  it('sets the status, and keeps what other decorators say, above it or below', async () => {
    for (const path of ['above', 'below']) {
      const { status, headers, json } = await post(`/returns/${path}`);
      expect([status, headers.get('x-kept'), json], path).to.eql([202, 'yes', CARD]);
    }
    expect((await post('/returns/coded')).status).to.equal(203);
  });

  it('holds under a decorator that wraps it and copies no metadata, or says where to stand', async () => {
    const { status, json } = await post('/returns/assigned');
    expect([status, json]).to.eql([202, CARD]);
    expect((await get('/returns/assigned-events')).text).to.include(`data: ${JSON.stringify(CARD)}`);
    const { message } = await faultOf(get('/returns/replaced'));
    expect(message).to.include('Returning.replaced has lost its @Returns').and.include('above');
  });

  it('must be repeated by an override that sends a result', async () => {
    const { message } = await faultOf(get('/returns/bare'));
    expect(message).to.include('Returning.bare overrides').and.include('Repeat @Returns');
    for (const path of ['repeated', 'moved']) expect((await get(`/returns/${path}`)).json).to.eql(CARD);
  });

  it('refuses a handler that answers by itself, before it runs', async () => {
    const { message } = await faultOf(get('/returns/sent'));
    expect(message).to.include('Returning.sent').and.include('passthrough: true');
    expect((await get('/returns/passed')).json).to.eql(CARD);
  });

  it('sends JSON for a result that is no object, unless the route names another type', async () => {
    const bodies = {
      text: '"<b>"',
      digits: '"5"',
      number: '5',
      constant: '"Editor"',
      null: 'null',
      enveloped: '{"data":"<b>"}',
      cached: '"<i>"',
    };
    for (const [path, body] of Object.entries(bodies)) {
      const { type, text } = await get(`/primitives/${path}`);
      expect([type, text], path).to.eql(['application/json; charset=utf-8', body]);
    }
    expect(await get('/primitives/csv')).to.include({ type: 'text/csv; charset=utf-8', text: 'a,b' });
  });

  it("lets the handler's exception pass", async () => {
    expect((await get('/returns/missing')).status).to.equal(404);
  });

  it('answers a result that does not fit with a bare 500, and logs where', async () => {
    const logged = {
      incomplete: 'User.fullName',
      mistyped: 'User.fullName',
      nothing: 'Returning.unfit has @Returns, but gave undefined',
      null: 'null',
      text: 'UserCard',
      list: 'UserCard',
    };
    for (const [name, text] of Object.entries(logged)) {
      const { code, message } = await faultOf(get(`/returns/unfit/${name}`));
      expect(code, name).to.equal('ENCODE');
      expect(message, name).to.include(text).and.not.include('hush');
    }
  });
}
