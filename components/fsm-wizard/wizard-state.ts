import { resolveName } from '../../core/fields/names.js';
import { levelsOf } from '../../core/namespace/place.js';
import { pageScope } from '../../core/traversal/page-scope.js';
import type { PageNode } from '../../core/traversal/page-tree.js';
import { TraversableContext } from '../../core/traversal/traversable-context.js';
import type { CommitListener } from '../../core/wizard/commit.js';
import { follow, stepOf, type FSM } from '../../core/wizard/fsm.js';
import { Reminders } from '../../core/wizard/reminders.js';
import type { VisitId } from '../../core/wizard/snapshot.js';
import type { Step } from '../../core/wizard/step.js';
import { Trail } from '../../core/wizard/trail.js';
import type { Container, Page } from '../internal/container/container.js';
import type { Binding } from '../internal/fields/binding.js';
import { isEcho } from '../internal/fields/echo.js';
import { Secrets } from './secrets.js';
import { noWishes, type StepWishes } from './step-callbacks.js';
import { bindingsOf } from './step-fields.js';

export function isWizard(container: Container): container is Container & { state: WizardState } {
  return container.kind === 'wizard';
}

/** Where a wizard is, and where its answers lead. Its moves change it; its container shows it. */
export class WizardState {
  readonly trail: Trail;
  readonly secrets: Secrets;
  readonly reminders = new Reminders();
  /** The host's own commit listeners. They come before those of the steps. */
  readonly listeners = new Set<CommitListener>();
  /** The machine that was set, else the last sound one that the HTML described. */
  machine: FSM | undefined;
  /** Whether the listeners are committing, when the answers must not change any more. */
  committing = false;
  finished = false;
  /** What a rollback has thrown. It outlasts Cancel, until the user closes it or finishes again. */
  rollbackFailure: Error | undefined;
  /** Takes back a Finish whose answers a panel has yet to apply, and may still refuse. */
  undoFinish: (() => Promise<void>) | undefined;
  readonly #container: Container;
  readonly #wishes = new Map<Page | undefined, StepWishes>();

  /** While `isAside`, none of the answers count. */
  constructor(container: Container, isAside: () => boolean) {
    this.#container = container;
    this.trail = new Trail(() => container.author, isAside);
    const outer = (): Secrets | undefined =>
      container.lineage.slice(0, -1).findLast(isWizard)?.state.secrets;
    this.secrets = new Secrets(container, outer);
    container.element.addEventListener(
      'input',
      (event) => {
        if (!isEcho(event)) this.reminders.hear(this.trail.visits.at(-1));
      },
      true,
    );
  }

  get step(): Readonly<Step> | undefined {
    return stepOf(this.machine, this.#container.current?.node.name);
  }

  get path(): string[] {
    return this.trail.shown.map(({ step }) => step);
  }

  /** The steps that lie ahead if the answers stay as they are, up to one that would repeat. */
  get ahead(): string[] {
    // Walking on for a moment brings back the answers that those steps were given.
    return this.trail.suppose(this.trail.visits, (walk) => {
      const ahead = new Set<string>();
      for (let name = this.targetOf(this.step); name && !ahead.has(name);) {
        ahead.add(name);
        walk(name);
        name = this.targetOf(stepOf(this.machine, name));
      }
      return [...ahead];
    });
  }

  /** What the current step has asked for. */
  get wishes(): StepWishes {
    return this.wishesOf(this.#container.current);
  }

  wishesOf(host: Page | undefined): StepWishes {
    const wishes = this.#wishes.get(host) ?? noWishes();
    this.#wishes.set(host, wishes);
    return wishes;
  }

  hostNamed(name: string | undefined): Page | undefined {
    const { pages } = this.#container;
    const node = pages.tree.get(name);
    return node && pages.hostOf(node);
  }

  builtHost(name: string): Page | undefined {
    const { pages } = this.#container;
    const node = pages.tree.get(name);
    const host = node && pages.known(node);
    return host?.content.built ? host : undefined;
  }

  /** Has `secrets` learn what the step of `visit` knows. */
  review(visit: VisitId | undefined): void {
    const host = visit && this.builtHost(visit.step);
    if (host) this.secrets.review(host, visit);
  }

  /** Where Next leads from `step`, with the answers as they are. */
  targetOf(step: Readonly<Step> | undefined): string | undefined {
    if (!step || step.transitions.length === 0) return step?.next;
    const node = this.#container.pages.tree.get(step.name);
    return node && follow(step, this.#transitionOf(step, node));
  }

  reset(): void {
    this.finished = false;
    this.undoFinish = undefined;
    this.trail.cut(0);
    this.#wishes.clear();
    this.reminders.visits = [];
  }

  #transitionOf({ branchOn }: Readonly<Step>, node: PageNode): unknown {
    const { pages, author, scope } = this.#container;
    const host = pages.known(node);
    const chosen = host?.content.pages.map((page) => page.exitTransition).find((to) => to != null);
    if (chosen != null || !branchOn) return chosen;
    const context = new TraversableContext(pageScope(node, author, scope), 'forward', node.page);
    const value = resolveName(
      levelsOf(context),
      branchOn,
      this.#container.buildsPath(branchOn),
    ).place.read();
    const isAsking = (binding: Binding): boolean => binding.name === branchOn && !binding.isOff;
    return value ?? (host && bindingsOf(host).find(isAsking)?.reading);
  }
}
