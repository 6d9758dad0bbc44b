/** Describes a suite once for each protocol, with the adapters' models as tsc compiled them. */
export async function describeWithModels(title, suite) {
  for (const protocol of ['legacy', 'standard']) {
    const models = await import(`../../.build/tsc-${protocol}-define/spec/adapters/fixtures/models.js`);
    describe(`${title}, ${protocol} decorators`, () => suite(models));
  }
}
