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
