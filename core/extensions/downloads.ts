/** Fetches from the origins that the application allows, up to a size. */

export interface DownloadOptions {
  readonly signal?: AbortSignal | undefined;
  /** `total` is `undefined` if the server does not say, or compresses what it sends. */
  readonly onProgress?: (progress: { loaded: number; total: number | undefined }) => void;
}

/** What `fetch` takes a relative address from, which `<base>` and navigation change. */
const baseNow = (): string | undefined => globalThis.document?.baseURI ?? globalThis.location?.href;

/** The size of the body as it is read. With compression, the header gives another. */
function sizeOf({ headers }: Response): number | undefined {
  const isEncoded = (headers.get('content-encoding') ?? 'identity') !== 'identity';
  return isEncoded ? undefined : Number(headers.get('content-length')) || undefined;
}

export class Downloads {
  readonly #origins: readonly string[];

  constructor(origins: readonly string[]) {
    this.#origins = origins.map((each) => (each === '*' ? each : new URL(each).origin));
  }

  /** An address as it would be requested. What is no address stays as it is. */
  absolute(address: string | URL, base = baseNow()): string {
    return URL.canParse(address, base) ? new URL(address, base).href : String(address);
  }

  /** Why an address may not be requested. */
  objection(address: string): string | undefined {
    const url = URL.canParse(address, baseNow()) ? new URL(address, baseNow()) : undefined;
    if (!url || !/^https?:$/.test(url.protocol))
      return `"${address}" is not an http or https address.`;
    // In a frame without an address of its own, only `origin` says whose page it is.
    const allowed = [globalThis.origin, ...this.#origins];
    const isAllowed = allowed.includes('*') || allowed.includes(url.origin);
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
    const requested = this.absolute(address);
    const response = await fetch(requested, { signal, cache: 'no-cache' }).catch(
      explain('The server could not be reached, or does not allow this page to read from it.'),
    );
    const reader = response.body?.getReader();
    // A response that the page's own code has made has no address.
    const url = response.url || requested;
    try {
      allow(url);
      if (!response.ok) throw new Error(`The server answered with status ${response.status}.`);
      const total = sizeOf(response);
      checkSize(total ?? 0);
      const chunks: Uint8Array<ArrayBuffer>[] = [];
      for (let loaded = 0; ;) {
        // Another origin may hide that it compresses.
        onProgress?.({ loaded, total: total && loaded <= total ? total : undefined });
        const chunk = (
          await reader?.read().catch(explain('The connection was lost during the download.'))
        )?.value;
        if (!chunk) break;
        checkSize((loaded += chunk.length));
        chunks.push(chunk);
      }
      return { bytes: new Uint8Array(await new Blob(chunks).arrayBuffer()), url };
    } finally {
      reader?.cancel().catch(() => undefined);
    }
  }
}
