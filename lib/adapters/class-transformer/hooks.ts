// Tested on class-transformer 0.5.1, whose order of steps this relies on.
//
// Mapping options onto class-transformer's decorators one by one leaks data, and it re-walks and mangles whatever a
// @Transform returns. So a class gets an exposed dummy property, the hook, and that one converts the whole object.
import {
  Expose,
  Transform,
  TransformationType,
  Type,
  type ClassTransformOptions,
  type ExposeOptions,
} from 'class-transformer';
import { HOOK } from '../class-transformer-decorators.js';
import { badTarget, className, FieldError } from '../../registry/field-error.js';
import { layoutOf } from '../../registry/layout.js';

/**
 * Under `exposeDefaultValues`, no `@Transform` runs for a key that the input lacks. Every ordinary input inherits this
 * one, so it is here to see the options. Calling it does no harm.
 */
const SPY = 'propertyIsEnumerable';

/** One object on its way through class-transformer. */
export interface Call {
  readonly direction: TransformationType;
  /** `type` is what NestJS's `@SerializeOptions` adds. */
  readonly options: ClassTransformOptions & { readonly type?: unknown };
  readonly source: object;
  readonly result: object;
  /** Whether the result is the caller's own object, as in `plainToClassFromExist`. */
  readonly isExisting: boolean;
}

type Seen = Pick<Call, 'direction' | 'options'>;

/** What the spy saw, by source. */
const spied = new WeakMap<object, Seen>();
const UNSEEN = {};

/** Has class-transformer call `convert` for each object that it reads or writes as this class or a subclass. */
export function hookAll(prototype: object, convert: (call: Call) => void): void {
  Expose({ toClassOnly: true })(prototype, SPY);
  Transform(({ obj, type, options }) => {
    spied.set(obj as object, { direction: type, options });
    return UNSEEN;
  })(prototype, SPY);
  onAssign(prototype, SPY, () => undefined);
  addHook(prototype, {}, convert);
}

/** As `hookAll`, for writing alone. */
export function hookWriting(prototype: object, convert: (call: Call) => void): void {
  // Never active. It keeps the spy's place before the hook, should the class get both later.
  Expose({ toClassOnly: true, groups: [HOOK] })(prototype, SPY);
  addHook(prototype, { toPlainOnly: true }, convert);
}

function addHook(prototype: object, exposure: ExposeOptions, convert: (call: Call) => void): void {
  Expose(exposure)(prototype, HOOK);
  // A function is the one result that class-transformer hands on untouched.
  Transform(({ type, options }) => (): Seen => ({ direction: type, options }))(prototype, HOOK);
  onAssign(prototype, HOOK, (source, result, value, reads) => {
    const seen = value === UNSEEN ? askSpy(source, result) : (value as () => Seen)();
    spied.delete(source);
    // It reads the property to rule out a method, to find a default, and from an existing object to merge into it.
    const usual = Number(seen.direction !== TransformationType.CLASS_TO_PLAIN) + Number(value === UNSEEN);
    convert({ direction: seen.direction, options: seen.options, source, result, isExisting: reads > usual });
  });
}

/** Has class-transformer call `check` before it makes an instance, which no callback of its own is early enough for. */
export function beforeNew(prototype: object, check: () => void): void {
  // It looks at the groups of each exposed key first, and then always skips this key.
  const options = { toClassOnly: true };
  Expose(Object.defineProperty(options, 'groups', { get: check }))(prototype, 'constructor');
}

/** Only `@Type`'s callback sees the object being built, and only `@Transform` sees the options. A setter joins them. */
function onAssign(
  prototype: object,
  key: string,
  take: (source: object, result: object, value: unknown, reads: number) => void,
): void {
  Type((help) => {
    const { newObject, object } = help as { newObject: object; object: object };
    let reads = 0;
    const isDefined = Reflect.defineProperty(newObject, key, {
      configurable: true,
      get() {
        reads++;
        return UNSEEN;
      },
      set(value: unknown) {
        Reflect.deleteProperty(newObject, key);
        take(object, newObject, value, reads);
      },
    });
    if (isDefined) return Object;
    throw new FieldError(
      'NOT_WRITABLE',
      `This ${className(layoutOf(newObject).owner)} is frozen or sealed, so class-transformer cannot fill it. Use fromPlain.`,
    );
  })(prototype, key);
}

function askSpy(source: object, result: object): Seen {
  const seen = spied.get(source);
  if (seen) return seen;
  if (!(SPY in source)) return { direction: TransformationType.PLAIN_TO_CLASS, options: {} };
  throw badTarget(
    `With exposeDefaultValues, an excludePrefixes that matches "${SPY}" hides the options from ${className(layoutOf(result).owner)}. Leave out either; declared fields keep their defaults anyway.`,
  );
}
