import type { SchemaResolver, SettingsSchema } from '../../core/schema/setting.js';
import type { BasicEditorPane } from '../basic-editor-pane/basic-editor-pane.js';
import type {
  EditorPlugin,
  EditorUpdate,
  PropertyChange,
} from '../basic-editor-pane/extension-types.js';
import { completionMessages } from '../basic-editor-pane/plugins/completion/completion-messages.js';
import { ProblemMarks } from '../basic-editor-pane/plugins/problem-marks.js';
import { PwErrorEvent, toError } from '../internal/events.js';
import { importAgain } from '../internal/import-again.js';
import type { JsonProblem } from './json-problem.js';
import { jsonSchemaMessages } from './json-schema-messages.js';
import type { JsonService } from './json-service.js';

export type { JsonProblem };

export interface JsonSchemaPluginOptions {
  /** Gives the schema that a `$ref`, or a `$schema` in the text, names. Without it, none is requested. */
  readonly resolveSchema?: SchemaResolver | undefined;
  /** Milliseconds without typing before the text is checked. Defaults to 300. */
  readonly delay?: number | undefined;
}

export interface JsonSchemaPlugin extends EditorPlugin {
  /** Checks the text now. Resolves to its problems, once they are shown. Text that cannot be checked has one. */
  check(): Promise<JsonProblem[]>;
}

/** The service parses the whole text at once, on the page's thread. Longer text gets no help. */
const MAX_LENGTH = 1_000_000;

/** Text that was not checked must not pass for text without problems. */
const unchecked = (message: string): JsonProblem[] => [
  { range: { from: 0, to: 0 }, severity: 'warning', message },
];

type Question<T> = (service: JsonService, text: string) => Promise<T>;

interface Installed {
  readonly editor: BasicEditorPane;
  readonly marks: ProblemMarks<JsonProblem>;
}

class SchemaHelp implements JsonSchemaPlugin {
  readonly name = 'json-schema';
  readonly #schema: SettingsSchema;
  readonly #options: JsonSchemaPluginOptions;
  #installed: Installed | undefined;
  #service: Promise<JsonService> | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #lastFailure = '';
  #wasTooLong = false;

  constructor(schema: SettingsSchema, options: JsonSchemaPluginOptions) {
    this.#schema = schema;
    this.#options = options;
  }

  install(editor: BasicEditorPane): void {
    if (this.#installed) throw new Error('A jsonSchemaPlugin serves one editor. Create another.');
    const marks = new ProblemMarks<JsonProblem>(editor, 'json-schema', ({ severity }) => severity);
    const { toolTipProvider } = editor;
    this.#installed = { editor, marks };
    editor.addToolTipProvider({
      getToolTipText: async (_, offset) => {
        const about = await this.#ask((service, text) => service.hover(text, offset));
        const words = [...marks.at(offset).map(({ message }) => message), about].filter(Boolean);
        return words.join('\n\n') || toolTipProvider?.getToolTipText(editor, offset);
      },
    });
    editor.addCompletionProvider({
      triggers: ['"', ': '],
      isComplete: true,
      complete: ({ offset, explicit }) =>
        this.#ask((service, text) => service.complete(text, offset, explicit)),
    });
    editor.addAction('next-problem', () => void this.#goToProblem('next'));
    editor.addAction('previous-problem', () => void this.#goToProblem('previous'));
    editor.addKeyBinding('F8', 'next-problem');
    editor.addKeyBinding('Shift+F8', 'previous-problem');
    this.#schedule(0);
  }

  deinstall(editor: BasicEditorPane): void {
    // A second editor, which was refused, deinstalls it too.
    if (editor !== this.#installed?.editor) return;
    clearTimeout(this.#timer);
    this.#installed = undefined;
    this.#wasTooLong = false;
  }

  propertyChange({ key }: PropertyChange): void {
    if (key === 'document') queueMicrotask(() => this.#schedule(0));
  }

  update({ textChanged }: EditorUpdate, editor: BasicEditorPane): void {
    this.#installed?.marks.update();
    if (!textChanged) return;
    this.#schedule(this.#options.delay ?? 300);
    if (isAfterCompletedKey(editor)) queueMicrotask(() => editor.invokeAction('complete'));
  }

  async check(): Promise<JsonProblem[]> {
    for (let installed = this.#installed; installed; installed = this.#installed) {
      const { document } = installed.editor;
      const text = document.value;
      const problems = await this.#problemsIn(installed.editor);
      const isCurrent = installed === this.#installed && installed.editor.document.value === text;
      if (!isCurrent) continue;
      installed.marks.set(problems);
      return problems;
    }
    return unchecked(jsonSchemaMessages.jsonNotInstalled);
  }

  async #problemsIn(editor: BasicEditorPane): Promise<JsonProblem[]> {
    const wasTooLong = this.#wasTooLong;
    this.#wasTooLong = editor.document.length > MAX_LENGTH;
    if (this.#wasTooLong) {
      const message = jsonSchemaMessages.jsonTooLong(MAX_LENGTH);
      // The mark is on the first line, which may be far from the view.
      if (!wasTooLong) editor.showFeedback(message);
      return unchecked(message);
    }
    try {
      return await this.#answer(editor, (service, text) => service.validate(text));
    } catch (error) {
      this.#report(editor, error);
      return unchecked(jsonSchemaMessages.jsonCheckFailed(toError(error).message));
    }
  }

  #schedule(delay: number): void {
    clearTimeout(this.#timer);
    if (this.#installed) this.#timer = setTimeout(() => void this.check(), delay);
  }

  /** For help that the user can do without. */
  async #ask<T>(question: Question<T>): Promise<T | undefined> {
    const editor = this.#installed?.editor;
    if (!editor || editor.document.length > MAX_LENGTH) return undefined;
    try {
      return await this.#answer(editor, question);
    } catch (error) {
      this.#report(editor, error);
      return undefined;
    }
  }

  async #answer<T>(editor: BasicEditorPane, question: Question<T>): Promise<T> {
    const text = editor.document.value;
    return question(await (this.#service ??= this.#load(editor)), text);
  }

  /** A failure is told once, not after every key, and leaves the plugin installed to try again. */
  #report(editor: BasicEditorPane, error: unknown): void {
    const event = new PwErrorEvent(error);
    if (event.error.message === this.#lastFailure) return;
    this.#lastFailure = event.error.message;
    editor.showFeedback(event.error.message);
    editor.dispatchEvent(event);
  }

  async #load({ baseURI }: BasicEditorPane): Promise<JsonService> {
    const { JsonService } = await importAgain(() => import('./json-service.js')).catch(
      (error: unknown) => {
        this.#service = undefined;
        throw error;
      },
    );
    const { resolveSchema } = this.#options;
    return JsonService.create(this.#schema, { resolveSchema, baseUrl: baseURI });
  }

  /** The message goes in the bubble at the caret, which screen readers announce. */
  async #goToProblem(direction: 'next' | 'previous'): Promise<void> {
    const problems = await this.check();
    if (!this.#installed) return;
    const { editor } = this.#installed;
    const starts = problems.map(({ range }) => range.from);
    const caret = editor.caretPosition;
    const start =
      direction === 'next'
        ? (starts.find((each) => each > caret) ?? starts[0])
        : (starts.findLast((each) => each < caret) ?? starts.at(-1));
    if (start === undefined) return editor.showFeedback(jsonSchemaMessages.noJsonProblems);
    const here = problems.filter(({ range }) => range.from === start);
    editor.setCaretPosition(start, true);
    editor.showFeedback(here.map(({ message }) => message).join('\n'));
  }
}

/** Whether a key has just been completed, with its value left for the user to choose. */
function isAfterCompletedKey(editor: BasicEditorPane): boolean {
  const { document, caretPosition: caret } = editor;
  const isFresh = editor.undoName === completionMessages.stepCompletion && !editor.redoName;
  return (
    isFresh && !editor.hasSelection && document.getText(Math.max(0, caret - 3), caret) === '": '
  );
}

/**
 * Gives an editor the completion, the problems and the hover text of a schema. `schema` is a JSON Schema,
 * or anything else that `<settings-panel>` takes. The code that does the work is loaded on first use.
 */
export function jsonSchemaPlugin(
  schema: SettingsSchema,
  options: JsonSchemaPluginOptions = {},
): JsonSchemaPlugin {
  if (Object(schema) !== schema)
    throw new TypeError('jsonSchemaPlugin takes a schema as an object. Parse or fetch it first.');
  return new SchemaHelp(schema, options);
}
