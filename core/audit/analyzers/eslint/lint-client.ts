/** The page's side of the worker. All profiles share one, and it ends when the last lets go. */
import type { Finding } from '../../analyzer.js';
import { servedFacts, type PluginFacts } from './plugins.js';
import type { Answer, LintRequest, Question } from './protocol.js';
import { startWorker, withTrustedAddress } from './start-worker.js';

interface Job {
  readonly question: Question;
  readonly settle: (reply: Answer | Promise<Answer>) => void;
}

let factory = startWorker;
let worker: Worker | undefined;
let hasFailed = false;
let workerFacts: Promise<Answer> | undefined;
let users = 0;
/** The first one is running. */
const queue: Job[] = [];

function stop(): void {
  worker?.terminate();
  worker = undefined;
}

function finish(reply: Answer | Promise<Answer>): void {
  queue.shift()?.settle(reply);
  runNext();
}

function fallBack(cause: unknown): void {
  const loss = factory === startWorker ? '' : ", without that worker's plugins";
  const warning = `ESLint's worker could not start, so it runs on the page${loss}. See setEslintWorker.`;
  console.warn(warning, ...(cause ? [cause] : []));
  hasFailed = true;
  stop();
  runNext();
}

function runNext(): void {
  const [job] = queue;
  if (!job) return users === 0 ? stop() : undefined;
  if (hasFailed || typeof Worker === 'undefined') {
    const reply = import('./eslint-worker.js').then(({ answer }) => answer(job.question));
    const done = (): unknown => queue[0] === job && finish(reply);
    return void reply.then(done, done);
  }
  try {
    worker ??= withTrustedAddress(factory);
  } catch (error) {
    return fallBack(error);
  }
  worker.onmessage = ({ data }: MessageEvent<Answer>) => {
    if ('failure' in data && data.needsNewWorker) stop();
    finish(data);
  };
  worker.onerror = (event) => {
    event.preventDefault();
    fallBack(event.message);
  };
  worker.postMessage(job.question);
}

async function ask(question: Question, signal?: AbortSignal): Promise<Answer> {
  signal?.throwIfAborted();
  const listening = new AbortController();
  const reply = await new Promise<Answer>((settle, reject) => {
    const job = { question, settle };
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
  return reply;
}

export async function findingsIn(request: LintRequest, signal?: AbortSignal): Promise<Finding[]> {
  const reply = await ask(request, signal);
  return 'findings' in reply ? reply.findings : [];
}

/** The kit's own worker has no plugins, so only a host's is started to be asked. */
export async function pluginFacts(): Promise<Record<string, PluginFacts>> {
  if (factory === startWorker || typeof Worker === 'undefined') return servedFacts();
  // If ESLint cannot load, the audit says so. Profiles must still open and save.
  const reply = await (workerFacts ??= ask('plugins')).catch(() => (workerFacts = undefined));
  return reply && 'plugins' in reply ? reply.plugins : servedFacts();
}

/** Keeps the worker until the function returned is called. */
export function retain(): () => void {
  users++;
  return () => {
    if (--users === 0 && queue.length === 0) stop();
  };
}

export function replaceWorker(create: () => Worker): void {
  factory = create;
  hasFailed = false;
  workerFacts = undefined;
  stop();
  runNext();
}
