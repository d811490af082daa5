import type { ReactiveController, ReactiveElement } from 'lit';
import type { ProfileType } from '../../core/audit/analyzer.js';
import { withFixedParents, workingCopyOf } from '../../core/audit/family.js';
import { ProfileSession } from '../../core/audit/profile-session.js';
import type { Profile } from '../../core/audit/profile.js';
import { foldName, type ProfileRepository } from '../../core/audit/repository.js';
import { memberOf } from '../../core/files/json-values.js';
import type { Unsubscribe } from '../../core/namespace/signal.js';
import { TraversalError } from '../../core/traversal/traversal-error.js';
import { PwErrorEvent, toError } from '../internal/events.js';
import { messagesChanged } from '../internal/message-tables.js';
import { acceptedChoice, keepChoice } from './accepted-choice.js';
import { PwProfileChangeEvent } from './audit-events.js';
import { auditMessages as words } from './audit-messages.js';
import type { Run } from './profile-bar.js';
import { settle, written } from './profile-commands.js';
import {
  copyOf,
  isSameAnnouncement,
  stateOf,
  type Announcement,
  type State,
} from './profile-state.js';
import { Prompts } from './prompts.js';
import { PropertySheet } from './property-sheet.js';
import { RuleTree } from './rule-tree.js';
import { ShownLayer } from './shown-layer.js';
import { describeCopy, keepCopy, keptCopy, restoreCopy } from './working-copy.js';

/** What the controller uses of its element. */
interface ControlledPanel extends ReactiveElement {
  readonly repository: ProfileRepository;
  readonly type: ProfileType;
  readonly name: string | undefined;
}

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
  /** What Cancel goes back to. Only a panel in a container or a dialog has it. */
  #applied: State | undefined;
  #isDialog = false;
  /** The name that the container's data still has after "Keep both" gave the profile another. */
  #supersededName: string | undefined;
  /** Edits that were never applied, from before a reload or from a cancelled dialog. They come back with the next entry. */
  #unapplied: unknown;
  #announced: Announcement | undefined;
  /** The profile of the last event, which a framework may hand back. */
  #handedOut: Profile | undefined;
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
    if (profile && profile === this.#handedOut) return;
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
      if (!session.working) await session.select(this.#acceptedChoice).catch(this.#report);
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
    if (!this.#isHolding) this.#leaveWorkingCopyToHost();
    session.isStaging = true;
    await this.load();
    const { working } = session;
    const isOther = typeof name === 'string' && foldName(name) !== foldName(working?.name ?? '');
    const isUntouched = !this.hasStagedChanges;
    const isSuperseded = name === this.#supersededName;
    this.#supersededName = undefined;
    if (isOther && !isSuperseded && session.find(name)) {
      // Another layer has chosen another profile. The edits of this one still wait for Apply.
      if (working?.modified && !isUntouched) await session.save().catch(this.#report);
      if (!session.working?.modified) await session.select(name).catch(this.#report);
    }
    if (isUntouched) this.#markApplied();
    await this.#restoreUnapplied(true);
  }

  /** From now on edits wait for the dialog's OK. */
  async openDialog(): Promise<void> {
    const { session } = this;
    if (this.#isHolding) return;
    this.#leaveWorkingCopyToHost();
    this.#isDialog = true;
    this.#markApplied();
    await this.load();
    if (this.#isDialog && !session.working?.modified) await this.#restoreUnapplied(!this.#given);
  }

  /** Resolves to the accepted profile, or to `undefined` if a conflict is left unsettled. */
  async acceptDialog(): Promise<Profile | undefined> {
    // Inside a container, the container's Apply has the last word.
    if (this.#isDialog) {
      if (!(await this.#accept())) return undefined;
      this.#markApplied();
    }
    const { working } = this.session;
    return working && withFixedParents(copyOf(stateOf(working)));
  }

  /** Edits that were not accepted are put aside until the dialog opens again. */
  closeDialog(): void {
    if (!this.#isDialog) return;
    const { session } = this;
    const { working } = session;
    if (working && this.hasStagedChanges) {
      if (working.modified) this.#unapplied = describeCopy(session, working);
      const applied = this.#applied?.profile;
      // Saves, renames and deletes have been written already, so the applied profile may be gone.
      const isGone = applied?.origin && !session.find(applied.name);
      this.cancel();
      if (isGone) session.select(working.name).catch(this.#report);
    }
    this.#isDialog = false;
    this.#markApplied();
  }

  /** Refuses while the property sheet shows options that have not been taken. */
  async validate(): Promise<void> {
    await this.sheet.settled;
    const problem = this.sheet.showProblem();
    if (problem) throw new TraversalError(problem, { title: words.optionsNotTaken });
  }

  async apply(): Promise<void> {
    const { session } = this;
    const chosen = session.working?.name;
    // Naming a field makes the container show this page.
    const field = `${session.type}-profile-list`;
    if (!(await this.#accept())) throw new TraversalError(words.conflictUnsettled, { field });
    // "Keep both" gives a new name, and the container's host has been told the old one.
    const name = session.working?.name;
    if (this.#panel.name && name !== undefined && name !== chosen) {
      this.#supersededName = chosen;
      throw new TraversalError(words.savedUnderOtherName(name), { field });
    }
    this.#supersededName = undefined;
    this.#markApplied();
  }

  cancel(): void {
    const [applied, { session }] = [this.#applied, this];
    this.failure = this.#supersededName = undefined;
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
    const before = this.#announced;
    const now = {
      ...stateOf(working),
      inherited: working.inherited,
      staged: this.hasStagedChanges,
    };
    if (before && isSameAnnouncement(before, now)) return;
    this.#announced = now;
    const isApplied = this.#isHolding && !now.staged;
    // It may have followed a save in another tab.
    if (isApplied) this.#applied = now;
    this.#handedOut = isApplied ? withFixedParents(copyOf(now)) : working;
    const wasKept = this.isKept;
    this.isKept = this.#keep(working, now.staged) || !working.modified;
    if (wasKept !== this.isKept) queueMicrotask(() => panel.requestUpdate());
    panel.dispatchEvent(new PwProfileChangeEvent(this.#handedOut, now.staged));
    // The container around it updates its marks and its Apply button on this.
    if (now.staged !== (before?.staged ?? false) && session.isStaging)
      panel.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
  }

  #keep(working: Profile, isStaged: boolean): boolean {
    const [applied, { session }, { id }] = [this.#applied, this, this.#panel];
    if (!applied || !isStaged) return keepCopy(session, id, working, this.#unapplied);
    return keepCopy(session, id, copyOf(applied), describeCopy(session, working));
  }

  /** Whether edits wait for an Apply or an OK. */
  get #isHolding(): boolean {
    return this.session.isStaging || this.#isDialog;
  }

  /** A panel with a `name` leaves the choice to its container's data. */
  get #acceptedChoice(): string | undefined {
    const name = this.#panel.name ? undefined : acceptedChoice(this.session, this.#panel.id);
    return name !== undefined && this.session.find(name) ? name : undefined;
  }

  /** The host may hold the working copy from an earlier event, so edits that wait go to another object. */
  #leaveWorkingCopyToHost(): void {
    const { session } = this;
    const { working } = session;
    if (!working || working !== this.#handedOut) return;
    session.working = copyOf(stateOf(working));
    withFixedParents(working);
  }

  async #restoreUnapplied(mayReplace: boolean): Promise<void> {
    const unapplied = this.#unapplied;
    this.#unapplied = undefined;
    await restoreCopy(this.session, unapplied, mayReplace).catch(this.#report);
  }

  /** Resolves to whether all is written. */
  async #accept(): Promise<boolean> {
    const [{ session }, { id, name }] = [this, this.#panel];
    await this.sheet.settled;
    if (!(await written(session.accept()))) return false;
    try {
      if (!name) keepChoice(session, id);
    } catch (cause) {
      throw new Error(words.choiceNotKept(toError(cause).message), { cause });
    }
    // What is left are rows that were added and never filled in.
    if (this.sheet.isPending) this.sheet.discardDrafts();
    return true;
  }

  #markApplied(): void {
    const { working } = this.session;
    this.#applied = this.#isHolding && working ? stateOf(working) : undefined;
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
