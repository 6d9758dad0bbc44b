import { isRecord } from '../../language/objects.js';
import type { FieldRules } from '../../registry/field-options.js';
import { FAILED, type Run } from '../call/run.js';
import { compile } from '../plan/codegen.js';
import { converterWith, type Convert, type Converter } from '../plan/converter.js';
import { meets, rulesFor } from '../plan/rules.js';
import type { TypeTraits } from '../plan/type-traits.js';
import { Reference } from '../reading/linking.js';

/** A converter that also holds its values to rules. Those for a collection's elements are in its element's converter. */
export function withRules(converter: Converter, declared: FieldRules, label: string): Converter {
  const { traits, shortcut } = converter;
  const rules = rulesFor(declared, traits.kind, label);
  const { message } = declared;
  if (rules.length === 0 && message === undefined) return converter;

  const read: Convert = (plain, run, depth) => {
    // A collection that is too large is not looked into.
    const size = traits.isCollection && rules.length > 0 ? sizeOf(plain, traits.kind, run) : undefined;
    if (size !== undefined && !meets(rules, size, run, depth)) return FAILED;
    const value = converter.decode(plain, run, depth);
    return value === FAILED || traits.isCollection || meets(rules, value, run, depth) ? value : FAILED;
  };
  const decode: Convert =
    message === undefined
      ? read
      : (plain, run, depth) => {
          const { failures } = run;
          const value = read(plain, run, depth);
          if (value instanceof Reference) value.message = message;
          return value === FAILED ? run.rewordSince(failures, message) : value;
        };
  // With a call site of its own, so that the engine can inline the list's loop.
  const readerOfList = (): Convert | undefined =>
    traits.kind === 'list' && message === undefined
      ? compile(
          { decode, readList: shortcut?.reader() },
          `(plain, run, depth) => Array.isArray(plain)${rules.map(({ quickTest }) => ` && plain.length${quickTest ?? ''}`).join('')}
            ? readList(plain, run, depth) : decode(plain, run, depth)`,
        )
      : undefined;
  let reader: Convert | undefined;
  const ownShortcut = shortcut && {
    owner: shortcut.owner,
    reader: () => (reader ??= readerOfList() ?? decode),
    writer: () => shortcut.writer(),
  };
  return converterWith(
    { decode, encode: converter.encode, shortcut: ownShortcut },
    { ...traits, rules, message },
  );
}

/** The number of elements in the input, or `undefined` if that is no collection of this kind. */
function sizeOf(plain: unknown, kind: TypeTraits['kind'], run: Run): number | undefined {
  if (kind === 'list' || kind === 'set')
    return Array.isArray(plain) ? plain.length : run.coerce && typeof plain === 'string' ? 1 : undefined;
  return isRecord(plain) ? Object.values(plain).filter((each) => each !== undefined).length : undefined;
}
