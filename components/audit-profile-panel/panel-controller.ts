import type { ReactiveController, ReactiveElement } from 'lit';
import type { ProfileType } from '../../core/audit/analyzer.js';
import type { Content } from '../../core/audit/content.js';
import { ProfileSession, workingCopyOf } from '../../core/audit/profile-session.js';
import type { Profile } from '../../core/audit/profile.js';
import { foldName, type ProfileRepository } from '../../core/audit/repository.js';
import { memberOf } from '../../core/files/json-values.js';
import type { Unsubscribe } from '../../core/namespace/signal.js';
import { TraversalError } from '../../core/traversal/traversal-error.js';
import { PwErrorEvent, toError } from '../internal/events.js';
import { messagesChanged } from '../internal/message-tables.js';
import { PwProfileChangeEvent } from './audit-events.js';
import { auditMessages as words } from './audit-messages.js';
import type { Run } from './profile-bar.js';
import { settle, written } from './profile-commands.js';
import { Prompts } from './prompts.js';
import { PropertySheet } from './property-sheet.js';
import { RuleTree } from './rule-tree.js';
import { ShownLayer } from './shown-layer.js';
import { describeCopy, keepCopy, keptCopy, restoreCopy } from './working-copy.js';

/** What the controller uses of its element. */
interface ControlledPanel extends ReactiveElement {
  readonly repository: ProfileRepository;
  readonly type: ProfileType;
}

interface State {
  readonly profile: Profile;
  readonly content: Content;
  readonly modified: boolean;
}

const stateOf = (profile: Profile): State => ({
  profile,
  content: profile.content,
  modified: profile.modified,
});

/** Ties a panel's parts to its session: loading, commands, errors, events, Apply and Cancel. */
export class PanelController implements ReactiveController {
  readonly rules: RuleTree;
  readonly sheet: PropertySheet;
  readonly prompts: Prompts;
  /** Why the last command failed. */
  failure: string | undefined;
  isKept = true;
  isBusy = false;
  readonly #panel: ControlledPanel;
  #session: ProfileSession | undefined;
  #loading: Promise<void> | undefined;
  #isLoaded = false;
  #given: Profile | undefined;
  #layer: ShownLayer | undefined;
  /** What Cancel goes back to. Only a panel in a container has it. */
  #applied: State | undefined;
  /** Edits from before a reload that were never applied. They come back with the next entry. */
  #unapplied: unknown;
  #announced: (State & { staged: boolean }) | undefined;
  readonly #reported = new Set<string>();
  #subscriptions: Unsubscribe[] = [];

  constructor(panel: ControlledPanel) {
    this.#panel = panel;
    this.rules = new RuleTree(panel);
    this.sheet = new PropertySheet(panel, this.rules);
    this.prompts = new Prompts(panel);
    panel.addController(this);
  }

  /** A new one for each repository and type. */
  get session(): ProfileSession {
    const { repository, type } = this.#panel;
    const old = this.#session;
    if (old?.repository === repository && old.type === type) return old;
    const session = (this.#session = new ProfileSession(repository, type, {
      changed: () => this.#panel.requestUpdate(),
      settle: (conflict) => settle(this.prompts, conflict),
    }));
    session.isStaging = old?.isStaging ?? false;
    [this.#loading, this.#applied, this.#isLoaded] = [undefined, undefined, false];
    this.#listen();
    return session;
  }

  get profile(): Profile | undefined {
    return this.session.working ?? this.#given;
  }

  /** The same object again changes nothing, so that a framework's render does not drop the edits. */
  set profile(profile: Profile | undefined) {
    if (profile === this.#given || profile === this.#session?.working) return;
    this.#given = profile;
    if (this.#isLoaded) this.#adopt().then(() => this.#markApplied(), this.#report);
  }

  /** The chosen override stays chosen as long as the profile on screen has it. */
  get layer(): ShownLayer | undefined {
    const [old, { working }] = [this.#layer, this.session];
    if (!working) return undefined;
    const at = old?.profile.name === working.name ? old.override : undefined;
    const override = at !== undefined && at < working.overrides.length ? at : undefined;
    if (old?.profile === working && old.override === override) return old;
    return (this.#layer = new ShownLayer(working, override));
  }

  readonly showOverride = (at: number | undefined): void => {
    const { working } = this.session;
    this.#layer = working && new ShownLayer(working, at);
  };

  get hasStagedChanges(): boolean {
    const [applied, { working, hasStaged }] = [this.#applied, this.session];
    if (!applied || !working) return hasStaged;
    const isSameText =
      working.content === applied.content || !(working.modified || applied.modified);
    return (
      hasStaged || this.sheet.isPending || !isSameText || working.name !== applied.profile.name
    );
  }

  /** Resolves once the list is read and a profile is shown. */
  load(): Promise<void> {
    const { session } = this;
    const load = async (): Promise<void> => {
      await session.refresh();
      if (session !== this.#session) return;
      const given = this.#given;
      await this.#adopt().catch(this.#report);
      const kept = keptCopy(session, this.#panel.id);
      this.#unapplied = memberOf(kept, 'unapplied');
      await restoreCopy(session, kept, !session.working).catch(this.#report);
      if (given !== this.#given) await this.#adopt().catch(this.#report);
      if (!session.working) await session.select().catch(this.#report);
      this.#isLoaded = session === this.#session;
      this.#markApplied();
    };
    return (this.#loading ??= load());
  }

  readonly run: Run = async (command, usesEdits) => {
    const update = (): void => this.#panel.requestUpdate();
    if (this.isBusy) return update();
    [this.isBusy, this.failure] = [true, undefined];
    try {
      await this.sheet.settled;
      const { session, prompts, layer, showOverride } = this;
      const { working } = session;
      if (working && !(usesEdits && this.sheet.showProblem())) {
        const done = command({ session, working, prompts, update, layer, showOverride });
        update();
        await done;
      }
    } catch (error) {
      this.#report(error);
    }
    this.isBusy = false;
    update();
  };

  /** From now on saves wait for Apply. `name` is the profile that the container's data asks for. */
  async enter(name: unknown): Promise<void> {
    const { session } = this;
    session.isStaging = true;
    await this.load();
    const { working } = session;
    const isOther = typeof name === 'string' && foldName(name) !== foldName(working?.name ?? '');
    const isUntouched = !this.hasStagedChanges;
    if (isOther && !working?.modified && session.find(name))
      await session.select(name).catch(this.#report);
    if (isUntouched) this.#markApplied();
    const unapplied = this.#unapplied;
    this.#unapplied = undefined;
    await restoreCopy(session, unapplied, true).catch(this.#report);
  }

  /** Refuses while the property sheet shows options that have not been taken. */
  async validate(): Promise<void> {
    await this.sheet.settled;
    const problem = this.sheet.showProblem();
    if (problem) throw new TraversalError(problem, { title: words.optionsNotTaken });
  }

  async apply(): Promise<void> {
    const { session } = this;
    await this.sheet.settled;
    // Naming a field makes the container show this page.
    if (!(await written(session.commit())))
      throw new TraversalError(words.conflictUnsettled, { field: `${session.type}-profile-list` });
    // What is left are rows that were added and never filled in.
    if (this.sheet.isPending) this.sheet.discardDrafts();
    this.#markApplied();
  }

  cancel(): void {
    const [applied, { session }] = [this.#applied, this];
    this.failure = undefined;
    this.sheet.discardDrafts();
    session.discardStaged();
    if (!applied) return;
    applied.profile.replace(applied.content);
    session.working = applied.profile;
    void session.refresh();
  }

  hostConnected(): void {
    this.#listen();
    if (this.#isLoaded) void this.session.refresh();
    this.#panel.requestUpdate();
  }

  hostDisconnected(): void {
    this.#listen();
  }

  hostUpdate(): void {
    if (this.#panel.isConnected) void this.load();
    this.rules.follow(this.layer);
  }

  hostUpdated(): void {
    const panel = this.#panel;
    const { session } = this;
    const { working, problems } = session;
    for (const problem of problems.filter(({ message }) => !this.#reported.has(message))) {
      this.#reported.add(problem.message);
      panel.dispatchEvent(new PwErrorEvent(problem));
    }
    if (!working || !this.#isLoaded) return;
    const [before, now] = [this.#announced, { ...stateOf(working), staged: this.hasStagedChanges }];
    if (
      before &&
      (['profile', 'content', 'modified', 'staged'] as const).every(
        (key) => before[key] === now[key],
      )
    )
      return;
    this.#announced = now;
    const wasKept = this.isKept;
    this.isKept = this.#keep(working, now.staged) || !working.modified;
    if (wasKept !== this.isKept) queueMicrotask(() => panel.requestUpdate());
    panel.dispatchEvent(new PwProfileChangeEvent(working, now.staged));
    // The container around it updates its marks and its Apply button on this.
    if (now.staged !== (before?.staged ?? false) && session.isStaging)
      panel.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
  }

  #keep(working: Profile, isStaged: boolean): boolean {
    const [applied, { session }, { id }] = [this.#applied, this, this.#panel];
    if (!applied || !isStaged) return keepCopy(session, id, working, this.#unapplied);
    const before = workingCopyOf(applied.profile);
    before.replace(applied.content);
    before.modified = applied.modified;
    return keepCopy(session, id, before, describeCopy(session, working));
  }

  #markApplied(): void {
    const { working, isStaging } = this.session;
    this.#applied = isStaging && working ? stateOf(working) : undefined;
    this.#panel.requestUpdate();
  }

  async #adopt(): Promise<void> {
    const [given, { session }] = [this.#given, this];
    if (!given) return;
    if (given.type !== session.type) throw new TypeError(words.wrongProfileType(given.type));
    const copy = workingCopyOf(await given.load());
    if (given.modified) copy.modified = true;
    if (given === this.#given) session.working = copy;
  }

  readonly #report = (error: unknown): void => {
    this.failure = toError(error).message;
    this.#panel.requestUpdate();
    this.#panel.dispatchEvent(new PwErrorEvent(error));
  };

  #listen(): void {
    for (const unsubscribe of this.#subscriptions.splice(0)) unsubscribe();
    const session = this.#session;
    if (!session || !this.#panel.isConnected) return;
    this.#subscriptions = [
      session.repository.addChangeListener(() => void session.refresh()),
      messagesChanged.subscribe(() => this.rules.follow(this.layer, true)),
    ];
  }
}
