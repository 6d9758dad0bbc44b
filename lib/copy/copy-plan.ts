import { comparedFieldsOf, type ComparedField } from '../compare/comparison-rules.js';
import { findConstruct, isStored } from '../instances/building.js';
import { perLayout } from '../registry/caches.js';
import type { Layout } from '../registry/layout.js';

/** What copying needs to know of a class. */
export interface CopyPlan {
  readonly layout: Layout;
  readonly isConstructed: boolean;
  /** The fields that are stored and not transient. */
  readonly fields: readonly ComparedField[];
}

export const copyPlanOf = /* @__PURE__ */ perLayout((layout): CopyPlan => ({
  layout,
  isConstructed: findConstruct(layout) !== undefined,
  fields: comparedFieldsOf(layout).filter(({ field }) => isStored(layout, field)),
}));
