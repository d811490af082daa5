import { BasicDocument } from '../text/basic-document.js';
import { plainTextOf } from '../text/line-endings.js';
import { diffText } from './text-diff.js';

/** A layer's text as a document for the editor. */
export class LayerDocument {
  readonly document: BasicDocument;
  #isFollowing = false;

  /** `onEdit` gets the whole text after each edit that `show` did not make. */
  constructor(text: string, onEdit: (text: string) => void) {
    this.document = new BasicDocument(text);
    this.document.addChangeListener(() => {
      if (!this.#isFollowing) onEdit(this.text);
    });
  }

  get text(): string {
    return this.document.toFileText();
  }

  /** Follows a change that was made elsewhere, as one step of the history. */
  show(text: string): void {
    const { document } = this;
    this.#isFollowing = true;
    try {
      document.replaceRanges(diffText(document.value, plainTextOf(text)));
    } finally {
      this.#isFollowing = false;
    }
    document.takeFormOf(text);
  }
}
