/** Joins the session, the list and the snippets, and gives them the keys that are theirs. */
import type { AddedClosers } from '../../../../core/text/added-closers.js';
import type { BasicDocument } from '../../../../core/text/basic-document.js';
import { ChangeSet } from '../../../../core/text/changes.js';
import { isInBounds } from '../../../../core/text/commands.js';
import { planAcceptance } from '../../../../core/text/completion/accepting.js';
import type { Match } from '../../../../core/text/completion/ranking.js';
import type { EditingModel } from '../../../../core/text/editing-model.js';
import { keyOf } from '../../../../core/key-name.js';
import type { Layer } from '../../../../core/text/layer.js';
import { isForInputMethod } from '../../../internal/keys/claims.js';
import { indentStyleOf, type TypingHost } from '../../actions/typing.js';
import type { Containment } from '../../plugin-manager.js';
import type { EditorView } from '../../view/editor-view.js';
import type { PaneMembers } from '../pane-members.js';
import { completionMessages as words } from './completion-messages.js';
import { CompletionPopup, type PopupHost } from './popup.js';
import { Session, type Source, type Typing } from './session.js';
import { SnippetWalk } from './snippet-walk.js';
import { wordProvider, type WordSyntax } from './word-provider.js';

export type CompletingPane = PaneMembers & { showFeedback(message: string): void };

export interface CompleterHost<Pane> extends PopupHost {
  readonly pane: Pane & CompletingPane;
  readonly settings: TypingHost['settings'];
  readonly model: EditingModel;
  readonly addedClosers: AddedClosers;
  readonly view: PopupHost['view'] & Pick<EditorView, 'revealCaret'>;
  readonly syntax: WordSyntax;
  readonly plugins: Containment;
  readonly input: { readonly composition: { readonly isActive: boolean } };
}

const MOVES: Record<string, readonly [1 | -1, 'row' | 'page']> = {
  'caret-down': [1, 'row'],
  'caret-up': [-1, 'row'],
  'page-down': [1, 'page'],
  'page-up': [-1, 'page'],
};

const CLAIMED = ['cancel', 'insert-break', 'insert-tab', 'unindent', ...Object.keys(MOVES)];

export class Completer<Pane extends CompletingPane> {
  readonly #host: CompleterHost<Pane>;
  readonly #session: Session<Pane>;
  readonly #snippets: SnippetWalk;
  readonly #popup: CompletionPopup;
  /** Stops following the text and the keys. It is set only while there is a session or a snippet. */
  #unlisten: (() => void) | undefined;
  #document: BasicDocument | undefined;
  #isScheduled = false;
  #nextSlice: ReturnType<typeof setTimeout> | undefined;
  #typing: Typing | undefined;
  #lastKey: KeyboardEvent | undefined;
  /** Whether the user has asked for the list, and has had no answer yet. */
  #owesAnswer = false;

  constructor(host: CompleterHost<Pane>, providers: readonly Source<Pane>[], layer: Layer) {
    const { pane, model, plugins, syntax } = host;
    const builtIn = { value: wordProvider(model, syntax), owner: undefined };
    this.#host = host;
    this.#snippets = new SnippetWalk(model, layer, host.addedClosers);
    this.#popup = new CompletionPopup(host, (match) =>
      plugins.guard(undefined, () => this.#pick(match)),
    );
    this.#session = new Session({
      pane,
      model,
      plugins,
      sources: () => [
        ...providers.toReversed(),
        ...(providers.some(({ value }) => value.isComplete) ? [] : [builtIn]),
      ],
      isAutomatic: (source) => source !== builtIn || host.settings.get('autoComplete'),
      answered: () => this.refresh(),
    });
  }

  open(): boolean {
    const { pane, view } = this.#host;
    if (!pane.isConnected || !pane.makeEditable()) return false;
    if (this.#document !== this.#host.model.document) this.stop();
    pane.focus();
    view.revealCaret();
    this.#typing = undefined;
    this.#session.open();
    this.#owesAnswer = true;
    this.#listen();
    return true;
  }

  noteTyping(typing: Typing): void {
    this.#typing = typing;
    this.#owesAnswer = false;
    this.#schedule();
  }

  /** Returns whether the list or a snippet takes the action's place. */
  takes(action: string): boolean {
    if (!this.#unlisten || !CLAIMED.includes(action)) return false;
    // A key must act on the list for the text as it is now. One that is not shown yet can wait.
    this.#catchUp(this.#popup.active !== undefined);
    const key = this.#lastKey?.eventPhase ? this.#lastKey : undefined;
    const move = MOVES[action];
    if (move) return this.#move(...move, key);
    switch (action) {
      case 'cancel':
        return this.#cancel();
      case 'insert-break':
        return !key?.shiftKey && this.#acceptByKey(key, this.#isWanted ? 'always' : 'if-new');
      case 'insert-tab':
        return (
          this.#acceptByKey(key, this.#snippets.isActive ? 'if-new' : 'always') || this.#step(1)
        );
      default:
        // Shift+Tab goes back a stop, but another key for `unindent` still unindents.
        return (!key || keyOf(key) === 'Tab') && this.#step(-1);
    }
  }

  /** Brings the list and the snippets up to date, once the text has been drawn. */
  refresh(): void {
    if (this.#unlisten) this.#schedule();
  }

  stop(): void {
    this.#typing = undefined;
    this.#unlisten?.();
    this.#unlisten = undefined;
    this.#document = undefined;
    clearTimeout(this.#nextSlice);
    this.#closeList();
    this.#snippets.leave();
  }

  /** Whether the user has asked for the list or moved in it, and so means the keys for it. */
  get #isWanted(): boolean {
    return this.#session.isExplicit || this.#popup.isChosen;
  }

  #schedule(): void {
    if (this.#isScheduled) return;
    this.#isScheduled = true;
    queueMicrotask(() => this.#isScheduled && this.#catchUp(false));
  }

  /** Unless it is needed `atOnce`, a long list keeps its old rows while the new ones are ranked. */
  #catchUp(atOnce: boolean): void {
    const { pane, model, view, input } = this.#host;
    const session = this.#session;
    const typing = this.#typing;
    this.#isScheduled = false;
    this.#typing = undefined;
    if (this.#document !== model.document) this.stop();
    // The input method has its own list in that place.
    if (input.composition.isActive) return this.#popup.close();
    this.#snippets.catchUp();
    const hasFocus = pane.shadowRoot?.activeElement === view.surface.element;
    if (hasFocus && pane.editable) session.advance(typing);
    else session.close();
    if (!session.isActive && !this.#snippets.isActive) return this.stop();
    this.#listen();
    const ranking = session.rank(atOnce);
    if (!ranking) {
      clearTimeout(this.#nextSlice);
      this.#nextSlice = setTimeout(() => this.refresh());
      return;
    }
    if (ranking.length > 0) this.#popup.show(ranking);
    else this.#popup.close();
    if (ranking.length > 0 || !session.isActive) this.#owesAnswer = false;
    if (this.#owesAnswer && !session.isWaiting) {
      this.#owesAnswer = false;
      pane.showFeedback(words.noCompletions);
    }
  }

  #listen(): void {
    if (this.#unlisten) return;
    const { model, view } = this.#host;
    const { document } = model;
    const textBox = view.surface.element;
    const listeners = new AbortController();
    const options = { capture: true, signal: listeners.signal };
    textBox.addEventListener('keydown', (event) => this.#onKey(event), options);
    textBox.addEventListener('compositionstart', () => this.#popup.close(), options);
    textBox.addEventListener('mousedown', () => this.#closeList(), options);
    textBox.addEventListener('blur', () => this.#closeList(), options);
    const unfollow = document.addChangeListener((changes) => {
      const set = new ChangeSet(changes);
      this.#session.follow(set);
      this.#snippets.follow(set);
    });
    this.#unlisten = () => {
      listeners.abort();
      unfollow();
    };
    this.#document = document;
  }

  #onKey(event: KeyboardEvent): void {
    this.#lastKey = event;
    if (event.key !== 'Escape' || isForInputMethod(event)) return;
    if (!this.#popup.active && !this.#snippets.isActive) return;
    // The editor would count it as the Escape after which Tab leaves the text.
    event.preventDefault();
    this.#host.pane.invokeAction('cancel');
  }

  #cancel(): boolean {
    const wasShown = this.#popup.active !== undefined;
    this.#closeList();
    return wasShown || this.#snippets.leave();
  }

  #closeList(): void {
    this.#owesAnswer = false;
    this.#session.close();
    this.#popup.close();
    this.refresh();
  }

  #move(direction: 1 | -1, by: 'row' | 'page', key: Event | undefined): boolean {
    const popup = this.#popup;
    if (!popup.active || !(this.#isWanted || popup.wasSeen('list', key))) return false;
    popup.move(direction, by);
    return true;
  }

  #step(direction: 1 | -1): boolean {
    if (!this.#snippets.step(direction)) return false;
    this.#closeList();
    this.#host.view.revealCaret();
    return true;
  }

  /** The row that was clicked may be from an earlier answer, whose offsets no longer follow the text. */
  #pick({ item }: Match): void {
    const ranking = this.#session.rank(true);
    const match = ranking?.at(ranking.indexOf(item));
    if (match) this.#accept(match, 'always');
  }

  #acceptByKey(key: Event | undefined, when: 'always' | 'if-new'): boolean {
    const match = this.#popup.active;
    return match !== undefined && this.#popup.wasSeen('item', key) && this.#accept(match, when);
  }

  /** With `if-new`, an item that has been typed out in full leaves the key to the text. */
  #accept({ item, offer }: Match, when: 'always' | 'if-new'): boolean {
    const { model, view } = this.#host;
    this.#closeList();
    if (!isInBounds(offer, model)) return false;
    const style = indentStyleOf(this.#host);
    const { changes, stops, ahead } = planAcceptance(item, offer, model.selection, style, model);
    const isNew = changes.some(({ from, to, text }) => model.document.getText(from, to) !== text);
    if (!isNew && stops.isAtEnd && when === 'if-new') return false;
    if (!isNew) model.setSelection(stops.selection);
    else if (!model.change(changes, { name: words.stepCompletion }, stops.selection)) return true;
    this.#host.addedClosers.addAllIn(model.document, ahead.offset, ahead.text);
    this.#snippets.enter(stops);
    view.revealCaret();
    return true;
  }
}
