// Makes timers and downloads late, as a busy machine does now and then. A test that takes them to be
// done by the next frame then fails every time.
import { setTimeout as pause } from 'node:timers/promises';

const LAG_MS = 50;

/** Runs in the page. Timers keep their order, but frames come before each of them. */
function delayTimers(lagMs) {
  const { setTimeout, clearTimeout, setInterval } = window;
  const due = new Map();
  window.setTimeout = (run, ms, ...rest) => {
    const id = setTimeout(() => due.set(id, () => run(...rest)), ms);
    return id;
  };
  window.clearTimeout = (id) => (due.delete(id), clearTimeout(id));
  setInterval(() => {
    const [[id, run] = []] = due;
    due.delete(id);
    run?.();
  }, lagMs);
}

export const lag = {
  name: 'lag',
  async transform({ response, body }) {
    await pause(LAG_MS);
    if (!response.is('html')) return undefined;
    return body.replace('<head>', `<head><script>(${delayTimers})(${LAG_MS})</script>`);
  },
};
