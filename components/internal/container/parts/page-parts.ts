import type { Author } from '../../../../core/namespace/author.js';
import type { PageNode } from '../../../../core/traversal/page-tree.js';
import type { FieldBinder } from '../../fields/field-binder.js';
import type { Exit, Outcome } from '../exit.js';
import type { PageProblem } from '../page-problem.js';
import type { PageSections } from '../page-sections.js';
import { CodePart, type CodePage } from './code-part.js';
import { FieldsPart, type FieldsPage } from './fields-part.js';
import type { PagePart } from './page-part.js';
import { ValidatorPart } from './validator-part.js';

export interface PartsHost {
  readonly node: PageNode;
  readonly author: Author;
  readonly edited: boolean;
  readonly fields: FieldBinder;
  readonly sections: PageSections;
  readonly nested: ReadonlySet<{ readonly part: PagePart }>;
  readonly problem: PageProblem;
}

/** The parts of one page, and the order in which they have their say. */
export class PageParts {
  readonly fields: FieldsPart;
  readonly #validator: ValidatorPart;
  readonly #code: CodePart;
  readonly #host: PartsHost;

  constructor(host: PartsHost, page: FieldsPage & CodePage) {
    this.#host = host;
    this.fields = new FieldsPart(host.fields, page);
    this.#code = new CodePart(page);
    this.#validator = new ValidatorPart({
      fields: host.fields,
      schema: () => host.node.page.schema,
      data: () => page.data(),
      isChecked: (exit) => this.#isChecked(exit),
    });
  }

  /** Without fields, the validator checks what the code has stored. */
  get all(): PagePart[] {
    const { fields, sections, nested } = this.#host;
    const last =
      fields.bindings.length > 0 ? [this.#validator, this.#code] : [this.#code, this.#validator];
    return [this.fields, ...sections.all, ...Array.from(nested, ({ part }) => part), ...last];
  }

  /** Each page in a tree is asked on every render, so this makes no list of all parts. */
  some(state: 'hasUnstored' | 'hasProblem'): boolean {
    const { sections, nested } = this.#host;
    const has = (part: PagePart): boolean => part[state] === true;
    for (const { part } of nested) if (has(part)) return true;
    return has(this.#code) || has(this.fields) || sections.all.some(has);
  }

  /** The first part that refuses ends it. */
  async leave(exit: Exit): Promise<Outcome> {
    const { fields, problem } = this.#host;
    if (!exit.recheck) fields.flush();
    const parts = this.all;
    const found = this.#isChecked(exit) ? parts.flatMap((part) => part.problems?.(exit) ?? []) : [];
    if (found.length > 0) return problem.raise(found);
    for (const part of parts) {
      if (!part.leave) continue;
      const left = await part.leave(exit);
      const outcome = Array.isArray(left) ? problem.raise(left) : left;
      if (outcome !== 'done') return outcome;
    }
    return 'done';
  }

  #isChecked({ direction, strict, recheck }: Exit): boolean {
    const host = this.#host;
    host.author.draft.settle();
    return direction !== 'backward' && (strict === true || recheck !== undefined || host.edited);
  }
}
