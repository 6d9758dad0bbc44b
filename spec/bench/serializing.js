import * as compiled from 'declared-fields/serialize';
import { instanceToPlain, plainToInstance } from 'class-transformer';
import assert from 'node:assert/strict';
import { cpSync, writeFileSync } from 'node:fs';
import * as S from 'sury';
import typedJson from 'typedjson';
import { drawChart } from './chart.js';
import { race, report, row } from './measure.js';
import { otherClasses, suryOf, WORKLOADS, zodOf } from './models.js';

// A second copy of the package, so that both routes stay warm side by side.
cpSync('dist/cjs', '.build/bench/closures', { recursive: true });
const closures = await import('../../.build/bench/closures/serialize.mjs');
closures.setCodegen(false);

function librariesFor(type) {
  const peer = new typedJson.TypedJSON(type);
  const [sury, zod] = [suryOf(type), zodOf(type)];
  return {
    'declared-fields': {
      read: (plain) => compiled.fromPlain(type, plain),
      write: (value) => compiled.toPlain(value),
    },
    'without code generation': {
      read: (plain) => closures.fromPlain(type, plain),
      write: (value) => closures.toPlain(value),
    },
    Sury: { read: S.parseOrThrow(sury), write: S.encodeOrThrow(sury) },
    Zod: { read: (plain) => zod.parse(plain), write: (value) => zod.encode(value) },
    'class-transformer': {
      read: (plain) => plainToInstance(type, plain),
      write: (value) => instanceToPlain(value),
    },
    TypedJSON: { read: (plain) => peer.parse(plain), write: (value) => peer.toPlainJson(value) },
  };
}

function warmUp() {
  for (const { type, plain } of otherClasses()) {
    for (const { read, write } of Object.values(librariesFor(type))) {
      for (let turn = 0; turn < 300; turn++) write(read(plain));
    }
  }
}

/** Flat records without code generation are held to what V8 allows: see `floor`. */
const TARGETS = {
  'declared-fields': { 'order in': 1.1, 'order out': 0.6, 'iso-3166 in': 1.4, 'iso-3166 out': 1.4 },
  'without code generation': { 'order in': 4, 'order out': 4, 'iso-3166 in': 9.7, 'iso-3166 out': 11 },
};

async function serializing() {
  warmUp();
  const rows = [];
  for (const [workload, { type, plain, ...byHand }] of Object.entries(WORKLOADS)) {
    const libraries = librariesFor(type);
    const instance = byHand.read(plain);
    for (const [name, { read, write }] of Object.entries({ byHand, ...libraries })) {
      // The schema libraries give plain objects.
      assert.deepEqual(
        ['Sury', 'Zod'].includes(name) ? byHand.read(read(plain)) : read(plain),
        instance,
        name,
      );
      // As JSON, because the two class libraries leave dates to JSON.stringify.
      assert.deepEqual(JSON.parse(JSON.stringify(write(instance))), plain, name);
    }
    for (const [direction, method, input] of [
      ['in', 'read', plain],
      ['out', 'write', instance],
    ]) {
      const all = Object.entries({ byHand, ...libraries });
      const times = await race(
        Object.fromEntries(all.map(([name, { [method]: convert }]) => [name, () => convert(input)])),
      );
      for (const library of Object.keys(libraries)) {
        // With nothing to convert, Sury hands back what it was given.
        if (libraries[library][method](input) === input) continue;
        const group = `${workload} ${direction}`;
        rows.push({
          ...row(`${group}: ${library}`, times[library], times.byHand, TARGETS[library]?.[group]),
          group,
          library,
        });
      }
    }
  }
  return rows;
}

/** The least that any loop over a list of names costs: it copies the 5,070 subdivisions and checks nothing. */
async function floor() {
  const copy = (source, target, names) => {
    for (let index = 0; index < names.length; index++) target[names[index]] = source[names[index]];
    return target;
  };
  const others = Array.from({ length: 50 }, (_, n) => ({ [`key${n}`]: 1 }));
  for (let turn = 0; turn < 300; turn++) for (const other of others) copy(other, {}, Object.keys(other));
  const { subdivisions } = WORKLOADS['iso-3166'].plain;
  const names = Object.keys(subdivisions[0]);
  const times = await race({
    byHand: () => subdivisions.map(({ code, name, parent }) => ({ code, name, parent })),
    byName: () => subdivisions.map((subdivision) => copy(subdivision, {}, names)),
  });
  return [row('iso-3166: a bare loop over names', times.byName, times.byHand)];
}

const rows = await serializing();
report([...rows, ...(await floor())]);
writeFileSync('docs/reference/performance.svg', drawChart(rows));
