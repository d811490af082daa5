/** Long work is a generator that yields wherever it can pause, so that keys get through meanwhile. */
export type Work<T> = Generator<undefined, T, undefined>;

/** How many items to handle between two looks at the clock. */
export const BATCH = 500;

const SLICE_MS = 6;

/** Carries on with `work` for a few milliseconds. Returns its result if that was enough. */
export function runSlice<T>(work: Work<T>): { readonly value: T } | undefined {
  const end = performance.now() + SLICE_MS;
  do {
    const step = work.next();
    if (step.done) return step;
  } while (performance.now() < end);
  return undefined;
}

export function finish<T>(work: Work<T>): T {
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
  }
}

/** Runs `work` a slice a task, the first at once. Gives up when `signal` aborts. */
export async function inSlices<T>(work: Work<T>, signal: AbortSignal): Promise<T | undefined> {
  while (!signal.aborted) {
    const result = runSlice(work);
    if (result) return result.value;
    await new Promise((resolve) => setTimeout(resolve));
  }
  return undefined;
}
