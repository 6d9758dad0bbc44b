import { isContext, whenDefined } from '../decorators/protocols.js';
import { watchReplacements, whenReplaced } from '../decorators/replaced-classes.js';
import { isClass, isOrExtends, type Class } from '../language/classes.js';
import { isPlainObject } from '../language/objects.js';
import type { DataKey } from '../reflect/typed-refs.js';
import { addSettings, settingsOf, type Naming, type OwnSettings } from '../registry/class-settings.js';
import { badDeclaration, className, show } from '../registry/field-error.js';
import { isCustomType, saysTooLittle, type CustomType } from '../registry/field-type.js';
import { layoutOf } from '../registry/layout.js';
import { checkDeclared, FLAG, FUNCTION, TEXT, type OptionRule } from '../registry/option-rules.js';
import { prepareTag, replaceInFamily } from '../registry/tagged-classes.js';
import { expectClass } from '../registry/targets.js';
import { describe } from '../types/describe-type.js';
import { NAMING, UNKNOWN } from './call/options.js';
import { toJSON } from './data-class-json.js';
import { respell } from './text/naming.js';
import { codecClash, transformable } from './transformable.js';

/** How a data class is read and written. Subclasses inherit all but `name`, `description`, `tag` and `construct`. */
export interface DataClassSettings<T = object> {
  /** `false`: the reading and writing rules of a class without the decorator. */
  readonly strict?: boolean;
  /** Respells this class's own keys, whatever the call says. */
  readonly naming?: Naming;
  /** What becomes of a key that belongs to no field of this class, whatever the call says. */
  readonly unknown?: 'ignore' | 'reject';
  /** Whether `null` is read as a missing key where a field of this class would refuse it, whatever the call says. */
  readonly nullAsMissing?: boolean;
  /**
   * Builds the instance from the checked values, by field name. Nothing is assigned afterwards, so it may validate,
   * normalise and freeze. An exception becomes an issue.
   */
  readonly construct?: (values: { readonly [Key in keyof T as DataKey<T, Key>]: T[Key] }) => T;
  /** Gives the data to read in place of `plain`: the place to migrate old records. It gets a shallow copy. `patch` skips it. */
  readonly beforeDecode?: (plain: Record<string, unknown>) => object;
  /** Runs on the finished instance. Throw to refuse it; the issues of a `DecodeError` go under the instance's path. */
  readonly check?: (instance: T) => unknown;
  /** On a base class: the key under which the tag of each subclass is read and written. */
  readonly tagKey?: string;
  /** On a subclass of a class with a `tagKey`: what stands for it there. */
  readonly tag?: string | number;
  /** Makes the class one value wherever it appears: `codec({ encode, decode })`. */
  readonly codec?: CustomType<T>;
  /** The class's name in JSON Schema. It survives minifying. */
  readonly name?: string;
  /** Text for people, in JSON Schema. */
  readonly description?: string;
}

const RULES = new Map<string, OptionRule>([
  ['strict', FLAG],
  ['naming', NAMING],
  ['unknown', UNKNOWN],
  ['nullAsMissing', FLAG],
  ['construct', FUNCTION],
  ['beforeDecode', FUNCTION],
  ['check', FUNCTION],
  ['tagKey', TEXT],
  ['tag', ['a string or a finite number', (value) => typeof value === 'string' || Number.isFinite(value)]],
  [
    'codec',
    ['what codec({ encode, decode }) returns', (value) => isCustomType(value) && value.kind === 'codec'],
  ],
  ['name', TEXT],
  ['description', TEXT],
]);

/** `ClassDecoratorContext` would refuse a class with a private constructor. */
export type ClassContext = Readonly<{ kind: 'class' }>;

/** The ways to write `@DataClass`. */
export interface DataClassDecorator {
  /** Makes a data class with these settings. */
  <T extends object>(
    settings?: DataClassSettings<T> & { readonly prototype?: never },
  ): (owner: Class<T>, context?: ClassContext) => void;
  /** Makes a data class with the default settings. */
  (owner: Class, context?: ClassContext): void;
}

/**
 * Marks a class for data that crosses a boundary. Once decoded it holds no `undefined` or `null` that was not
 * declared, it is written by its declared types alone, and `JSON.stringify` keeps its secrets.
 *
 * @example
 * // Given `@DataClass class Login { @Field(String) name = ''; @Field(String, { encode: false }) pin = '' }`
 * JSON.stringify(fromPlain(Login, { name: 'ada', pin: '1234' })); // => '{"name":"ada"}'
 * jsonSchemaOf(Login).required; // => ['name', 'pin']
 */
export const DataClass = ((first: unknown, context: unknown): unknown => {
  const decoratorFor =
    (settings: unknown) =>
    (owner: unknown, place: unknown): void => {
      if (!isClass(owner) || (place !== undefined && !(isContext(place) && place.kind === 'class'))) {
        const name = isContext(place) ? place.name : place;
        throw badDeclaration(`@DataClass goes on a class, and ${String(name)} is none. Use @Field there.`);
      }
      whenDefined(owner, place, (defined) => defineDataClass(defined, settings as DataClassSettings));
      if (place === undefined && hasOwnSettings(settings)) followReplacements(owner);
    };
  if (context === undefined && typeof first !== 'function') {
    if (hasOwnSettings(first)) watchReplacements();
    return decoratorFor(first);
  }
  decoratorFor(undefined)(first, context);
  return undefined;
}) as DataClassDecorator;

/** Whether any of the settings is one that a subclass does not inherit. */
function hasOwnSettings(settings: unknown): boolean {
  return (
    isPlainObject(settings) && ['tag', 'construct', 'name', 'description'].some((name) => name in settings)
  );
}

/** Gives those settings to the class that takes this one's place, which a standard decorator would have been given. */
function followReplacements(owner: Class): void {
  const { tag, construct, name, description } = settingsOf(layoutOf(owner));
  whenReplaced(owner, (replacement) => {
    if (!isOrExtends(replacement, owner)) return;
    const own = {
      tag,
      construct,
      name: name ?? (replacement.name === '' ? className(owner) : undefined),
      description,
    };
    addSettings(replacement, {
      ...Object.fromEntries(Object.entries(own).filter(([, value]) => value !== undefined)),
      toJSON,
    });
    replaceInFamily(replacement);
  });
}

/**
 * `@DataClass` without decorator syntax: for plain JavaScript and other people's classes. Returns the class.
 *
 * @example
 * class Post { isDraft = true; }
 * defineFields(Post, { isDraft: { type: Boolean } });
 * defineDataClass(Post, { naming: 'snake_case' });
 * JSON.stringify(new Post()); // => '{"is_draft":true}'
 */
export function defineDataClass<Owner extends Class>(
  owner: Owner,
  settings?: DataClassSettings<Owner extends { prototype: infer T } ? T : never>,
): Owner {
  expectClass(owner, 'defineDataClass');
  const checked = checkSettings(settings === undefined ? {} : settings, className(owner));
  checkFit(owner, checked);
  const enterFamily = prepareTag(owner, checked);
  addSettings(owner, { ...checked, toJSON, respell });
  enterFamily();
  return owner;
}

function checkSettings(settings: unknown, label: string): Partial<OwnSettings> {
  if (isPlainObject(settings)) return checkDeclared(RULES, settings, label, 'setting');
  throw badDeclaration(
    `${label} has ${show(settings)} as its settings. Write an object, such as { naming: 'snake_case' }.`,
  );
}

function checkFit(owner: Class, added: Partial<OwnSettings>): void {
  const label = className(owner);
  if (saysTooLittle(owner) || !['class', 'oneOf', 'codec'].includes(describe(owner, label).kind)) {
    throw badDeclaration(
      `${label} has a plain form already, so it cannot be a data class. For another form, give the field a codec.`,
    );
  }
  const { codec, tagKey, beforeDecode } = { ...settingsOf(layoutOf(owner)), ...added };
  if (codec && transformable.has(owner.prototype as object)) throw codecClash(owner);
  if (codec && (tagKey !== undefined || beforeDecode)) {
    throw badDeclaration(
      `${label} has a codec, which reads and writes all of it, so it cannot have a ${beforeDecode ? 'beforeDecode' : 'tagKey'} too. Do that in the codec.`,
    );
  }
}
