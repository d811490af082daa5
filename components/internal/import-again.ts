let attempts = 0;

const importAt = (url: string): Promise<unknown> =>
  import(/* @vite-ignore */ /* webpackIgnore: true */ url) as Promise<unknown>;

/**
 * An `import()` that can be tried again. Chromium remembers the failure for as long as the page lives,
 * but names the address, which it fetches afresh with another query.
 */
export async function importAgain<Module>(load: () => Promise<Module>): Promise<Module> {
  try {
    return await load();
  } catch (error) {
    const address = /^TypeError: Failed to fetch dynamically imported module: (\S+)$/.exec(
      String(error),
    )?.[1];
    if (!address) throw error;
    const url = new URL(address);
    url.searchParams.set('attempt', String(++attempts));
    return (await importAt(url.href).catch(() => {
      throw error;
    })) as Module;
  }
}
