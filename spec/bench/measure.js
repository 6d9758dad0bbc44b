import { do_not_optimize, measure } from 'mitata';

const ROUNDS = Number(process.env.ROUNDS ?? 9);

export function median(numbers) {
  return [...numbers].sort((a, b) => a - b)[numbers.length >> 1];
}

/**
 * Nanoseconds a call for each contender: the median of its medians. They take turns, round after round,
 * so that a change in the machine's pace hits all alike.
 */
export async function race(contenders) {
  const times = Object.fromEntries(Object.keys(contenders).map((name) => [name, []]));
  for (let round = -1; round < ROUNDS; round++) {
    for (const [name, work] of Object.entries(contenders)) {
      const options = { min_cpu_time: 60e6, min_samples: 5, batch_samples: 256, gc: false };
      const { p50 } = await measure(() => do_not_optimize(work()), options);
      if (round >= 0) times[name].push(p50);
    }
  }
  return Object.fromEntries(Object.entries(times).map(([name, all]) => [name, median(all)]));
}

function heapUsed() {
  globalThis.gc();
  return process.memoryUsage().heapUsed;
}

/** Time and retained heap of jobs that are too long to sample. They take turns, and the first round is dropped. */
export function weigh(jobs, rounds) {
  const samples = jobs.map(() => []);
  const sample = (job) => {
    const heap = heapUsed();
    const start = process.hrtime.bigint();
    const kept = job();
    const time = Number(process.hrtime.bigint() - start);
    return { time, bytes: heapUsed() - heap, length: kept.length };
  };
  for (let round = 0; round <= rounds; round++)
    jobs.forEach((job, index) => samples[index].push(sample(job)));
  return samples.map(([, ...all]) => ({
    time: median(all.map(({ time }) => time)),
    bytes: median(all.map(({ bytes }) => bytes)),
  }));
}

/** A row of the report. `target` is the highest ratio that counts as met. */
export function row(work, value, baseline, target) {
  return { work, ratio: value / baseline, target, detail: `${format(value)} / ${format(baseline)}` };
}

function format(nanoseconds) {
  if (nanoseconds >= 1e6) return `${(nanoseconds / 1e6).toFixed(1)} ms`;
  return nanoseconds >= 1e4 ? `${(nanoseconds / 1e3).toFixed(0)} µs` : `${nanoseconds.toFixed(1)} ns`;
}

export function report(rows) {
  for (const { work, ratio, target, detail = '', unit = ' ×' } of rows) {
    const verdict = target === undefined ? '' : `${ratio <= target ? 'within' : 'OVER'} ${target}`;
    console.log(
      `  ${work.padEnd(76)}${(ratio.toFixed(2) + unit).padStart(9)}  ${verdict.padEnd(12)}${detail}`,
    );
  }
}
