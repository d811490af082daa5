import type { Values } from '../../core/namespace/values.js';
import { pageScope } from '../../core/traversal/page-scope.js';
import type { PageNode, PageTree } from '../../core/traversal/page-tree.js';
import { TraversableContext } from '../../core/traversal/traversable-context.js';
import { TraversalError } from '../../core/traversal/traversal-error.js';
import { readAnswers, writeAnswers } from '../../core/wizard/answers.js';
import { follow, machineOf, stepOf, type FSM } from '../../core/wizard/fsm.js';
import { outline, readSnapshot, type WizardSnapshot } from '../../core/wizard/snapshot.js';
import { linkRow } from '../../core/wizard/step-row.js';
import type { Step } from '../../core/wizard/step.js';
import { Trail, validLength } from '../../core/wizard/trail.js';
import { Container } from '../internal/container/container.js';
import type { Exit, PageHost } from '../internal/container/page-host.js';
import { Pages } from '../internal/container/pages.js';
import { messages } from '../internal/messages.js';
import { createCallbacks, noWishes, type StepWishes } from './step-callbacks.js';
import { bindingsOf, Secrets } from './step-fields.js';
import { WizardMoves } from './wizard-moves.js';

/** A container whose pages are the states of a machine. It knows where it is; `moves` moves it. */
export class WizardContainer extends Container {
  readonly pages: Pages = new Pages(this);
  readonly trail: Trail = new Trail(() => this.author);
  readonly moves: WizardMoves = new WizardMoves(this);
  readonly secrets = new Secrets();
  /** The machine that was set, else the last sound one that the HTML described. */
  machine: FSM | undefined;
  finished = false;
  readonly #wishes = new Map<PageHost | undefined, StepWishes>();

  get step(): Readonly<Step> | undefined {
    return stepOf(this.machine, this.current?.node.name);
  }

  get path(): string[] {
    return this.trail.shown.map(({ step }) => step);
  }

  /** The steps that lie ahead if the answers stay as they are, up to one that would repeat. */
  get ahead(): string[] {
    const { trail } = this;
    const ahead: string[] = [];
    // Walking on for a moment brings back the answers that those steps were given.
    return trail.suppose(trail.visits, () => {
      for (let name = this.targetOf(this.step); name && !ahead.includes(name);) {
        ahead.push(name);
        trail.visits.push(trail.upcoming(name));
        name = this.targetOf(stepOf(this.machine, name));
      }
      return ahead;
    });
  }

  hostNamed(name: string | undefined): PageHost | undefined {
    const node = this.pages.tree.get(name);
    return node && this.pages.hostOf(node);
  }

  wishesOf(host: PageHost | undefined): StepWishes {
    const wishes = this.#wishes.get(host) ?? noWishes();
    this.#wishes.set(host, wishes);
    return wishes;
  }

  /** Where Next leads from `step`, with the answers as they are. */
  targetOf(step: Readonly<Step> | undefined): string | undefined {
    const node = this.pages.tree.get(step?.name);
    return step && node && follow(step, this.#transitionOf(step, node));
  }

  override authorName({ node: { name } }: PageHost): unknown {
    const { trail } = this;
    return [
      name,
      (trail.visits.findLast(({ step }) => step === name) ?? trail.upcoming(name)).round,
    ];
  }

  equip(context: TraversableContext, host: PageHost): void {
    const { lineage } = host.container;
    const step = lineage[lineage.indexOf(this) + 1]?.parent ?? host;
    const isLive = (): boolean =>
      step === this.current && [host.scope, ...host.contexts].includes(context);
    const onChange = (): void => this.element.requestUpdate();
    context.wizardCallbacks = createCallbacks(context, () => this.wishesOf(step), isLive, onChange);
  }

  /** The answers belong with the path, so they come along to another scope. */
  override rebind(): void {
    const { scope } = this;
    const answers = readAnswers(this.author, scope, () => false);
    super.rebind();
    if (this.scope === scope) return;
    this.session.draft.revert(this.author.id);
    writeAnswers(this.author, this.scope, answers);
  }

  override check({ roots }: PageTree): void {
    if (roots[0]) this.machine = machineOf(linkRow(roots.map(({ source }) => source)));
  }

  reconcile(): void {
    const { trail } = this;
    const { roots } = this.pages.tree;
    this.session.draft.filters.add(trail.counts);
    this.secrets.note(this.hosts, this.busy);
    const machine = roots[0] && this.machine;
    const length = machine ? validLength(machine, trail.visits) : 0;
    if (length < trail.visits.length && !this.moves.committing)
      trail.cut(trail.visits.slice(0, length).findLastIndex(({ skipped }) => !skipped) + 1);
    if (trail.visits.length === 0 && machine?.steps[0]) trail.push(machine.steps[0].name);
    super.show(this.hostNamed(trail.visits.at(-1)?.step));
  }

  /** Something outside has a complaint about an earlier step, so the wizard goes back to it. */
  override show(host: PageHost | undefined): void {
    const index = this.trail.visits.findLastIndex(({ step }) => step === host?.node.name);
    if (index < 0) return;
    this.trail.cut(index + 1);
    this.reconcile();
  }

  override async resume(direction?: Exit['direction']): Promise<void> {
    // A dialog closes as its wizard finishes, so being shown means that it has been opened again.
    if (this.finished && this.session.root.ended && this.session.leader === this && this.active)
      this.restart();
    await super.resume(direction === 'backward' || direction === 'focus' ? direction : 'forward');
    this.moves.serveRequest();
  }

  override async leave(exit: Exit): Promise<boolean> {
    const { current } = this;
    // A wizard around this one cannot move on while this one has steps left.
    if (exit.direction === 'forward' && current && !this.step?.final) {
      return current.problem.raise([new TraversalError(messages.incomplete)]);
    }
    return super.leave(exit);
  }

  override finish(): Promise<boolean> {
    return this.moves.finish();
  }

  override reset(): void {
    if (this.finished) this.dataOwner.own.dataScope.sync(true);
    this.finished = false;
    this.trail.cut(0);
    this.#wishes.clear();
    super.reset();
    this.reconcile();
  }

  /** Back to the first step and the starting data. */
  restart(): void {
    const { session } = this;
    session.guard.abort();
    session.failure = undefined;
    this.current?.suspend();
    session.draft.revert(this.author.id);
    this.reset();
  }

  snapshot(): WizardSnapshot {
    return {
      version: 1,
      machine: outline(this.#working),
      path: this.trail.visits.map(({ step, skipped }) => (skipped ? { step, skipped } : { step })),
      answers: readAnswers(this.author, this.scope, this.secrets.has),
    };
  }

  restore(input: unknown): void {
    const { path, answers } = readSnapshot(input, this.#working);
    const { trail } = this;
    this.restart();
    trail.visits = [];
    for (const { step, skipped } of path) trail.visits.push({ ...trail.upcoming(step), skipped });
    writeAnswers(this.author, this.scope, answers);
    trail.cut(path.length);
    this.reconcile();
  }

  /** The wizard has finished with `values`. */
  end(values: Values): void {
    const { session } = this;
    this.finished = true;
    if (session.leader !== this) return;
    session.draft.revert(this.author.id);
    session.root.ended?.(values);
  }

  get #working(): FSM {
    if (this.pages.error) throw this.pages.error;
    return this.machine ?? machineOf([]);
  }

  #transitionOf({ branchOn }: Readonly<Step>, node: PageNode): unknown {
    const host = this.pages.known(node);
    const chosen = host?.content.pages.map((page) => page.exitTransition).find((to) => to != null);
    if (chosen != null || !branchOn) return chosen;
    const scope = pageScope(node, this.author.fork().revoke(), this.scope);
    const value = new TraversableContext(scope, 'forward', node.page).find(branchOn);
    return value ?? (host && bindingsOf(host).find(({ name }) => name === branchOn)?.reading);
  }
}
