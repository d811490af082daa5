/** Fetches from the origins that the application allows, up to a size. */

export interface DownloadOptions {
  readonly signal?: AbortSignal | undefined;
  /** `total` is `undefined` if the server does not say. */
  readonly onProgress?: (progress: { loaded: number; total: number | undefined }) => void;
}

export class Downloads {
  readonly #origins: readonly string[];
  readonly #base = typeof location === 'undefined' ? undefined : location.href;

  constructor(origins: readonly string[]) {
    const own = this.#base ? [this.#base] : [];
    this.#origins = [...own, ...origins].map((each) =>
      each === '*' ? each : new URL(each).origin,
    );
  }

  /** An address as it would be requested. What is no address stays as it is. */
  absolute(address: string, base = this.#base): string {
    return URL.canParse(address, base) ? new URL(address, base).href : address;
  }

  /** Why an address may not be requested. */
  objection(address: string): string | undefined {
    const url = URL.canParse(address, this.#base) ? new URL(address, this.#base) : undefined;
    if (!url || !/^https?:$/.test(url.protocol))
      return `"${address}" is not an http or https address.`;
    const isAllowed = this.#origins.some((origin) => origin === '*' || origin === url.origin);
    return isAllowed ? undefined : `This application does not allow downloads from ${url.origin}.`;
  }

  /** `checkSize` throws for a size that is too large. The result's `url` is that after redirects. */
  async fetch(
    address: string,
    checkSize: (size: number) => void,
    { signal, onProgress }: DownloadOptions,
  ): Promise<{ bytes: Uint8Array; url: string }> {
    const allow = (url: string): void => {
      const objection = this.objection(url);
      if (objection) throw new Error(objection);
    };
    const explain = (message: string) => (cause: unknown) => {
      signal?.throwIfAborted();
      throw new Error(message, { cause });
    };
    allow(address);
    const response = await fetch(this.absolute(address), { signal, cache: 'no-cache' }).catch(
      explain('The server could not be reached, or does not allow this page to read from it.'),
    );
    const reader = response.body?.getReader();
    try {
      allow(response.url);
      if (!response.ok) throw new Error(`The server answered with status ${response.status}.`);
      const total = Number(response.headers.get('content-length')) || undefined;
      checkSize(total ?? 0);
      const chunks: Uint8Array<ArrayBuffer>[] = [];
      for (let loaded = 0; ;) {
        onProgress?.({ loaded, total });
        const chunk = (
          await reader?.read().catch(explain('The connection was lost during the download.'))
        )?.value;
        if (!chunk) break;
        checkSize((loaded += chunk.length));
        chunks.push(chunk);
      }
      return { bytes: new Uint8Array(await new Blob(chunks).arrayBuffer()), url: response.url };
    } finally {
      reader?.cancel().catch(() => undefined);
    }
  }
}
