import type { Class } from '../language/classes.js';
import { perLayout } from './caches.js';
import { overrideAnnotations, type Annotations } from './facts.js';
import type { Layout } from './layout.js';
import { isSameMethod, NOT_INHERITED, ownMarksOf, type MethodDeclaration } from './marks.js';

/** A method with all its annotations, and the nearest class that gave it any. */
export interface ResolvedMethod {
  readonly declaration: MethodDeclaration;
  readonly owner: Class;
  readonly annotations: Annotations;
}

/** What holds for a class and its methods, with inheritance and order resolved. */
export interface ResolvedMarks {
  readonly annotations: Annotations;
  /** Instance methods, then static ones, each with the base class's first. */
  readonly methods: readonly ResolvedMethod[];
}

/** A change to a class's marks makes a new layout. */
export const marksOf: (layout: Layout) => ResolvedMarks = /* @__PURE__ */ perLayout(
  ({ owner, parent }): ResolvedMarks => {
    const above = parent && marksOf(parent);
    const own = ownMarksOf(owner);
    const inherited = [...(above?.annotations ?? [])].filter(
      ([annotation]) => !(NOT_INHERITED in annotation),
    );
    const methods = [...(above?.methods ?? [])];
    for (const declaration of own.methods) {
      // `#private` methods of one name stay two.
      const at = declaration.access
        ? -1
        : methods.findIndex((each) => isSameMethod(each.declaration, declaration));
      const annotations = overrideAnnotations(methods[at]?.annotations ?? new Map(), declaration.annotations);
      methods[at < 0 ? methods.length : at] = { declaration, owner, annotations };
    }
    return {
      annotations: overrideAnnotations(new Map(inherited), own.annotations),
      methods: methods.sort((a, b) => Number(a.declaration.isStatic) - Number(b.declaration.isStatic)),
    };
  },
);
