// A scenario is the body of an async function. It can use `assert`, the helpers `names` and `refusedAt`, and
// `one` and `two`, which each hold the exports of one copy. `today` and `released` are the same two, by their age.

/**
 * Writes a program that takes the copy to load first, the other, and the one to play `one`.
 * It prints each scenario's outcome.
 */
export function programOf(scenarios, entryPoints) {
  const runs = Object.entries(scenarios).map(
    ([title, code]) => `outcomes[${JSON.stringify(title)}] =
      await (async () => { ${code} })().then(() => 'passed', (error) => error.stack);`,
  );
  return `
    import assert from 'node:assert/strict';
    const [first, second, lead] = process.argv.slice(2);
    async function load(name) {
      const copy = {};
      for (const path of ${JSON.stringify(entryPoints)}) Object.assign(copy, await import(name + path));
      return copy;
    }
    const loaded = [await load(first), await load(second)];
    const { today, released } = { [first]: loaded[0], [second]: loaded[1] };
    const [one, two] = lead === first ? loaded : loaded.reverse();
    assert.notEqual(one.getFields, two.getFields);
    const names = (list) => list.map(({ name }) => name);
    /** The sorted paths of the issues that a call throws. */
    function refusedAt(call) {
      try { call() } catch (error) {
        if (!error.issues) throw error;
        return error.issues.map(({ path }) => path.join('.')).sort();
      }
    }
    const outcomes = {};
    ${runs.join('\n')}
    console.log(JSON.stringify(outcomes));`;
}
