import { generate, literal } from '../../language/generate.js';
import type { DeclaredField } from '../../registry/declared-field.js';
import { FAILED } from '../call/run.js';
import type { Convert, Converter } from './converter.js';
import type { WireField } from './plan.js';

/** `undefined` where code cannot be generated. */
type Compiled = Convert | undefined;

/** As `generate`, for a loop of the serializer, which can also use `FAILED`. */
export function compile(scope: Record<string, unknown>, source: string, preamble?: string): Compiled {
  return generate({ ...scope, FAILED }, source, preamble) as Compiled;
}

/** `isPrimitive` as an expression. */
export function primitiveTest({ traits: { primitive } }: Converter, variable: string): string {
  if (primitive === undefined) return 'false';
  return primitive === 'number'
    ? `Number.isFinite(${variable})`
    : `typeof ${variable} === ${literal(primitive)}`;
}

/** Writes `typeof value0 === "string" && (value0.length <= 20 || converter0Rule0(value0))`: whether input can be taken as it is. */
export function readTest(converter: Converter, name: string, variable: string): string {
  const tests = converter.traits.rules.map(
    ({ quickTest }, index) =>
      `(${quickTest ? `${variable}${quickTest} || ` : ''}${name}Rule${index}(${variable}))`,
  );
  return [primitiveTest(converter, variable), ...tests].join(' && ');
}

/** What `decodeCall` and `encodeCall` need in scope for a converter of this name. */
export function converterScope(converter: Converter, name: string): Record<string, unknown> {
  const { shortcut, traits } = converter;
  const rules = Object.fromEntries(traits.rules.map(({ isMet }, index) => [`${name}Rule${index}`, isMet]));
  return { ...rules, [name]: converter, [`${name}Loops`]: shortcut, [`${name}Class`]: shortcut?.owner };
}

// Each call of another loop is written out, so that it has a call site of its own and the engine can inline it.

/** Writes `converter0Loops.reader()(value0, run, depth + 1)`. */
export function decodeCall(
  { shortcut }: Converter,
  name: string,
  variable: string,
  reader = `${name}Loops.reader()`,
): string {
  return `${shortcut ? reader : `${name}.decode`}(${variable}, run, depth + 1)`;
}

/** Writes `(value0.constructor === converter0Class ? converter0Loops.writer()(…) : converter0.encode(…))`. */
export function encodeCall(
  { shortcut }: Converter,
  name: string,
  variable: string,
  writer = `${name}Loops.writer()`,
): string {
  const general = `${name}.encode(${variable}, run, depth + 1)`;
  const direct = `${writer}(${variable}, run, depth + 1)`;
  if (!shortcut?.owner) return shortcut ? direct : general;
  return `(${variable}.constructor === ${name}Class ? ${direct} : ${general})`;
}

/** Declares `value<index>`, and runs `body` if the field takes part. */
export function fieldCode({ groups }: WireField, index: number, body: string): string {
  return `let value${index}; if (${groups ? `run.includes(wire${index}.groups)` : 'true'}) { ${body} }`;
}

export function namesOf(wires: readonly WireField[]): string[] {
  return wires.map((_, index) => `value${index}`);
}

/** As `compile`, with `wire0`, `converter0`, `wire1`, … in scope too. */
export function compileFor(wires: readonly WireField[], steps: object, ...code: [string, string?]): Compiled {
  const scope = { ...steps };
  for (const [index, wire] of wires.entries())
    Object.assign(scope, { [`wire${index}`]: wire }, converterScope(wire.converter, `converter${index}`));
  return compile(scope, ...code);
}

/** Writes `instance["name"]`, if that is all there is to reaching the field. */
export function propertyCode({ isProperty, key }: DeclaredField): string | undefined {
  return isProperty && typeof key === 'string' ? `instance[${literal(key)}]` : undefined;
}
