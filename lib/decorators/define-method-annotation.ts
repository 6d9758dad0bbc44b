import { isClass } from '../language/classes.js';
import type { Access } from '../registry/declarations.js';
import { stackAnnotations, type AnnotationKey, type Annotations } from '../registry/facts.js';
import { addMethod, marksAwaiting, marksToChange, type Marks } from '../registry/marks.js';
import { decoratorWith, type AnyMethodDecorator } from './annotate.js';
import {
  annotationWith,
  asAnnotationKey,
  checkAnnotationFlags,
  checkAnnotationName,
  frozenValue,
} from './annotation-key.js';
import type { IfBare, ValueArguments } from './decorator-types.js';
import { isContext, isFromCompiler, metadataOf, privateAccess } from './protocols.js';
import { siteOf, wrongSite } from './sites.js';

/** A decorator factory that attaches a `Value` to a method, which is read as `Read`. */
export interface MethodAnnotation<Value, Read = Value>
  extends AnnotationKey<Read>, AnyMethodDecorator<IfBare<Value>> {
  (...value: ValueArguments<Value>): AnyMethodDecorator;
}

/**
 * Makes an annotation that a method may carry several times. Its value is the list of those given.
 *
 * @example
 * const On = defineMethodAnnotation<string>('On', { repeatable: true });
 * class Mailer { greet() {} }
 * annotate(Mailer, [], { greet: [On('signup')] }); // or as a decorator
 * getMethods(Mailer)[0].getAnnotation(On); // => ['signup']
 */
export function defineMethodAnnotation<Value = void>(
  name: string,
  options: { readonly repeatable: true },
): MethodAnnotation<Value, readonly Value[]>;
/**
 * Makes a decorator of your own that attaches a value to a method, so that `getMethods` lists it.
 *
 * @param name - Shown in messages. Two annotations of one name stay distinct.
 * @example
 * const BeforeSave = defineMethodAnnotation('BeforeSave');
 * class Post { touch() {} }
 * annotate(Post, [], { touch: [BeforeSave()] }); // or as a decorator
 * getMethods(Post, { annotatedWith: BeforeSave }).map((method) => method.name); // => ['touch']
 */
export function defineMethodAnnotation<Value = void>(
  name: string,
  options?: { readonly repeatable?: false },
): MethodAnnotation<Value>;
export function defineMethodAnnotation(name: string, options?: unknown): AnnotationKey {
  checkAnnotationName(name, 'defineMethodAnnotation');
  const { repeatable } = checkAnnotationFlags(options, ['repeatable'], name);
  const factory = (...args: unknown[]): unknown => {
    if (isFromCompiler(args)) {
      applyToMethod(name, annotationWith(annotation, undefined), args);
      return undefined;
    }
    const annotations = annotationWith(annotation, frozenValue(args[0]));
    return decoratorWith(
      annotations,
      'method',
      (applied) => {
        applyToMethod(name, annotations, applied);
      },
      () => wrongSite(name, siteOf([args[0]]), 'method'),
    );
  };
  const annotation = asAnnotationKey(factory, name, repeatable === true);
  return annotation;
}

function applyToMethod(name: string, annotations: Annotations, applied: unknown[]): void {
  const site = siteOf(applied);
  if (site.kind !== 'method') throw wrongSite(name, site, 'method');
  const [marks, key, isStatic, access] = methodAt(applied);
  addMethod(
    marks,
    { key: typeof key === 'number' ? String(key) : key, isStatic, access, annotations },
    // Decorators are applied from the last to the first.
    (below, above) => stackAnnotations(above, below, site.label),
  );
}

function methodAt([target, second]: unknown[]): [Marks, PropertyKey, isStatic: boolean, Access | undefined] {
  if (isContext(second)) {
    const context = second as ClassMethodDecoratorContext;
    const access = context.private ? privateAccess(context.access) : undefined;
    return [marksAwaiting(metadataOf(context)), context.name, context.static, access];
  }
  const owner = isClass(target) ? target : (target as object).constructor;
  return [marksToChange(owner), second as PropertyKey, owner === target, undefined];
}
