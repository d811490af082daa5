/** Keeps the running extensions in step with the installed ones, in dependency order. */
import { messageOf } from '../files/file-error.js';
import { abortable } from '../traversal/guard.js';
import type { Contributions } from './contributions.js';
import {
  circleFrom,
  circleReason,
  inOrder,
  unmetReason,
  type Application,
} from './dependencies.js';
import type { StoredExtension } from './extension-store.js';
import { Linker, type SharedModules } from './linker.js';
import { meets } from './versions.js';

/** An activator that never ends would hold up all the others. */
const PATIENCE_MS = 15_000;

interface Run {
  readonly extension: StoredExtension;
  readonly linker: Linker;
  readonly lifetime: AbortController;
}

export class Runtime {
  /** Why an enabled extension is not running, by id. */
  readonly reasons = new Map<string, string>();
  readonly #running = new Map<string, Run>();
  /** An activator that has thrown is tried again only once the user has changed its extension. */
  readonly #failed = new WeakMap<StoredExtension, string>();
  readonly #application: Application;
  readonly #contributions: Contributions;
  readonly #modules: SharedModules;

  constructor(application: Application, contributions: Contributions, modules: SharedModules) {
    this.#application = application;
    this.#contributions = contributions;
    this.#modules = modules;
  }

  isRunning(id: string): boolean {
    return this.#running.has(id);
  }

  async follow(installed: ReadonlyMap<string, StoredExtension>): Promise<void> {
    const outdated = new Set<string>();
    for (const [id, { extension }] of this.#running) {
      if (
        installed.get(id) !== extension ||
        extension.requirements.some((each) => outdated.has(each.id))
      )
        outdated.add(id);
    }
    for (const id of [...outdated].reverse()) {
      this.#stop(this.#running.get(id));
      this.#running.delete(id);
    }
    this.reasons.clear();
    const { ordered, stuck } = inOrder(installed);
    for (const extension of stuck)
      this.reasons.set(extension.id, circleReason(circleFrom(extension, stuck)));
    for (const extension of ordered.filter(
      ({ id, enabled }) => enabled && !this.#running.has(id),
    )) {
      const reason =
        this.#obstacle(extension, installed) ??
        this.#failed.get(extension) ??
        (await this.#start(extension));
      if (reason) this.reasons.set(extension.id, reason);
    }
  }

  #obstacle(
    { requirements }: StoredExtension,
    installed: ReadonlyMap<string, StoredExtension>,
  ): string | undefined {
    for (const requirement of requirements) {
      const isApplication = requirement.id === this.#application.id;
      const other = installed.get(requirement.id);
      const present = isApplication ? this.#application.version : other?.version;
      if (!meets(present, requirement)) return unmetReason(requirement, present);
      if (other && !this.#running.has(other.id))
        return `It needs ${other.name}, which ${other.enabled ? 'could not start' : 'is disabled'}.`;
    }
    return undefined;
  }

  async #start(extension: StoredExtension): Promise<string | undefined> {
    const outside = (specifier: string): object | string | undefined => {
      const name = specifier === 'panelwork/core' ? 'panelwork' : specifier;
      if (Object.hasOwn(this.#modules, name)) return this.#modules[name];
      const isNeeded = extension.requirements.some(({ id }) => id === specifier);
      return isNeeded ? this.#running.get(specifier)?.linker.activator : undefined;
    };
    const run = {
      extension,
      linker: new Linker(extension, outside),
      lifetime: new AbortController(),
    };
    const { signal } = run.lifetime;
    const timer = setTimeout(
      () => run.lifetime.abort(new Error('It did not finish within 15 seconds.')),
      PATIENCE_MS,
    );
    try {
      const { activate } = await abortable(run.linker.load(), signal);
      if (typeof activate !== 'function')
        throw new TypeError(`${extension.activator} exports no activate function.`);
      const context = this.#contributions.contextFor(extension, signal);
      await abortable<unknown>(Reflect.apply(activate, undefined, [context]), signal);
      this.#running.set(extension.id, run);
      return undefined;
    } catch (error) {
      this.#stop(run);
      const reason = `It failed to start: ${messageOf(error)}`;
      this.#failed.set(extension, reason);
      return reason;
    } finally {
      clearTimeout(timer);
    }
  }

  #stop(run: Run | undefined): void {
    run?.lifetime.abort();
    run?.linker.release();
  }
}
