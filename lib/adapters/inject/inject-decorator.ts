import type { AnyFieldDecorator } from '../../decorators/decorator-types.js';
import { makeAnnotation } from '../../decorators/define-annotation.js';
import { isClass, type Class, type Constructor } from '../../language/classes.js';
import { isPlainObject } from '../../language/objects.js';
import type { AnnotationKey } from '../../registry/facts.js';
import { badDeclaration, show } from '../../registry/field-error.js';
import { callLate, isLate } from '../../registry/field-type.js';
import { shared } from '../../registry/shared-state.js';

/** What a container is asked for. */
export type InjectionToken = string | symbol | Constructor;

/** What `field.findAnnotation(Inject)` gives. */
export interface Injection {
  /** The token, with an arrow function called. `undefined` stands for the field's type. */
  readonly token: InjectionToken | undefined;
  /** Whether the field may go without. */
  readonly optional: boolean;
}

interface InjectOptions {
  /** Keep the field's default if the container has no value or throws. */
  readonly optional?: boolean;
}

type TokenSource = string | symbol | Class | (() => string | symbol | Class);

/** The ways to call `@Inject`. */
export interface InjectFactory extends AnnotationKey<Injection> {
  /** Injects what the container has for this token. Write `() => Service` in an import cycle. */
  (token?: TokenSource, options?: InjectOptions): AnyFieldDecorator;
  /** Injects what the container has for the field's type. */
  (options: InjectOptions): AnyFieldDecorator;
}

export function isToken(value: unknown): value is InjectionToken {
  return typeof value === 'string' || typeof value === 'symbol' || isClass(value);
}

function checkToken(token: unknown, label: string): InjectionToken {
  if (isToken(token)) return token;
  throw badDeclaration(
    `${label} has ${show(token)} as its token. Give a class, a string or a symbol; in an import cycle, () => Service.`,
  );
}

function readInjection(args: unknown[], label: string): Injection {
  const [source, options = {}] = isPlainObject(args[0]) ? [undefined, args[0]] : args;
  if (!isPlainObject(options) || Object.keys(options).some((name) => name !== 'optional')) {
    throw badDeclaration(`${label} has unknown options for @Inject. Give { optional: true } or none.`);
  }
  // `@Inject(undefined, options)` asks for the field's type, but a lone `undefined` is an import cycle.
  const isByType = source === undefined && (args.length !== 1 || args[0] !== undefined);
  const token = isByType || isLate(source) ? undefined : checkToken(source, label);
  return Object.freeze({
    get token(): InjectionToken | undefined {
      return isLate(source) ? checkToken(callLate(source, label), label) : token;
    },
    optional: options.optional === true,
  });
}

/**
 * Declares a transient field that `injectFields` fills from a container.
 *
 * @example
 * // Given `class Server { @Inject('port') port = 0; @Inject('host', { optional: true }) host = 'local' }`
 * const container = new Map<unknown, unknown>([['port', 8080]]);
 * const server = injectFields(new Server(), (token) => container.get(token));
 * server.port; // => 8080
 * server.host; // => 'local'
 */
export const Inject = shared('inject', () =>
  makeAnnotation('Inject', Object.freeze({ transient: true }), readInjection),
) as AnyFieldDecorator & InjectFactory;
