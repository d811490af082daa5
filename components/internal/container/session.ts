import { Draft } from '../../../core/namespace/draft.js';
import { Replacements } from '../../../core/namespace/replacements.js';
import { Guard } from '../../../core/traversal/guard.js';

/** What a session asks of its outermost container. */
export interface SessionRoot {
  updateShown(): void;
  syncAll(): void;
}

/** What an outermost container shares with those nested in it: one draft, one guard, one Apply. */
export class Session {
  readonly draft = new Draft();
  readonly replacements = new Replacements(this.draft);
  readonly guard = new Guard();
  readonly designTimeObjects = new Map<string, unknown>();
  /** Why the last Apply failed, when that is no page's fault. */
  failure: Error | undefined;
  /** The Apply under way. */
  applying: Promise<boolean> | undefined;
  cancelling = false;
  /** Whether the latest change to a field was the user's, rather than the host's or Cancel's. */
  userLeads = false;
  /** How many moves are running or waiting. */
  moves = 0;
  /** Replaced whenever what the pages report may have changed. */
  revision = {};
  readonly #root: SessionRoot;

  constructor(root: SessionRoot) {
    this.#root = root;
  }

  get moving(): boolean {
    return this.moves > 0;
  }

  /** Renders the containers that the user sees. The others catch up when they are shown. */
  update(): void {
    this.revision = {};
    this.#root.updateShown();
  }

  /** Picks up what hosts have changed in their `data` objects. */
  sync(): void {
    this.#root.syncAll();
  }
}
