// Of a class with declared fields, only those are written. A getter that has just class-transformer's `@Expose` would vanish
// from responses when its class moves. The class of a lookalike is not asked, since it is not what is written.
import { isUnexposed } from '../../registry/exposure.js';
import { badDeclaration, className } from '../../registry/field-error.js';
import type { FieldType, TypeSource } from '../../registry/field-type.js';
import { layoutOf, type Layout } from '../../registry/layout.js';
import { classesOf, findInnermost } from '../../types/describe-type.js';
import { exposedProperties } from '../class-transformer-decorators.js';

type Groups = readonly string[] | undefined;

/** Throws `BAD_DECLARATION` if writing this type under these groups would lose such a property, at any depth. */
export function checkNothingLost(type: TypeSource, groups: Groups): void {
  const isIncluded = (own: Groups): boolean => !own?.length || own.some((group) => groups?.includes(group));
  const reached = new Set(layoutsIn(type));
  // Iteration also visits what it adds.
  for (const layout of reached) {
    const lost = undeclaredOf(layout).find((each) => isIncluded(each.groups));
    if (lost) {
      throw badDeclaration(
        `${className(layout.owner)}.${lost.key} has class-transformer's @Expose, but only declared fields are written. Put @Field with its type in place of that, or remove it.`,
      );
    }
    for (const { type: held, options } of layout.instanceFields) {
      if (options.encode === false || options.transient === true || !isIncluded(options.groups)) continue;
      for (const inner of layoutsIn(held)) reached.add(inner);
    }
  }
}

function undeclaredOf(layout: Layout): ReturnType<typeof exposedProperties> {
  const declared = layout.instanceFields.filter((field) => !isUnexposed(field)).map(({ key }) => key);
  if (declared.length === 0) return [];
  return exposedProperties(layout).filter(({ key }) => !declared.includes(key));
}

/** The classes whose fields are written for a type. */
function layoutsIn(type: TypeSource | undefined): Layout[] {
  return classesOf(findInnermost(type as FieldType | undefined)).map((owner) => layoutOf(owner));
}
