import { html, LitElement, nothing, type PropertyDeclarations, type TemplateResult } from 'lit';
import type { ProfileType } from '../../core/audit/analyzer.js';
import type { Profile } from '../../core/audit/profile.js';
import { ProfileRepository } from '../../core/audit/repository.js';
import type { TraversableContext } from '../../core/traversal/traversable-context.js';
import type { Traversable } from '../../core/traversal/traversable.js';
import { button } from '../internal/button.js';
import { define, resistReset } from '../internal/define.js';
import { Splitter } from '../internal/splitter.js';
import { createPortableRoot } from '../internal/styles/adopt.js';
import { baseStyles } from '../internal/styles/base.styles.js';
import { controlStyles } from '../internal/fields/control.styles.js';
import { fieldStyles } from '../internal/schema/fields.styles.js';
import { frameStyles, panelStyles } from '../internal/styles/frame.styles.js';
import { labelStyles } from '../internal/styles/label.styles.js';
import { listOrPageStyles } from '../internal/styles/list-or-page.styles.js';
import { windowStyles } from '../internal/styles/window.styles.js';
import { putBack, renderHandles, startDrag } from '../internal/window-placement.js';
import { tokens } from '../internal/styles/tokens.styles.js';
import { treeStyles } from '../internal/tree/tree.styles.js';
import { auditMessages as words } from './audit-messages.js';
import { styles } from './audit-profile-panel.styles.js';
import { renderBanner } from './banner.js';
import { dialogStyles } from './dialogs.styles.js';
import { FileDrop } from './file-drop.js';
import { renderFilterBar } from './filter-bar.js';
import { renderLayerBar } from './layer-bar.js';
import { MenuButton } from './menu-button.js';
import { PanelController } from './panel-controller.js';
import { renderProfileBar } from './profile-bar.js';
import { importDropped } from './profile-commands.js';
import { toolbarStyles } from './toolbar.styles.js';

let defaultRepository: ProfileRepository | undefined;

/**
 * Shows, edits and manages audit or metrics profiles. As a page of a container, it writes its edits,
 * saves and deletes on Apply.
 *
 * @tag audit-profile-panel
 * @fires {PwProfileChangeEvent} pw-profile-change - Another profile is shown, or the shown one has been edited.
 * @fires {PwErrorEvent} pw-error - The store failed, a record is damaged, or a file was refused.
 * @csspart toolbar - The profile list and its buttons.
 * @csspart profile-list - The list of profiles.
 * @csspart menu - The menu of the toolbar.
 * @csspart menu-item - An item of the menu. It is also a `button`.
 * @csspart filter - The Enabled or the Changed filter.
 * @csspart filters - The search box and the filters.
 * @csspart search - The search box.
 * @csspart tree - The tree of rules.
 * @csspart row - A row of the tree. The selected one is also `selected-row`.
 * @csspart checkbox - The checkbox of a row.
 * @csspart changed-mark - The mark of what differs from the parent, or else from its defaults.
 * @csspart inherited-mark - The mark of what is inherited and differs from its defaults.
 * @csspart layers - The row that names the parent and the overrides.
 * @csspart override-list - The list that chooses all files or one override.
 * @csspart rule-note - Where the values in the sheet come from, or why the rule cannot run.
 * @csspart splitter - The handle between the tree and the sheet.
 * @csspart sheet - The property sheet.
 * @csspart explanation - What the selected entry is for.
 * @csspart error - A failure, or why options were refused.
 * @csspart prompt - The dialog of a question.
 * @csspart dialog - The dialog of `show()`.
 * @csspart grip - Its corner, which resizes it, and moves it by keys.
 * @csspart button - Any button. Those of the toolbar and its menu are also `save-button`, `menu-button`, `save-as-button`, `parent-button`, `files-button`, `rename-button`, `delete-button`, `revert-button`, `import-button`, `export-button` or `compare-button`.
 */
export class AuditProfilePanel extends LitElement implements Traversable {
  static override properties: PropertyDeclarations = {
    type: {},
    name: {},
    helpId: { attribute: 'help-id' },
    withoutManagement: { type: Boolean, attribute: 'without-management' },
    allowsManagement: { attribute: false },
    repository: { attribute: false },
    profile: { attribute: false, noAccessor: true },
  };

  static override styles = [
    tokens,
    baseStyles,
    labelStyles,
    panelStyles,
    frameStyles,
    treeStyles,
    controlStyles,
    fieldStyles,
    styles,
    toolbarStyles,
    dialogStyles,
    listOrPageStyles,
    windowStyles,
  ];

  /** In a container: the key that holds the name of the chosen profile. */
  name: string | undefined;

  /** Its help topic in a container. */
  helpId: string | undefined;

  /** Hides the buttons that save, delete, import, export and compare. Rules can still be edited. */
  withoutManagement = false;

  #type: ProfileType = 'audit';
  #repository: ProfileRepository | undefined;
  readonly #parts = new PanelController(this);
  readonly #splitter = new Splitter(this, 'vertical', 'rules');
  readonly #menu = new MenuButton(this);
  readonly #drop = new FileDrop(
    this,
    () => this.allowsManagement,
    (files) => this.#parts.run((command) => importDropped(command, files)),
  );
  readonly #internals = this.attachInternals();
  #dialog: { result: Promise<Profile | undefined>; end(profile?: Profile): void } | undefined;
  #opening: Promise<void> | undefined;
  #nameOnEntry: unknown;

  /** Which profiles it shows: `audit`, the default, or `metrics`. */
  get type(): ProfileType {
    return this.#type;
  }

  set type(type: ProfileType | null | undefined) {
    if (type != null && type !== 'audit' && type !== 'metrics')
      throw new RangeError(`The type is "audit" or "metrics", not "${String(type)}".`);
    this.#type = type ?? 'audit';
  }

  /** Where the profiles are kept. By default, in IndexedDB. */
  get repository(): ProfileRepository {
    return this.#repository ?? (defaultRepository ??= new ProfileRepository());
  }

  set repository(repository: ProfileRepository | null | undefined) {
    if (repository && typeof repository.list !== 'function')
      throw new TypeError(
        'Expected a ProfileRepository. Wrap a store in new ProfileRepository({ store }).',
      );
    this.#repository = repository ?? undefined;
  }

  /** The working copy on screen, once the list is read. Set a profile to show a copy of it. */
  get profile(): Profile | undefined {
    return this.#parts.profile;
  }

  set profile(profile: Profile | null | undefined) {
    if (profile && typeof profile.beans !== 'function')
      throw new TypeError('Expected a Profile. Get one by name from repository.get().');
    this.#parts.profile = profile ?? undefined;
  }

  /** The opposite of `withoutManagement`. */
  get allowsManagement(): boolean {
    return !this.withoutManagement;
  }

  set allowsManagement(allows: boolean) {
    this.withoutManagement = !allows;
  }

  /** In a container: whether Cancel would undo anything. */
  get hasStagedChanges(): boolean {
    return this.#parts.hasStagedChanges;
  }

  /** Opens it as a modal dialog. OK saves the edits. Resolves to the chosen profile, or to `undefined` after Cancel. */
  show(): Promise<Profile | undefined> {
    if (this.#dialog) return this.#dialog.result;
    const isGuest = !this.isConnected;
    let resolve!: (profile?: Profile) => void;
    const result = new Promise<Profile | undefined>((settle) => (resolve = settle));
    const end = (profile?: Profile): void => {
      if (this.#dialog?.result !== result) return;
      this.#dialog = undefined;
      this.#parts.closeDialog();
      this.#window?.close();
      this.#internals.states.delete('dialog');
      this.requestUpdate();
      if (isGuest) this.remove();
      resolve(profile);
    };
    this.#dialog = { result, end };
    this.#opening = this.#parts.openDialog();
    this.#internals.states.add('dialog');
    if (isGuest) document.body.append(this);
    this.requestUpdate();
    this.performUpdate();
    this.#window?.showModal();
    return result;
  }

  /** Called by the container around it. From then on, saves and deletes wait for `apply`. */
  async onEntry(context: TraversableContext): Promise<void> {
    const found = this.name ? context.find(this.name) : undefined;
    await this.#parts.enter(found);
    this.#nameOnEntry = found ?? this.profile?.name;
  }

  /** Called by the container. It refuses while options are at fault, and stores the profile's name. */
  async onExit(context: TraversableContext): Promise<void> {
    await this.#parts.validate();
    const chosen = this.profile?.name;
    if (!this.name || chosen === this.#nameOnEntry) return;
    if (context.find(this.name) === undefined) context.put(this.name, chosen);
    else context.findAndReplace(this.name, chosen);
  }

  /** Writes the edits and the staged saves and deletes, all or none. */
  apply(): Promise<void> {
    return this.#parts.apply();
  }

  /** Drops the staged saves and deletes, and the edits made since the last Apply. */
  cancel(): void {
    this.#parts.cancel();
  }

  /** Moves the focus to the list of profiles. */
  override focus(options?: FocusOptions): void {
    this.shadowRoot?.querySelector('select')?.focus(options);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    resistReset(this);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#dialog?.end();
  }

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    const root = createPortableRoot(this);
    // Searching or typing a name is no edit of the page around it.
    root.addEventListener('input', (event) => event.stopPropagation());
    return root;
  }

  protected override async getUpdateComplete(): Promise<boolean> {
    await super.getUpdateComplete();
    if (this.isConnected) await this.#parts.load();
    return super.getUpdateComplete();
  }

  protected override render(): TemplateResult {
    const dialog = this.#dialog;
    const content = this.#renderContent();
    if (!dialog) return html`${content}${this.#parts.prompts.render()}`;
    const accept = (): unknown =>
      this.#parts.run(async () => {
        await this.#opening;
        const accepted = await this.#parts.acceptDialog();
        if (accepted) dialog.end(accepted);
      }, true);
    return html`<dialog
        class="window"
        part="dialog"
        aria-labelledby="title"
        @close=${() => dialog.end()}
      >
        <h2 id="title" class="title-bar" @pointerdown=${startDrag} @dblclick=${putBack}>
          ${this.type === 'metrics' ? words.metricsProfiles : words.auditProfiles}
        </h2>
        ${content}
        <div class="buttons">
          ${button('ok', words.ok, accept, { primary: true })}${button('cancel', words.cancel, () => dialog.end())}
        </div>
        ${renderHandles(words.moveOrResize)}
      </dialog>
      ${this.#parts.prompts.render()}`;
  }

  get #window(): HTMLDialogElement | null | undefined {
    return this.shadowRoot?.querySelector('.window');
  }

  #renderContent(): TemplateResult {
    const { session, rules, sheet, run, failure, isBusy, isKept } = this.#parts;
    const { working, problems } = session;
    const { matches, tree } = rules;
    const missing = working?.missingParent;
    const errors = [
      ...problems.map(({ message }) => message),
      failure,
      missing !== undefined && words.parentMissing(missing),
      !isKept && words.notKept,
    ];
    const status =
      matches === undefined
        ? working && tree.rows.length === 0 && words.noRules
        : words.ruleMatches(matches);
    const menu = this.allowsManagement ? this.#menu : undefined;
    return html`${renderProfileBar(session, menu, sheet.isPending, run)}
      ${renderLayerBar(this.#parts)}
      <div class="errors">
        ${errors.map((message) => (message ? renderBanner(message) : nothing))}
      </div>
      <div class=${rules.sides.bodyClass} ?inert=${isBusy}>
        ${working || failure ? nothing : html`<div class="progress" role="progressbar" aria-label=${words.busy}></div>`}
        <div id="rules" class="rules list-side">
          ${renderFilterBar(rules, this.type === 'metrics')}
          <div class=${tree.rows.length === 0 ? 'none' : 'unseen'} role="status">
            ${status || nothing}
          </div>
          ${tree.element}
        </div>
        ${this.#splitter.render(words.resize)}
        <div class="page-side" @focusin=${rules.sides.onPageFocus}>
          ${rules.sides.renderBack(this.type === 'metrics' ? words.metrics : words.rules)}
          <div class="sheet" part="sheet">${sheet.render(this.#parts.layer)}</div>
        </div>
        ${this.#drop.isOver && !isBusy ? html`<div class="drop">${words.dropToImport}</div>` : nothing}
      </div>`;
  }
}

export function defineAuditProfilePanel(): void {
  define('audit-profile-panel', AuditProfilePanel);
}

declare global {
  interface HTMLElementTagNameMap {
    'audit-profile-panel': AuditProfilePanel;
  }
}
