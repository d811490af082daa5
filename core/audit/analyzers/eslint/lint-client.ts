/** The page's side of the worker. All profiles share one, and it ends when the last lets go. */
import type { Finding } from '../../analyzer.js';
import type { LintReply, LintRequest } from './eslint-worker.js';

interface Job {
  readonly request: LintRequest;
  readonly settle: (reply: LintReply | Promise<LintReply>) => void;
}

function startWorker(): Worker {
  try {
    // Bundlers recognise exactly this form.
    return new Worker(new URL('./eslint-worker.js', import.meta.url), { type: 'module' });
  } catch {
    // A worker must come from the page's origin, but may import from a CDN.
    const address = import.meta.url.replace(/[^/]*$/, 'eslint-worker.js');
    const blob = new Blob([`import ${JSON.stringify(address)}`], { type: 'text/javascript' });
    return new Worker(URL.createObjectURL(blob), { type: 'module' });
  }
}

let factory = startWorker;
let worker: Worker | undefined;
let hasFailed = false;
let users = 0;
/** The first one is running. */
const queue: Job[] = [];

function stop(): void {
  worker?.terminate();
  worker = undefined;
}

function finish(reply: LintReply | Promise<LintReply>): void {
  queue.shift()?.settle(reply);
  runNext();
}

function fallBack(): void {
  console.warn("ESLint's worker could not start, so it runs on the page. See setEslintWorker.");
  hasFailed = true;
  stop();
  runNext();
}

function runNext(): void {
  const [job] = queue;
  if (!job) return users === 0 ? stop() : undefined;
  if (hasFailed || typeof Worker === 'undefined') {
    const reply = import('./eslint-worker.js').then(({ lint }) => lint(job.request));
    const done = (): unknown => queue[0] === job && finish(reply);
    return void reply.then(done, done);
  }
  try {
    worker ??= factory();
  } catch {
    return fallBack();
  }
  worker.onmessage = ({ data }: MessageEvent<LintReply>) => finish(data);
  worker.onerror = (event) => (event.preventDefault(), fallBack());
  worker.postMessage(job.request);
}

export async function ask(request: LintRequest, signal?: AbortSignal): Promise<Finding[]> {
  signal?.throwIfAborted();
  const listening = new AbortController();
  const reply = await new Promise<LintReply>((settle, reject) => {
    const job = { request, settle };
    const abort = (): void => {
      const at = queue.indexOf(job);
      if (at >= 0) queue.splice(at, 1);
      reject(signal?.reason as Error);
      if (at !== 0) return;
      // Nothing else stops a rule that is stuck in a pattern.
      stop();
      runNext();
    };
    signal?.addEventListener('abort', abort, { signal: listening.signal });
    if (queue.push(job) === 1) runNext();
  }).finally(() => listening.abort());
  if ('failure' in reply) throw new Error(reply.failure);
  return reply.findings;
}

/** Keeps the worker until the function returned is called. */
export function retain(): () => void {
  users++;
  return () => {
    if (--users === 0 && queue.length === 0) stop();
  };
}

/** For a bundler that does not follow `new Worker(new URL(…))`. Load `panelwork/eslint/worker` in it. */
export function setEslintWorker(create: () => Worker): void {
  factory = create;
  hasFailed = false;
  stop();
  runNext();
}
