import { isOrExtends, type Class } from '../../language/classes.js';
import { getOrAdd } from '../../language/maps.js';
import { className, show } from '../../registry/field-error.js';
import { layoutOf } from '../../registry/layout.js';
import { REFERENCE } from '../call/issues.js';
import type { Run } from '../call/run.js';
import { Draft } from './draft.js';
import { InstanceDraft } from './instance-draft.js';

/** A `byId` whose object is to be found in the input. Once linked, that object's draft is its one part. */
export class Reference extends Draft {
  /** The `message` of the `each` that it stands under. */
  message: string | undefined;

  constructor(
    readonly owner: Class,
    readonly id: unknown,
    readonly isSecret: boolean,
    depth: number,
  ) {
    super([undefined], depth);
  }

  build([target]: unknown[]): unknown {
    return target;
  }
}

const SEVERAL = Symbol('several');

/** Gives each reference its target, or records why it has none. */
export function link(drafts: readonly Draft[], run: Run): void {
  const indexes = new Map<Class, Map<unknown, Draft | typeof SEVERAL>>();
  for (const reference of drafts) {
    if (!(reference instanceof Reference) || run.isStopped) continue;
    const { owner, id, depth } = reference;
    const target = getOrAdd(indexes, owner, () => indexById(owner, drafts, run)).get(id);
    if (target instanceof Draft) {
      reference.parts[0] = target;
      continue;
    }
    const name = className(owner);
    const message = target
      ? `refers to several of ${name} in the input; give each an id of its own`
      : `refers to no ${name} in the input; ${layoutOf(owner).idField?.options.decode === false ? 'its id is never read, so' : 'add it there, or'} let the option resolve find it`;
    const text = target ? 'refers to an id that occurs more than once' : 'refers to an unknown id';
    const quote = reference.isSecret ? '' : ` (the id is ${show(id)})`;
    const { failures } = run;
    run.failWith(depth, { kind: REFERENCE, text, quote: quote && `: ${show(id)}`, message, detail: quote });
    if (reference.message !== undefined) run.rewordSince(failures, reference.message);
    reference.report(run);
  }
}

function indexById(owner: Class, drafts: readonly Draft[], run: Run): Map<unknown, Draft | typeof SEVERAL> {
  const index = new Map<unknown, Draft | typeof SEVERAL>();
  const key = layoutOf(owner).idField?.key;
  for (const draft of drafts) {
    if (!(draft instanceof InstanceDraft)) continue;
    const id = isOrExtends(draft.plan.layout.owner, owner) ? draft.findId(key, run) : undefined;
    if (id !== undefined) index.set(id, index.has(id) ? SEVERAL : draft);
  }
  return index;
}
