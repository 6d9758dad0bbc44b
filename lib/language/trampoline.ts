/** A recursive function written as a generator: it yields each recursive call, and is resumed with the result. */
export type Recursion<Result> = Generator<Recursion<Result>, Result, Result>;

/** Runs a recursion on the heap, where no depth overflows the call stack. */
export function runOnHeap<Result>(root: Recursion<Result>): Result {
  const callers: Recursion<Result>[] = [];
  let current = root;
  let step = current.next();
  for (;;) {
    if (step.done !== true) {
      callers.push(current);
      current = step.value;
      step = current.next();
      continue;
    }
    const caller = callers.pop();
    if (!caller) return step.value;
    current = caller;
    step = current.next(step.value);
  }
}
