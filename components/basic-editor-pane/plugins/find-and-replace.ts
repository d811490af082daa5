import { html, nothing, type TemplateResult } from 'lit';
import type { Layer } from '../../../core/text/layer.js';
import type { SearchQuery } from '../../../core/text/search.js';
import { icon } from '../../internal/icons.js';
import { editorMessages as words } from '../editor-messages.js';
import type { Plugin } from '../plugin-manager.js';
import { Bar, onEnter, tool, type BarEditor } from './bar.js';
import { Finder, type FinderEditor } from './finder.js';
import { MatchPreview, type PreviewEditor } from './match-preview.js';
import type { KeyResolver, PaneWith } from './pane-members.js';

type Editor = BarEditor &
  FinderEditor &
  PreviewEditor &
  PaneWith<'selectedText' | 'visibleRange' | 'createHighlightLayer' | 'addAction'>;

/** A longer selection is hardly what the user wants to look for. */
const MAX_PREFILL = 200;

class FindBar {
  readonly #editor: Editor;
  readonly #finder: Finder;
  readonly #layer: Layer;
  readonly #bar: Bar;
  readonly #preview: MatchPreview;
  #withReplace = false;

  constructor(editor: Editor, keys: KeyResolver) {
    const finder = (this.#finder = new Finder(editor));
    this.#editor = editor;
    this.#preview = new MatchPreview(editor);
    this.#layer = editor.createHighlightLayer();
    this.#bar = new Bar(
      editor,
      keys,
      'find-bar',
      () => this.#render(),
      () => {
        this.#layer.clear();
        this.#preview.keep();
      },
    );
    const actions = {
      find: (isGiven: boolean) => this.#open(false, isGiven),
      replace: (isGiven: boolean) => this.#open(true, isGiven),
      'find-next': () => (finder.search.query ? finder.go(1) : this.#open(false, false)),
      'find-previous': () => finder.go(-1),
      'replace-next': () => this.#noteEdit(finder.replace()),
      'replace-all': () => this.#noteEdit(finder.replaceAll()),
    };
    for (const [name, action] of Object.entries(actions)) {
      editor.addAction(name, (_, search) => {
        if (search)
          finder.search = typeof search === 'string' ? { query: search } : (search as SearchQuery);
        return action(Boolean(search));
      });
    }
  }

  /** Only the matches in view are highlighted, however many there are. */
  update(): void {
    if (!this.#bar.isOpen) return;
    const { from, to } = this.#editor.visibleRange;
    const inView = this.#finder.matches.filter((match) => match.to >= from && match.from <= to);
    this.#layer.set(inView.map(({ from, to }) => ({ from, to, style: 'find' })));
    this.#bar.draw();
  }

  #noteEdit(isDone: boolean): boolean {
    if (isDone) this.#bar.hasEditedText = true;
    return isDone;
  }

  #open(withReplace: boolean, isGiven: boolean): void {
    if (this.#bar.hasFocus && !isGiven) {
      // The user is at work in the bar, so what it holds and shows stays.
      this.#withReplace ||= withReplace;
      this.#bar.open(withReplace && this.#finder.search.query ? 1 : 0);
      return;
    }
    this.#bar.hasEditedText = false;
    const { selectionStart, selectionEnd } = this.#editor;
    const selected = selectionEnd - selectionStart > MAX_PREFILL ? '' : this.#editor.selectedText;
    const isNew = !isGiven && selected && !selected.includes('\n') && this.#finder.selected < 0;
    if (isNew) this.#finder.search = { ...this.#finder.search, query: selected, regex: false };
    this.#withReplace = withReplace;
    this.#bar.open();
    this.update();
  }

  #change(change: Partial<SearchQuery>): void {
    const finder = this.#finder;
    finder.search = { ...finder.search, ...change };
    const match = finder.matches[finder.selected] ?? finder.nearest(1);
    if (change.replacement === undefined) this.#preview.show(match?.from);
    this.update();
  }

  #field(
    key: 'query' | 'replacement',
    label: string,
    onKey: (event: KeyboardEvent) => void,
  ): TemplateResult {
    const { search, error } = this.#finder;
    const onInput = ({ target }: Event): void =>
      this.#change({ [key]: (target as HTMLInputElement).value });
    return html`<input
      spellcheck="false"
      aria-label=${label}
      placeholder=${label}
      aria-invalid=${key === 'query' && error !== undefined}
      .value=${search[key] ?? ''}
      @input=${onInput}
      @keydown=${onKey}
    />`;
  }

  #render(): TemplateResult {
    const { search, matches, selected, error } = this.#finder;
    const run = (name: string) => (): unknown => this.#editor.invokeAction(name);
    const step = ({ shiftKey }: KeyboardEvent): unknown =>
      run(shiftKey ? 'find-previous' : 'find-next')();
    const toggle = (key: 'matchCase' | 'wholeWord' | 'regex', symbol: string): TemplateResult =>
      tool(
        words[key],
        symbol,
        () => this.#change({ [key]: !search[key] }),
        '',
        search[key] ?? false,
      );
    const replaceButton = (label: string, action: string): TemplateResult => {
      const onClick = ({ currentTarget }: Event): void => {
        // Safari does not focus a button that is clicked, and the next key must reach the bar.
        (currentTarget as HTMLElement).focus();
        this.#editor.invokeAction(action);
      };
      return html`<button type="button" class="button" @click=${onClick}>${label}</button>`;
    };
    return html`
      <div class="row">
        ${this.#field('query', words.find, onEnter(step))}
        ${toggle('matchCase', 'Aa')}${toggle('wholeWord', 'W')}${toggle('regex', '.*')}
        <output
          >${error ?? (search.query ? words.matchCount(selected + 1, matches.length) : nothing)}</output
        >
        ${tool(words.previousMatch, icon('chevron'), run('find-previous'), 'up')}
        ${tool(words.nextMatch, icon('chevron'), run('find-next'), 'down')} ${this.#bar.closeButton}
      </div>
      <div class="row" ?hidden=${!this.#withReplace}>
        ${this.#field('replacement', words.replace, onEnter(run('replace-next')))}
        ${replaceButton(words.replace, 'replace-next')}
        ${replaceButton(words.replaceAll, 'replace-all')}
      </div>
    `;
  }
}

export function findAndReplace(keys: KeyResolver): Plugin<Editor> {
  let bar: FindBar;
  return {
    name: 'find-and-replace',
    install: (editor) => void (bar = new FindBar(editor, keys)),
    update: () => bar.update(),
  };
}
