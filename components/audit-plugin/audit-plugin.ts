import type { Severity, SourceFile } from '../../core/audit/analyzer.js';
import { Auditor, type AuditResult, type Violation } from '../../core/audit/auditor.js';
import type { Profile } from '../../core/audit/profile.js';
import { registry } from '../../core/audit/registry.js';
import type { Unsubscribe } from '../../core/namespace/signal.js';
import { auditMessages as words } from '../audit-profile-panel/audit-messages.js';
import type { BasicEditorPane } from '../basic-editor-pane/basic-editor-pane.js';
import type {
  EditorPlugin,
  EditorUpdate,
  PopupItem,
} from '../basic-editor-pane/extension-types.js';
import { ProblemMarks, type ProblemStyle } from '../basic-editor-pane/plugins/problem-marks.js';
import { PwErrorEvent, toError } from '../internal/events.js';
import { inEditorOffsets, isSameFile, savedTextOf, type EditedFile } from './file-text.js';
import { itemsOf } from './quick-fix.js';

type AuditMarks = ProblemMarks<Violation>;

const STYLES: Record<Severity, ProblemStyle> = {
  error: 'error',
  warning: 'warning',
  incomplete: 'warning',
  advisory: 'info',
  assist: 'info',
};

export interface AuditPluginOptions {
  /** Without one, nothing is checked until `profile` is set. */
  readonly profile?: Profile;
  /** Milliseconds without typing before the text is checked. Defaults to 300. */
  readonly delay?: number;
  /** For a host that keeps the byte-order mark out of the editor: whether the file is saved with one. */
  readonly hasByteOrderMark?: () => boolean;
  /** Called with each result that is shown. Its offsets are the editor's. */
  readonly onResult?: (result: AuditResult) => void;
}

/** A profile outlives its editors, and must not keep a removed one alive. */
const weakly = (reference: WeakRef<() => void>) => (): void => reference.deref()?.();

/** A profile that cannot run at all gives a result too, or the last one would pass for this file's. */
async function resultOf(
  profile: Profile,
  file: SourceFile,
  signal: AbortSignal,
): Promise<AuditResult> {
  try {
    return await new Auditor(profile).run([file], { signal });
  } catch (error) {
    signal.throwIfAborted();
    const failure = { analyzer: '', file: file.name, error: toError(error) };
    return { violations: [], measurements: [], failures: [failure] };
  }
}

/** Audits an editor's text as the user types: underlines, gutter marks, tooltips and quick fixes. */
export class AuditPlugin implements EditorPlugin {
  readonly name = 'audit';
  readonly #options: AuditPluginOptions;
  #profile: Profile | undefined;
  #installed: { editor: BasicEditorPane; marks: AuditMarks } | undefined;
  #subscriptions: Unsubscribe[] = [];
  #timer: ReturnType<typeof setTimeout> | undefined;
  #running: { done: Promise<void>; stop: AbortController } | undefined;
  /** What the marks were made from. Their fixes hold only for that text. */
  #checked: EditedFile | undefined;
  #isStale = true;
  #failures = '';

  constructor(options: AuditPluginOptions = {}) {
    this.#options = options;
    this.#profile = options.profile;
  }

  get profile(): Profile | undefined {
    return this.#profile;
  }

  set profile(profile: Profile | undefined) {
    this.#profile = profile;
    this.#follow();
  }

  install(editor: BasicEditorPane): void {
    if (this.#installed) throw new Error('An AuditPlugin serves one editor. Create another.');
    const marks = new ProblemMarks<Violation>(editor, 'audit', ({ severity }) => STYLES[severity]);
    const { toolTipProvider, popupManager } = editor;
    this.#installed = { editor, marks };
    editor.addToolTipProvider({
      getToolTipText: (_, offset) =>
        this.#describe(marks.at(offset)) || toolTipProvider?.getToolTipText(editor, offset),
    });
    editor.addPopupManager({
      showPopup: (_, offset) => [
        ...this.#fixes(marks.at(offset)),
        ...(popupManager?.showPopup(editor, offset) ?? []),
      ],
    });
    editor.addAction('quick-fix', () => void this.#offerFixes(editor, marks));
    for (const keys of ['Alt+Enter', 'Mod+.']) editor.addKeyBinding(keys, 'quick-fix');
    this.#follow();
  }

  deinstall(): void {
    this.#installed = this.#checked = undefined;
    this.#follow();
  }

  update({ textChanged }: EditorUpdate, editor: BasicEditorPane): void {
    const checked = this.#isStale || textChanged ? undefined : this.#checked;
    // This runs with every move of the caret. Until an edit, the document gives the same strings.
    const isSavedOtherwise = checked && !isSameFile(checked, this.#fileOf(editor));
    if (textChanged || isSavedOtherwise) this.#schedule(this.#options.delay ?? 300);
    this.#installed?.marks.update();
  }

  /** Checks the text now. Resolves once the marks are those of the present text. */
  async check(): Promise<void> {
    clearTimeout(this.#timer);
    while (this.#running || (this.#installed && !this.#isCurrent)) await this.#start();
  }

  get #isCurrent(): boolean {
    const editor = this.#installed?.editor;
    return !this.#isStale && !!editor && isSameFile(this.#checked, this.#fileOf(editor));
  }

  #fileOf({ filename: name, document }: BasicEditorPane): EditedFile {
    const isMarkedByHost = !document.hasByteOrderMark && !!this.#options.hasByteOrderMark?.();
    const hasMark = document.hasByteOrderMark || isMarkedByHost;
    return { name, text: document.value, fileText: document.toFileText(), hasMark, isMarkedByHost };
  }

  readonly #recheck = (): void => this.#schedule(0);

  #follow(): void {
    const profile = this.#installed && this.#profile;
    const listener = weakly(new WeakRef(this.#recheck));
    const before = this.#subscriptions;
    this.#subscriptions = profile
      ? [
          profile.addChangeListener(listener),
          registry().changed.subscribe(listener),
          profile.instances.retain(),
        ]
      : [];
    this.#isStale = true;
    if (!profile) this.#running?.stop.abort();
    // Released afterwards, so that a worker which both profiles use is not started anew.
    void this.check().finally(() => before.forEach((unsubscribe) => unsubscribe()));
  }

  /** One run for each pause: while the user types on, no other follows. */
  #schedule(delay: number): void {
    clearTimeout(this.#timer);
    this.#isStale = true;
    const start = (): unknown => this.#timer === timer && !this.#isCurrent && this.#start();
    const timer = (this.#timer = setTimeout(
      () => void Promise.resolve(this.#running?.done).then(start),
      delay,
    ));
  }

  #start(): Promise<void> {
    const stop = new AbortController();
    this.#running ??= {
      stop,
      done: this.#run(stop.signal).finally(() => (this.#running = undefined)),
    };
    return this.#running.done;
  }

  async #run(signal: AbortSignal): Promise<void> {
    const [installed, profile] = [this.#installed, this.#profile];
    if (!installed) return;
    const { editor, marks } = installed;
    const file = (this.#checked = this.#fileOf(editor));
    this.#isStale = false;
    try {
      const saved = { name: file.name, text: savedTextOf(file) };
      const found = profile && (await resultOf(profile, saved, signal));
      if (this.#installed !== installed || !this.#isCurrent) return;
      const result = found && inEditorOffsets(found, file);
      marks.set(result?.violations ?? []);
      this.#report(editor, result?.failures.map(({ error }) => error) ?? []);
      if (result) this.#options.onResult?.(result);
    } catch (error) {
      if (!signal.aborted) this.#report(editor, [error]);
    }
  }

  /** The same failure is told once, not after every key. */
  #report(editor: BasicEditorPane, errors: unknown[]): void {
    const failures = errors.map(String).join();
    for (const error of failures === this.#failures ? [] : errors) {
      const event = new PwErrorEvent(error);
      editor.showFeedback(event.error.message);
      editor.dispatchEvent(event);
    }
    this.#failures = failures;
  }

  #describe(violations: Violation[]): string {
    const lines = violations.map(({ message, rule }) => `${message} (${rule})`);
    return [...lines, ...(this.#fixes(violations).length > 0 ? [words.quickFixHint] : [])].join(
      '\n',
    );
  }

  #fixes(violations: Violation[]): PopupItem[] {
    const file = this.#checked;
    if (!file || !this.#isCurrent || this.#running) return [];
    return violations.flatMap((violation) =>
      [violation.fix ?? [], violation.suggestions ?? []]
        .flat()
        .flatMap((fix) => itemsOf(fix, violation, file)),
    );
  }

  /** Offers the fixes at the caret, or else those on its line. */
  async #offerFixes(editor: BasicEditorPane, marks: AuditMarks): Promise<void> {
    await this.check();
    const caret = editor.caretPosition;
    const line = editor.getLineFromOffset(caret);
    const onLine = marks
      .at(editor.getLineStartOffset(line), editor.getLineEndOffset(line))
      .filter((each) => each.line === line);
    const items = [marks.at(caret), onLine]
      .map((each) => this.#fixes(each))
      .find((each) => each.length > 0);
    if (items) editor.showMenu(items);
    else editor.showFeedback(words.noQuickFix);
  }
}
