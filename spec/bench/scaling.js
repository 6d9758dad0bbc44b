import { Field, getFields } from 'declared-fields';
import { fromPlain, toPlain } from 'declared-fields/serialize';
import { report, row, weigh } from './measure.js';
import { WORKLOADS } from './models.js';

const NAMES = ['id', 'name', 'email', 'age', 'city'];

function declareAndList(count) {
  return Array.from({ length: count }, () => {
    const owner = class {};
    for (const name of NAMES) Field(String, { required: true })(owner.prototype, name);
    getFields(owner);
    return owner;
  });
}

function scaling() {
  const [few, many] = weigh([() => declareAndList(1000), () => declareAndList(10_000)], 15);
  const { type, plain } = WORKLOADS['iso-3166'];
  const atlases = [100_000, 1_000_000].map((length) => ({
    subdivisions: Array.from({ length }, (_, index) => ({
      ...plain.subdivisions[index % plain.subdivisions.length],
    })),
  }));
  const roundTrip = (atlas) => () => {
    const instance = fromPlain(type, atlas);
    return [instance, toPlain(instance)];
  };
  const [small, large] = weigh(atlases.map(roundTrip), 7);
  const megabytes = ({ bytes }) => `${(bytes / 2 ** 20).toFixed(1)} MB`;
  return [
    row('declaring and listing 10,000 classes / 1,000', many.time, few.time, 12),
    {
      work: 'heap for a field, its class included, in KB',
      ratio: many.bytes / 10_000 / NAMES.length / 1024,
      target: 1,
      unit: ' KB',
    },
    row('time in and out, 1,000,000 records / 100,000', large.time, small.time),
    {
      work: 'heap in and out, 1,000,000 records / 100,000',
      ratio: large.bytes / small.bytes,
      detail: `${megabytes(large)} / ${megabytes(small)}`,
    },
  ];
}

report(scaling());
