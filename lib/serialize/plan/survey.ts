// A look through every class that a type can hold, so that a faulty one shows whatever the first input holds.
import { checkMappedType } from '../../derive/nestjs-mapped-types.js';
import { findConstruct } from '../../instances/building.js';
import { Cached } from '../../registry/caches.js';
import { badDeclaration, className, type FieldError } from '../../registry/field-error.js';
import { variantLoopsOf, type ClassLoops, type Converters, type Survey } from './class-loops.js';
import type { TypeTraits } from './type-traits.js';

/** Throws `BAD_DECLARATION` if the type, or one inside it, cannot be decoded. */
export function surveyOf(traits: TypeTraits, label: string, converters: Converters): Survey {
  const inner = classesToRead(traits, label, converters).map(surveyOfClass);
  return { hasReferences: traits.isReference || inner.some(({ hasReferences }) => hasReferences) };
}

export function surveyOfClass(root: ClassLoops): Survey {
  if (root.survey?.isCurrent()) return root.survey.value;
  const reached = new Set([root]);
  let hasReferences = false;
  // Iteration also visits the classes that it adds.
  for (const loops of reached) {
    const { layout, settings, read } = loops.plan();
    for (const variant of variantLoopsOf(loops)) reached.add(variant);
    // A base without a tag is never built itself.
    if (settings.codec || (settings.tagKey !== undefined && settings.tag === undefined)) continue;
    checkMappedType(loops.owner);
    findConstruct(layout);
    for (const {
      converter: { traits },
      label,
    } of read) {
      hasReferences ||= traits.isReference;
      for (const inner of classesToRead(traits, label, root.converters)) reached.add(inner);
    }
  }
  const tags = [...reached].map((loops) => [loops, loops.tags()] as const);
  const layouts = [...reached].flatMap((loops) => loops.plan().layouts);
  root.survey = new Cached({ hasReferences }, layouts, () =>
    tags.every(([loops, then]) => loops.tags() === then),
  );
  return root.survey.value;
}

function classesToRead(
  { classes, tags, isUntyped }: TypeTraits,
  label: string,
  converters: Converters,
): ClassLoops[] {
  if (isUntyped) throw untyped(label);
  return classes.map((owner) => {
    const loops = converters.loopsOf(owner);
    // A tag says all there is to say about a variant without fields.
    if (tags || loops.plan().isDeclared) return loops;
    checkMappedType(owner);
    throw badDeclaration(
      `${label} is decoded as ${className(owner)}, which declares no fields. Declare them with @Field, or use codec({ encode, decode }).`,
    );
  });
}

export function untyped(label: string): FieldError {
  const name = label.slice(label.indexOf('.') + 1);
  return badDeclaration(
    `${label} has no type to decode it by. Write @Field(String) ${name}, with its real type in place of String: ` +
      'Number, Boolean, Date, a class, [Type], setOf(Type), mapOf(Type), or Object for any JSON.',
  );
}
