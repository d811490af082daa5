import { trusted } from '../../../files/trusted-types.js';

/**
 * Runs `start`, which makes a worker from an address that the application's code names. A bundler
 * finds a worker only in `new Worker(new URL(…))`, so the policy cannot stand in that expression.
 */
export function withTrustedAddress(start: () => Worker): Worker {
  if (!('trustedTypes' in globalThis)) return start();
  const Native = Worker;
  const Trusting = new Proxy(Native, {
    construct: (_, [address, options]: [unknown, WorkerOptions?]) => {
      const isPlain = typeof address === 'string' || address instanceof URL;
      return new Native(
        isPlain ? trusted().createScriptURL(String(address)) : (address as string),
        options,
      );
    },
  });
  Reflect.set(globalThis, 'Worker', Trusting);
  try {
    return start();
  } finally {
    Reflect.set(globalThis, 'Worker', Native);
  }
}

/** Every worker of the kit's own starts here. */
export function startWorker(): Worker {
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
