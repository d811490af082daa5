import type { Bundle } from '../../core/extensions/bundle.js';
import type { ExtensionHost } from '../../core/extensions/extension-host.js';
import type { Resolution } from '../../core/extensions/resolution.js';
import type { Update } from '../../core/extensions/updates.js';

/** What the steps of one run of the wizard hand on to each other. */
export class UpdateFlow {
  readonly host: ExtensionHost;
  resolution: Resolution | undefined;
  /** Centers that could not be read, and what was odd in the others. */
  failures: string[] = [];
  warnings: string[] = [];
  /** What the user has ticked, by id. */
  readonly chosen = new Set<string>();
  /** What is to be downloaded: the chosen updates and those that they need. */
  planned: Update[] = [];
  /** A local file, or else the downloads by their address. */
  local: Bundle | undefined;
  readonly downloaded = new Map<string | undefined, Bundle>();
  readonly #accepted = new Set<string>();
  #work = new AbortController();

  constructor(host: ExtensionHost) {
    this.host = host;
  }

  get bundles(): Bundle[] {
    if (this.local) return [this.local];
    return [
      ...new Set(this.planned.flatMap(({ bundleUrl }) => this.downloaded.get(bundleUrl) ?? [])),
    ];
  }

  /** The agreements known so far. One that is inside a bundle may show only once that is downloaded. */
  get agreements(): Update[] {
    const all = [...this.planned, ...this.bundles.flatMap(({ updates }) => updates)];
    const readable = all.filter(
      ({ agreement, agreementUrl }) => agreement ?? /^https?:/i.test(agreementUrl ?? ''),
    );
    return [...new Map(readable.map((update) => [termsOf(update), update])).values()];
  }

  isAccepted(update: Update): boolean {
    return this.#accepted.has(termsOf(update));
  }

  accept(update: Update, isAccepted: boolean): void {
    if (isAccepted) this.#accepted.add(termsOf(update));
    else this.#accepted.delete(termsOf(update));
  }

  /** Stops the requests under way, and gives the signal for new ones. */
  interrupt(): AbortSignal {
    this.#work.abort();
    return (this.#work = new AbortController()).signal;
  }

  /** Forgets all that came from a source. */
  clear(): void {
    this.interrupt();
    this.resolution = this.local = undefined;
    [this.failures, this.warnings, this.planned] = [[], [], []];
    this.downloaded.clear();
  }

  reset(): void {
    this.clear();
    this.chosen.clear();
    this.#accepted.clear();
  }
}

/** Other words are another agreement. */
const termsOf = ({ id, agreement, agreementUrl }: Update): string =>
  `${id} ${agreement ?? agreementUrl}`;
