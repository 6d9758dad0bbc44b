/** What shares properties by inheritance or a mapped type moves in one step. PickClass needs its source's fields, so Login is never before them. */
const LEAVES_FIRST =
  'Address Line Card Transfer Order Batch Person,Customer,CustomerUpdate,Login Paging,OrderSearch OrderKey';
const STRICT = { whitelist: true, forbidNonWhitelisted: true, transform: true };

const MOVES = {
  'leaves first': {
    steps: LEAVES_FIRST,
    stages: ['declared', 'done'],
    options: STRICT,
    platform: 'Express',
    isSmooth: true,
  },
  'leaves first, without transform': {
    steps: LEAVES_FIRST,
    stages: ['done'],
    options: { whitelist: true },
    platform: 'Fastify',
    isSmooth: true,
  },
  'holders and subclasses first': {
    steps:
      'OrderKey OrderSearch Paging CustomerUpdate Customer Person Login Batch Order Transfer Card Line Address',
    stages: ['done'],
    options: { whitelist: true, transform: true },
    platform: 'Fastify',
  },
  'with no plan': {
    steps:
      'Address Batch Card Customer CustomerUpdate Line Order OrderKey OrderSearch Paging Person Transfer Login',
    stages: ['declared'],
    options: { ...STRICT, transformOptions: { enableImplicitConversion: true } },
    platform: 'Express',
  },
  'bases first': {
    steps:
      'Paging Person Line Order Customer Card Login Address OrderSearch Transfer CustomerUpdate Batch OrderKey',
    stages: ['done'],
    options: STRICT,
    platform: 'Express',
  },
};

exports.describeMoving = (load, names = Object.keys(MOVES)) =>
  describe('an app that moves one class at a time', () => {
    for (const name of names) it(`keeps its verdicts and values: ${name}`, () => move(load(), MOVES[name]));

    it('takes the pipe as a class from the container', async () => {
      const libraries = load();
      const pipe = libraries.nestjs.FieldsValidationPipe;
      const shop = await libraries.startShop(libraries, {
        platform: 'Express',
        pipe,
        stageOf: () => 'declared',
      });
      const { message } = await shop.ask('addresses', { city: 'Oslo' }).finally(shop.close);
      libraries.assert.equal(message.join(), 'zip: is required');
    });
  });

async function move(libraries, { steps, stages, options, platform, isSmooth }) {
  const { assert, common, nestjs, startShop, CLASSES, GOOD, BAD, WITH_UNKNOWN_KEYS } = libraries;
  const requests = [...GOOD, ...WITH_UNKNOWN_KEYS, ...BAD];
  const reached = new Map(CLASSES.map((name) => [name, 'before']));
  async function answersOf(Pipe) {
    const stageOf = (name) => reached.get(name);
    const shop = await startShop(libraries, {
      platform,
      pipe: new Pipe(options),
      stageOf,
      withClasses: options.transform === true,
    });
    const answers = [];
    try {
      for (const [path, body] of requests) answers.push(await shop.ask(path, body));
    } finally {
      await shop.close();
    }
    return answers;
  }

  const before = await answersOf(common.ValidationPipe);
  requests.forEach((request, index) => {
    const isBad = BAD.includes(request) || (options.forbidNonWhitelisted && !GOOD.includes(request));
    assert.equal(before[index].status === 400, Boolean(isBad), JSON.stringify(request));
  });
  assert.deepEqual(await answersOf(nestjs.FieldsValidationPipe), before);

  for (const stage of stages) {
    for (const step of steps.split(' ')) {
      for (const name of step.split(',')) reached.set(name, stage);
      const waiting = CLASSES.filter((name) => reached.get(name) === 'before');
      const answers = await answersOf(nestjs.FieldsValidationPipe);
      answers.forEach(({ status, got, message, fault }, index) => {
        const about = `${step} is ${stage}: ${JSON.stringify(requests[index])} gave ${fault?.stack ?? message}`;
        if (fault) {
          assert.equal(fault.code, 'BAD_DECLARATION', about);
          assert.ok(!isSmooth, about);
          // It names a class that has yet to move, and says what to do.
          assert.ok(
            waiting.some((name) => new RegExp(`\\b${name}\\b`).test(fault.message)),
            about,
          );
          assert.match(fault.message, /\. (Move|Give|Use) /);
          return;
        }
        assert.equal(status, before[index].status, about);
        assert.deepEqual(got, before[index].got, about);
        if (status === 400) assert.ok(message.join().includes(requests[index][2] ?? ''), about);
      });
    }
  }
  assert.ok(![...reached.values()].includes('before'));
}
