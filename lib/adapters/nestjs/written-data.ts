// A handler may call one that has `@Returns`, and so get written data where its types say that it gets a row. That data has
// wire names and dates as text, and would not come through a class a second time. So the row is written in its place.
import { isObject, type Properties } from '../../language/objects.js';
import { FieldError } from '../../registry/field-error.js';
import { noteOrigin, originOf } from '../../serialize/for-adapters.js';

type Write = (result: unknown) => unknown;

/** Notes that the handler with this label gave `plain`, which `write` made of `result`. */
export function noteWritten(plain: unknown, result: unknown, write: Write, label: string): void {
  if (!isObject(plain)) return;
  if (Array.isArray(plain) && Array.isArray(result) && plain.length === result.length) {
    // One by one, since a caller may well filter or sort a list.
    const writeOne: Write = (element) => (write([element]) as unknown[])[0];
    for (let index = 0; index < plain.length; index++)
      noteWritten(plain[index], result[index], writeOne, label);
    return;
  }
  const refuse = (): never => {
    throw new FieldError(
      'ENCODE',
      `Cannot encode a changed result of ${label}, or a part of one, since its @Returns has written that already. ` +
        'Move its work to a method without @Returns, and call that.',
    );
  };
  noteOrigin(plain, () =>
    JSON.stringify(plain) === JSON.stringify(write(result)) ? originOf(result) : refuse(),
  );
  noteParts(plain, refuse);
}

function noteParts(whole: object, refuse: () => never): void {
  if (Array.isArray(whole)) for (const part of whole as unknown[]) notePart(part, refuse);
  else for (const key in whole) notePart((whole as Properties)[key], refuse);
}

function notePart(part: unknown, refuse: () => never): void {
  if (!isObject(part)) return;
  if (!Array.isArray(part)) noteOrigin(part, refuse);
  noteParts(part, refuse);
}
