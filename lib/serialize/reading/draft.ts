import type { Journal } from '../../instances/journal.js';
import type { Run } from '../call/run.js';

/**
 * A value whose input has been checked, but which is not built yet. A call reads into drafts when building could change
 * an object that exists already, so that nothing is written until all is checked, or when references must be linked first.
 */
export abstract class Draft {
  /** The draft in whose input this one lies, and its index among that one's parts. */
  holder: Draft | undefined;
  position = 0;
  /** The parts that are drafts and lie in its input, as a chain: a million arrays would weigh more than the data. */
  firstInner: Draft | undefined;
  next: Draft | undefined;
  /** For `buildOrder`. */
  visit: unknown;
  /** What was built, or `FAILED`. */
  result: unknown;

  constructor(
    /** Decoded values and further drafts. */
    readonly parts: unknown[],
    readonly depth: number,
  ) {
    for (let position = parts.length - 1; position >= 0; position--) {
      const part = parts[position];
      if (!isDraft(part)) continue;
      part.next = this.firstInner;
      this.firstInner = part;
      part.holder = this;
      part.position = position;
    }
  }

  /** Makes the value from its finished parts. */
  abstract build(values: unknown[], run: Run, journal: Journal): unknown;

  /** Whether the result passes its checks, which run once everything is built. */
  check?(run: Run): boolean;

  /** On a cycle: the object that `build` will fill, for those that must hold it before. */
  open?(run: Run): unknown;

  /** Says that the problems from below lie under the part at this position. */
  locate?(position: number, run: Run): void;

  /** Gives the latest problems their whole path, as the containers would have on the way up. */
  report(run: Run): void {
    for (let { holder, position } = this as Draft; holder; { holder, position } = holder)
      holder.locate?.(position, run);
  }
}

export function isDraft(value: unknown): value is Draft {
  return typeof value === 'object' && value instanceof Draft;
}

/** Makes a collection from its values. */
type Assemble = (values: unknown[]) => unknown;

class CollectionDraft extends Draft {
  constructor(
    parts: unknown[],
    depth: number,
    private readonly assemble: Assemble,
    private readonly keys: readonly string[] | undefined,
  ) {
    super(parts, depth);
  }

  build(values: unknown[]): unknown {
    return this.assemble(values);
  }

  override locate(position: number, run: Run): void {
    run.under(this.depth, this.keys?.[position] ?? position);
  }
}

/** A collection, or a draft of it if it holds drafts. `keys` are the keys of the values in the input, if not indexes. */
export function collect(
  values: unknown[],
  assemble: Assemble,
  run: Run,
  depth: number,
  keys?: readonly string[],
): unknown {
  return run.isDrafting && values.some(isDraft)
    ? new CollectionDraft(values, depth, assemble, keys)
    : assemble(values);
}
