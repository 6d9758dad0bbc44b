import {
  annotate,
  annotationsOf,
  defineAnnotation,
  defineClassAnnotation,
  defineFields,
  defineItems,
  defineMethodAnnotation,
  Enum,
  getDeclaredFields,
  getFields,
  getMethods,
} from 'declared-fields';
import assert from 'node:assert/strict';
import { race, report, row } from './measure.js';

const NAMES = ['id', 'name', 'email', 'age', 'city', 'zip', 'phone', 'note'];
const BATCH = 10_000;
const Column = defineAnnotation('Column');

/** Instances of `count` classes, repeated to the length of a batch. */
function instancesOf(count, definitionAt = () => ({})) {
  const classes = Array.from({ length: count }, () => {
    const owner = defineFields(
      class {},
      Object.fromEntries(NAMES.map((name, at) => [name, definitionAt(at)])),
    );
    // The list that people keep by hand.
    Reflect.defineMetadata('fields', [...NAMES], owner.prototype);
    return owner;
  });
  const instances = classes.map((owner) =>
    Object.assign(new owner(), Object.fromEntries(NAMES.map((name) => [name, 1]))),
  );
  return Array.from({ length: BATCH }, (_, index) => instances[index % count]);
}

/** Races loops over a batch that all return the same total, and gives the time of one turn. */
async function raceBatches(contenders, total) {
  for (const [name, work] of Object.entries(contenders)) assert.equal(work(), total, name);
  const times = await race(contenders);
  return Object.fromEntries(Object.entries(times).map(([name, time]) => [name, time / BATCH]));
}

async function listing(count, target) {
  const instances = instancesOf(count);
  const classes = instances.map((instance) => instance.constructor);
  const lists = new WeakMap(classes.map((owner) => [owner, [...NAMES]]));
  const byPrototype = new WeakMap(classes.map((owner) => [owner.prototype, [...NAMES]]));
  const times = await raceBatches(
    {
      bare() {
        let total = 0;
        for (let index = 0; index < BATCH; index++) total += lists.get(classes[index]).length;
        return total;
      },
      byPrototype() {
        let total = 0;
        for (let index = 0; index < BATCH; index++)
          total += byPrototype.get(Object.getPrototypeOf(instances[index])).length;
        return total;
      },
      byConstructor() {
        let total = 0;
        for (let index = 0; index < BATCH; index++) total += lists.get(instances[index].constructor).length;
        return total;
      },
      ours() {
        let total = 0;
        for (let index = 0; index < BATCH; index++) total += getFields(instances[index]).length;
        return total;
      },
      metadata() {
        let total = 0;
        for (let index = 0; index < BATCH; index++)
          total += Reflect.getMetadata('fields', instances[index]).length;
        return total;
      },
    },
    BATCH * NAMES.length,
  );
  const among = `among ${count.toLocaleString('en')} classes`;
  return [
    row(`getFields(instance) ${among} / WeakMap.get(Class)`, times.ours, times.bare, target),
    row(`getFields(instance) ${among} / WeakMap.get(its prototype)`, times.ours, times.byPrototype),
    row(`getFields(instance) ${among} / WeakMap.get(its constructor)`, times.ours, times.byConstructor),
    row(`reflect-metadata list ${among} / WeakMap.get(Class)`, times.metadata, times.bare),
  ];
}

async function filtering(count) {
  const instances = instancesOf(count, (at) =>
    at % 2 ? { type: String, annotations: [Column()] } : { type: [String] },
  );
  const byPrototype = new WeakMap(instances.map((each) => [Object.getPrototypeOf(each), NAMES.slice(4)]));
  const { baseline, ...times } = await raceBatches(
    {
      baseline() {
        let total = 0;
        for (let index = 0; index < BATCH; index++)
          total += byPrototype.get(Object.getPrototypeOf(instances[index])).length;
        return total;
      },
      'getFields { static }'() {
        let total = 0;
        for (let index = 0; index < BATCH; index++)
          total += getFields(instances[index], { static: false }).length - 4;
        return total;
      },
      'getFields { annotatedWith }'() {
        let total = 0;
        for (let index = 0; index < BATCH; index++)
          total += getFields(instances[index], { annotatedWith: Column }).length;
        return total;
      },
      'getFields { type: [T] }'() {
        let total = 0;
        for (let index = 0; index < BATCH; index++)
          total += getFields(instances[index], { type: [String] }).length;
        return total;
      },
      'getFields { type: () => T }'() {
        let total = 0;
        for (let index = 0; index < BATCH; index++)
          total += getFields(instances[index], { type: () => String }).length;
        return total;
      },
      'getDeclaredFields, all three'() {
        let total = 0;
        for (let index = 0; index < BATCH; index++)
          total += getDeclaredFields(instances[index], {
            static: false,
            annotatedWith: Column,
            type: String,
          }).length;
        return total;
      },
    },
    BATCH * 4,
  );
  return Object.entries(times).map(([call, time]) =>
    row(`${call}, ${count.toLocaleString('en')} classes / WeakMap.get(its prototype)`, time, baseline, 4),
  );
}

async function annotations(count) {
  const [Table, Hook] = [defineClassAnnotation('Table'), defineMethodAnnotation('Hook')];
  const pair = ['save', 'load'];
  const owners = Array.from({ length: count }, () => {
    const owner = class {
      save() {}
      load() {}
    };
    Reflect.defineMetadata('table', [...pair], owner);
    return annotate(owner, [Table([...pair])], { save: [Hook()], load: [Hook()] });
  });
  const objects = owners.map((owner) => new owner());
  const classes = Array.from({ length: BATCH }, (_, index) => owners[index % count]);
  const instances = classes.map((_, index) => objects[index % count]);
  const lists = new WeakMap(owners.map((owner) => [owner, [...pair]]));
  const byPrototype = new WeakMap(owners.map((owner) => [owner.prototype, [...pair]]));
  const times = await raceBatches(
    {
      bare() {
        let total = 0;
        for (let index = 0; index < BATCH; index++) total += lists.get(classes[index]).length;
        return total;
      },
      byPrototype() {
        let total = 0;
        for (let index = 0; index < BATCH; index++)
          total += byPrototype.get(Object.getPrototypeOf(instances[index])).length;
        return total;
      },
      table() {
        let total = 0;
        for (let index = 0; index < BATCH; index++)
          total += annotationsOf(classes[index]).getAnnotation(Table).length;
        return total;
      },
      methods() {
        let total = 0;
        for (let index = 0; index < BATCH; index++) total += getMethods(classes[index]).length;
        return total;
      },
      hooks() {
        let total = 0;
        for (let index = 0; index < BATCH; index++)
          total += getMethods(classes[index], { annotatedWith: Hook }).length;
        return total;
      },
      hooksOfInstance() {
        let total = 0;
        for (let index = 0; index < BATCH; index++)
          total += getMethods(instances[index], { annotatedWith: Hook }).length;
        return total;
      },
      metadata() {
        let total = 0;
        for (let index = 0; index < BATCH; index++)
          total += Reflect.getMetadata('table', classes[index]).length;
        return total;
      },
    },
    BATCH * pair.length,
  );
  const among = `${count.toLocaleString('en')} classes`;
  return [
    row(`annotationsOf(Class).getAnnotation, ${among} / WeakMap.get(Class)`, times.table, times.bare, 3),
    row(`getMethods(Class), ${among} / WeakMap.get(Class)`, times.methods, times.bare, 3),
    row(`getMethods(Class, filter), ${among} / WeakMap.get(Class)`, times.hooks, times.bare, 3),
    row(
      `getMethods(instance, filter), ${among} / WeakMap.get(its prototype)`,
      times.hooksOfInstance,
      times.byPrototype,
      3,
    ),
    row(`Reflect.getMetadata(key, Class), ${among} / WeakMap.get(Class)`, times.metadata, times.bare),
  ];
}

async function enumLookup(isFrozen) {
  const enums = Array.from({ length: 20 }, () => {
    const owner = defineFields(class extends Enum {}, { code: { id: true } });
    defineItems(
      owner,
      Array.from({ length: 1000 }, (_, code) => [`C${code}`, Object.assign(new owner(), { code })]),
    );
    return isFrozen ? Object.freeze(owner) : owner;
  });
  for (let turn = 0; turn < 1000; turn++) for (const owner of enums) owner.getById(turn);
  const [Big] = enums;
  const map = new Map(Big.values().map((constant) => [constant.code, constant]));
  const times = await raceBatches(
    {
      map() {
        let total = 0;
        for (let index = 0; index < BATCH; index++) total += map.get(index % 1000).code;
        return total;
      },
      ours() {
        let total = 0;
        for (let index = 0; index < BATCH; index++) total += Big.getById(index % 1000).code;
        return total;
      },
    },
    (BATCH * 999) / 2,
  );
  return row(
    `Enum.getById, 1,000 constants${isFrozen ? ' of a frozen class' : ''} / Map.get`,
    times.ours,
    times.map,
    2.5,
  );
}

async function reading() {
  const instances = instancesOf(10);
  const refs = instances.map((instance) => getFields(instance));
  const copies = new Map(refs.map((list) => [list, [...list]]));
  const plainRefs = refs.map((list) => copies.get(list));
  const frozenNames = Object.freeze([...NAMES]);
  const times = await raceBatches(
    {
      byFrozenName() {
        let total = 0;
        for (let index = 0; index < BATCH; index++)
          for (const name of frozenNames) total += instances[index][name];
        return total;
      },
      copied() {
        let total = 0;
        for (let index = 0; index < BATCH; index++)
          for (const field of plainRefs[index]) total += field.get(instances[index]);
        return total;
      },
      byName() {
        let total = 0;
        for (let index = 0; index < BATCH; index++) for (const name of NAMES) total += instances[index][name];
        return total;
      },
      ours() {
        let total = 0;
        for (let index = 0; index < BATCH; index++)
          for (const field of refs[index]) total += field.get(instances[index]);
        return total;
      },
    },
    BATCH * NAMES.length,
  );
  return [
    row('8 fields by FieldRef.get / object[name], both lists ordinary', times.copied, times.byName, 1.19),
    row('8 fields by FieldRef.get / object[name], both lists frozen', times.ours, times.byFrozenName, 1.3),
    row('8 fields by FieldRef.get / object[name], only our list frozen', times.ours, times.byName, 2.2),
  ];
}

report([
  ...(await listing(10, 2.9)),
  ...(await listing(10_000, 3.3)),
  ...(await filtering(10)),
  ...(await filtering(10_000)),
  ...(await annotations(10)),
  ...(await annotations(10_000)),
  await enumLookup(false),
  await enumLookup(true),
  ...(await reading()),
]);
