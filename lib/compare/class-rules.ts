import { perPrototype } from '../registry/caches.js';
import { settingsOf } from '../registry/class-settings.js';
import type { Layout } from '../registry/layout.js';
import { prototypeOf } from '../registry/targets.js';
import { findDescription } from '../types/describe-type.js';
import { kindOf } from '../types/value-kind.js';
import { comparedFieldsOf, type CodecRule, type ComparedField } from './comparison-rules.js';
import { findValueContents } from './contents.js';

/** How the objects with one prototype are compared. */
export interface ClassRules {
  readonly layout: Layout;
  /** `undefined` if the class declares no instance fields. */
  readonly fields: readonly ComparedField[] | undefined;
  readonly codecRule: CodecRule | undefined;
  /** The fields, unless the class has a codec, or extends a built-in one that has contents too. */
  readonly onlyFields: readonly ComparedField[] | undefined;
}

export function classRulesOf(object: object, prototype = prototypeOf(object)): ClassRules {
  return rulesAt(prototype, object);
}

const rulesAt = /* @__PURE__ */ perPrototype((layout, object): ClassRules => {
  const kind = kindOf(object);
  const isDeclared = layout.instanceFields.length > 0 && kind !== 'plain';
  const fields = isDeclared ? comparedFieldsOf(layout) : undefined;
  const type = settingsOf(layout).codec && findDescription(layout.owner);
  const codecRule =
    type?.kind === 'codec' ? ({ kind: 'codec', codec: type.codec, of: layout.owner } as const) : undefined;
  const hasOnlyFields = kind === 'instance' && !codecRule && !findValueContents(object);
  return { layout, fields, codecRule, onlyFields: hasOnlyFields ? fields : undefined };
});
