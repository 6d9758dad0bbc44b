import { Journal } from '../../instances/journal.js';
import { className } from '../../registry/field-error.js';
import { REFERENCE } from '../call/issues.js';
import { FAILED, type Run } from '../call/run.js';
import { buildOrder } from './build-order.js';
import { isDraft, type Draft } from './draft.js';
import { InstanceDraft } from './instance-draft.js';
import { link, Reference } from './linking.js';

/** Builds a draft and all that it holds. If anything is refused, what was written to existing objects is put back. */
export function finishDraft(root: Draft, run: Run): unknown {
  const journal = new Journal();
  try {
    const drafts = innermostFirst(root, []);
    const isLinked = run.isDrafting && drafts.some((draft) => draft instanceof Reference);
    if (!isLinked) for (const draft of drafts) build(draft, run, journal);
    else for (const group of linkedOrder(drafts, root, run)) buildGroup(group, run, journal);
    if (run.failures === 0) for (const draft of drafts) check(draft, run);
  } catch (error) {
    throw journal.undoFor(error);
  }
  if (run.failures === 0) return root.result;
  const stuck = journal.undo();
  if (stuck !== undefined)
    run.failWith(0, { text: 'was refused, but has been changed in part', message: stuck });
  return FAILED;
}

function innermostFirst(draft: Draft, list: Draft[]): Draft[] {
  for (let part = draft.firstInner; part; part = part.next) innermostFirst(part, list);
  list.push(draft);
  return list;
}

/** Links the references, and gives the order to build in: none if that has failed. */
function linkedOrder(drafts: readonly Draft[], root: Draft, run: Run): readonly Draft[][] {
  link(drafts, run);
  const order = buildOrder(root);
  const onCycles = new Set(order.filter((group) => group.length > 1).flat());
  for (const draft of drafts.filter((each) => onCycles.has(each))) {
    if (!(draft instanceof InstanceDraft) || !draft.plan.settings.constructed || run.isStopped) continue;
    const name = className(draft.plan.owner);
    run.failWith(draft.depth, {
      kind: REFERENCE,
      text: 'lies on a cycle of references',
      message: `lies on a cycle of references, but the construct of ${name} needs all its values first; break the cycle, or hold the id itself`,
    });
    draft.report(run);
  }
  return run.failures === 0 ? order : [];
}

/** On a cycle, some instance is handed on before it is finished. A setter may look into it, so those run last. */
function buildGroup(group: readonly Draft[], run: Run, journal: Journal): void {
  if (group.length === 1) {
    build(group[0] as Draft, run, journal);
    return;
  }
  const members = new Set<unknown>(group);
  const instances = group.filter((draft) => draft instanceof InstanceDraft);
  for (const draft of group) if (!(draft instanceof InstanceDraft)) build(draft, run, journal);
  for (const draft of instances) {
    const { plan, parts } = draft;
    const early = parts.map((part, index) => {
      if (members.has(part) && plan.read[index]?.property === undefined) return undefined;
      return isDraft(part) ? valueOf(part, run) : part;
    });
    if (early.includes(FAILED) || run.isStopped) continue;
    const failures = run.failures;
    if (draft.fill([...early], run, journal) === FAILED) draft.result = FAILED;
    if (run.failures > failures) draft.report(run);
    for (const [index, value] of early.entries()) if (value !== undefined) parts[index] = undefined;
  }
  for (const draft of instances) if (draft.result !== FAILED) build(draft, run, journal);
}

/** On a cycle, a part that is not built yet gives the object that it will be. */
function valueOf(part: Draft, run: Run): unknown {
  if (part.result !== undefined) return part.result;
  const failures = run.failures;
  const opened = part.open?.(run);
  if (run.failures > failures) part.report(run);
  return opened;
}

function build(draft: Draft, run: Run, journal: Journal): void {
  const { parts } = draft;
  let isSound = !run.isStopped;
  // The drafts are not needed any more, so their values take their places.
  for (let index = 0; index < parts.length; index++) {
    const part = parts[index];
    if (isDraft(part) && (parts[index] = valueOf(part, run)) === FAILED) isSound = false;
  }
  const failures = run.failures;
  draft.result = isSound ? draft.build(parts, run, journal) : FAILED;
  if (run.failures > failures) draft.report(run);
}

/** A holder's check may rely on what it holds, so it is skipped once that was refused. */
function check(draft: Draft, run: Run): void {
  if (draft.result !== FAILED && !run.isStopped) {
    if (draft.check?.(run) !== false) return;
    draft.report(run);
  }
  if (draft.holder) draft.holder.result = FAILED;
}
