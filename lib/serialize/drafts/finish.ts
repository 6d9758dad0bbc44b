import { Journal } from '../../reflect/journal.js';
import { FAILED, type Run } from '../run.js';
import { Draft } from './draft.js';

/** Builds a draft and all that it holds. If anything is refused, what was written to existing objects is put back. */
export function finishDraft(root: Draft, run: Run): unknown {
  const journal = new Journal();
  try {
    const drafts = innermostFirst(root, []);
    for (const draft of drafts) build(draft, run, journal);
    if (run.failures === 0) for (const draft of drafts) check(draft, run);
  } catch (error) {
    throw journal.undoFor(error);
  }
  if (run.failures === 0) return root.result;
  const stuck = journal.undo();
  if (stuck !== undefined) run.fail(0, stuck);
  return FAILED;
}

function innermostFirst(draft: Draft, list: Draft[]): Draft[] {
  for (const part of draft.parts) if (part instanceof Draft) innermostFirst(part, list);
  list.push(draft);
  return list;
}

function build(draft: Draft, run: Run, journal: Journal): void {
  const values = draft.parts.map((part) => (part instanceof Draft ? part.result : part));
  const failures = run.failures;
  draft.result = values.includes(FAILED) || run.isStopped ? FAILED : draft.build(values, run, journal);
  if (run.failures > failures) draft.report(run);
}

/** A holder's check may rely on what it holds, so it is skipped once that was refused. */
function check(draft: Draft, run: Run): void {
  if (draft.result !== FAILED && !run.isStopped) {
    if (draft.check(run)) return;
    draft.report(run);
  }
  if (draft.holder) draft.holder.result = FAILED;
}
