const address = { city: 'Oslo', zip: '0150' };
const line = { sku: 'K-1', quantity: 2 };
const card = { kind: 'card', digits: '4242' };
const transfer = { kind: 'transfer', receipt: 'https://example.com/7' };
const order = { lines: [line], shipTo: address, payment: card };
const login = { email: 'ada@example.com', password: ' hush hush ' };
const customer = { ...login, plan: 'free' };

exports.GOOD = [
  ['addresses', { ...address, note: null }],
  ['orders', { ...order, lines: [line, { ...line, fee: 1.5 }], deliverAt: '2026-03-14T10:00:00Z' }],
  ['batches', { orders: [order, { ...order, payment: transfer }] }],
  ['customers', { ...customer, tags: ['new'], home: { ...address, note: 'Ring' } }],
  ['customers', { ...customer, home: null }],
  ['updates', {}],
  ['updates', { plan: 'paid', home: address }],
  ['logins', login],
  ['customers'],
  ['orders?size=5&day=2026-03-14'],
  ['orders/3f2b8c1e-9d4a-4f6b-8a7c-1e2d3c4b5a69'],
];

/** Good or bad, as the pipe's options have it. */
exports.WITH_UNKNOWN_KEYS = [
  ['orders', { ...order, isPaid: true }],
  ['batches', { orders: [{ ...order, lines: [{ ...line, price: 0 }] }] }],
  ['logins', customer],
  ['orders?other=1'],
];

/** Each with a word that its messages must have. */
exports.BAD = [
  ['addresses', { ...address, city: 'O' }, 'city'],
  ['addresses', { city: 'Oslo' }, 'zip'],
  ['addresses', [], ''],
  ['orders', { ...order, lines: [{ ...line, fee: -5 }] }, 'lines.0.fee'],
  ['orders', { ...order, lines: [line, { ...line, quantity: 1.5 }] }, 'lines.1.quantity'],
  ['orders', { ...order, lines: [] }, 'lines'],
  ['orders', { ...order, lines: [7] }, 'lines'],
  ['orders', { ...order, shipTo: undefined }, 'shipTo'],
  ['orders', { ...order, payment: { ...card, digits: '42' } }, 'payment.digits'],
  ['orders', { ...order, payment: { ...transfer, receipt: 'none' } }, 'payment.receipt'],
  ['orders', { ...order, payment: { ...card, kind: 'gift' } }, 'payment.kind'],
  ['orders', { ...order, deliverAt: 'soon' }, 'deliverAt'],
  ['batches', { orders: [order, { ...order, shipTo: { ...address, zip: 'N' } }] }, 'orders.1.shipTo.zip'],
  ['customers', { ...customer, email: 'ada' }, 'Give an address'],
  ['customers', { ...customer, plan: 'gold' }, 'plan'],
  ['customers', { ...customer, tags: ['far too long'] }, 'tags'],
  ['customers', { ...customer, home: {} }, 'home.city'],
  ['updates', { password: 'hush' }, 'password'],
  ['updates', { home: { ...address, zip: '' } }, 'home.zip'],
  ['logins', { password: login.password }, 'Give an address'],
  ['customers?size=0', undefined, 'size'],
  ['orders?size=many', undefined, 'size'],
  ['orders?day=2026-02-30', undefined, 'day'],
  ['orders/7', undefined, 'id'],
];
