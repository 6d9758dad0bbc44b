// A command-line program whose options are fields and whose commands are methods, with its help text.
import {
  annotationsOf,
  defineClassAnnotation,
  defineMethodAnnotation,
  Field,
  getFields,
  getMethods,
  type Class,
} from 'declared-fields';
import { fromPlain } from 'declared-fields/serialize';
import assert from 'node:assert/strict';
import { parseArgs } from 'node:util';

const Program = defineClassAnnotation<string>('Program');
const Command = defineMethodAnnotation<string>('Command');

function help(program: Class): string {
  const line = (name: string, text = '') => `  ${name.padEnd(9)}${text}`;
  return [
    `Usage: ${annotationsOf(program).getAnnotation(Program)} <command> [options]`,
    ...getMethods(program, { annotatedWith: Command }).map((each) =>
      line(each.name, each.getAnnotation(Command)),
    ),
    ...getFields(program).map((each) => line(`--${each.name}`, each.options.description)),
  ].join('\n');
}

function run(program: new () => object, args: string[]): unknown {
  const options = Object.fromEntries(
    getFields(program).map(({ name, type }) => [
      name,
      { type: type === Boolean ? 'boolean' : 'string' } as const,
    ]),
  );
  const { values, positionals } = parseArgs({ args, options, allowPositionals: true });
  const [name, ...operands] = positionals;
  const command = getMethods(program, { annotatedWith: Command }).find((each) => each.name === name);
  return command ? command.invoke(fromPlain(program, values, { coerce: true }), ...operands) : help(program);
}

@Program('greeter')
class Greeter {
  @Field(Number, { description: 'how often' }) times = 1;
  @Field(Boolean, { description: 'in capitals' }) loud = false;

  @Command('greets someone') hello(name = 'world') {
    return this.say(`hello ${name}`);
  }
  @Command('takes leave') bye() {
    return this.say('bye');
  }
  say(text: string) {
    return new Array(this.times).fill(this.loud ? text.toUpperCase() : text).join(', ');
  }
}

assert.equal(run(Greeter, ['hello', 'Ada', '--times', '2', '--loud']), 'HELLO ADA, HELLO ADA');
assert.throws(() => run(Greeter, ['bye', '--times', 'often']), { code: 'DECODE' });
assert.equal(
  run(Greeter, ['say']),
  `Usage: greeter <command> [options]
  hello    greets someone
  bye      takes leave
  --times  how often
  --loud   in capitals`,
);
