import type { Author } from '../../../../core/namespace/author.js';
import type { Namespace } from '../../../../core/namespace/namespace.js';
import { abortable } from '../../../../core/traversal/guard.js';
import type { TraversableContext } from '../../../../core/traversal/traversable-context.js';
import type { Exit, Outcome } from '../exit.js';
import type { PageContent } from '../page-content.js';
import type { PageUse } from '../page-use.js';
import type { OtherEdits, PagePart } from './page-part.js';

export interface CodePage {
  readonly content: PageContent;
  readonly use: PageUse;
  /** The page's data, without its name links. */
  data(): { readonly author: Author; readonly data: Namespace };
  /** The author that the last `onEntry` has worked as. */
  reader(): Author | undefined;
  exitContext(data: Namespace, exit: Exit): TraversableContext;
}

/** The objects on a page that load and store their values themselves, in `onEntry` and `onExit`. */
export class CodePart implements PagePart {
  readonly #page: CodePage;

  constructor(page: CodePage) {
    this.#page = page;
  }

  get hasUnstored(): boolean {
    const { use, content } = this.#page;
    return use.unstored || content.pages.some((page) => page.hasStagedChanges);
  }

  /** Only entering the page tells which keys it reads. */
  dependsOn({ areTyped }: OtherEdits): boolean {
    return areTyped && this.#page.content.pages.some((page) => page.onExit);
  }

  async leave(exit: Exit): Promise<Outcome> {
    const { signal, recheck } = exit;
    if (recheck && !this.#page.reader()?.readings?.isEdited) return 'done';
    const { author, data } = this.#page.data();
    const writer = recheck ? author.fork().revoke() : author.fork();
    const context = this.#page.exitContext(writer.view(data), exit);
    try {
      for (const page of this.#page.content.pages) await abortable(page.onExit?.(context), signal);
    } finally {
      if (signal.aborted) writer.revoke();
    }
    author.draft.settle();
    return 'done';
  }
}
