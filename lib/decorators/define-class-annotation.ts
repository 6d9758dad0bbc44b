import type { Class } from '../language/classes.js';
import { declarationsOf, markChanged } from '../registry/declarations.js';
import { stackAnnotations, type AnnotationKey, type Annotations } from '../registry/facts.js';
import { badDeclaration, type FieldError } from '../registry/field-error.js';
import { marksAwaiting, marksToChange, NOT_INHERITED, type Marks } from '../registry/marks.js';
import { decoratorWith, type AnyClassDecorator } from './annotate.js';
import {
  annotationWith,
  asAnnotationKey,
  checkAnnotationFlags,
  checkAnnotationName,
  frozenValue,
} from './annotation-key.js';
import type { ValueArguments } from './decorator-types.js';
import { isContext, isFromCompiler, metadataOf } from './protocols.js';
import { watchReplacements, whenReplaced } from './replaced-classes.js';
import { siteOf, wrongSite, type Site } from './sites.js';

/** A decorator factory that attaches a `Value` to a class, which is read as `Read`. It needs its parentheses. */
export interface ClassAnnotation<Value, Read = Value> extends AnnotationKey<Read> {
  (...value: ValueArguments<Value>): AnyClassDecorator;
}

interface ClassAnnotationOptions {
  /** `false`: subclasses do not get it. */
  readonly inherited?: boolean;
}

/**
 * Makes an annotation that a class may carry several times. Its value is the list of those given.
 *
 * @example
 * const Role = defineClassAnnotation<string>('Role', { repeatable: true });
 * annotate(User, [Role('reader')]); // or as a decorator
 * annotationsOf(User).getAnnotation(Role); // => ['reader']
 */
export function defineClassAnnotation<Value = void>(
  name: string,
  options: ClassAnnotationOptions & { readonly repeatable: true },
): ClassAnnotation<Value, readonly Value[]>;
/**
 * Makes a decorator of your own that attaches a value to a class. Subclasses inherit it, and the nearest wins.
 *
 * @param name - Shown in messages. Two annotations of one name stay distinct.
 * @example
 * const Table = defineClassAnnotation<{ name: string }>('Table');
 * annotate(User, [Table({ name: 'users' })]); // or as a decorator
 * annotationsOf(User).getAnnotation(Table).name; // => 'users'
 */
export function defineClassAnnotation<Value = void>(
  name: string,
  options?: ClassAnnotationOptions & { readonly repeatable?: false },
): ClassAnnotation<Value>;
export function defineClassAnnotation(name: string, options?: unknown): AnnotationKey {
  checkAnnotationName(name, 'defineClassAnnotation');
  const { repeatable, inherited } = checkAnnotationFlags(options, ['repeatable', 'inherited'], name);
  const factory = (...args: unknown[]): unknown => {
    if (isFromCompiler(args)) throw bare(name, siteOf(args));
    watchReplacements();
    const annotations = annotationWith(annotation, frozenValue(args[0]));
    return decoratorWith(
      annotations,
      'class',
      (applied) => {
        applyToClass(name, annotations, applied);
      },
      () => bare(name, siteOf([args[0]])),
    );
  };
  if (inherited === false) Object.defineProperty(factory, NOT_INHERITED, { value: true });
  const annotation = asAnnotationKey(factory, name, repeatable === true);
  return annotation;
}

function bare(name: string, site: Site): FieldError {
  return site.kind === 'class'
    ? badDeclaration(`${site.label} has @${name} without parentheses. Write @${name}().`)
    : wrongSite(name, site, 'class');
}

function applyToClass(name: string, annotations: Annotations, applied: unknown[]): void {
  const site = siteOf(applied);
  if (site.kind !== 'class') throw wrongSite(name, site, 'class');
  const [owner, context] = applied as [Class, unknown];
  const addTo = (marks: Marks): void => {
    // Decorators are applied from the last to the first.
    marks.annotations = stackAnnotations(annotations, marks.annotations, site.label);
  };
  if (isContext(context)) {
    // A decorator below may have looked at the class.
    markChanged(declarationsOf(owner));
    addTo(marksAwaiting(metadataOf(context)));
    return;
  }
  addTo(marksToChange(owner));
  let prototype: unknown = owner.prototype;
  whenReplaced(owner, (replacement) => {
    // A Proxy has the class's own prototype, and so its annotations.
    if (replacement.prototype !== prototype) addTo(marksToChange(replacement));
    prototype = replacement.prototype;
  });
}
