import type { Namespace } from '../namespace/namespace.js';
import { MetaTraversable, type PageFactory } from './meta-traversable.js';
import type { StandardSchema } from './standard-schema.js';
import type { Awaitable } from './awaitable.js';

export type PageList = readonly (Navigable | PageDescriptor)[];

/** A list of pages, or a function that gives one when it is first needed. */
export type LazyPageList = PageList | (() => Awaitable<PageList>);

/** A page as a plain object. Containers take it wherever they take a `Navigable`. */
export interface PageDescriptor {
  /** Unique in its container. Defaults to the label. */
  name?: string | undefined;
  label?: string | undefined;
  /** The address of an image shown before the label. */
  icon?: string | undefined;
  /** More words that search finds the page by. */
  keywords?: string | readonly string[] | undefined;
  /** Builds the page on its first visit. */
  create?: PageFactory | undefined;
  /** A tag name: another spelling of `create`, as in HTML. */
  element?: string | undefined;
  /** What `create` is called with. */
  args?: readonly unknown[] | undefined;
  helpId?: string | undefined;
  /** Name links, as `{ name: alias }` or as `'name:alias name:alias'`. */
  links?: string | Readonly<Record<string, string>> | undefined;
  /** The key whose object the page edits, or a namespace of its own. Child pages inherit it. */
  scope?: string | Namespace | undefined;
  /** Validates the page's named fields. */
  schema?: StandardSchema | undefined;
  children?: LazyPageList | undefined;
  /** Pages that `<mdd-panel>` lists in its detail tree. */
  details?: LazyPageList | undefined;
  /** Starts with its children hidden. */
  collapsed?: boolean | undefined;
}

/** Reads `a:b c:d`, as in the `links` attribute. */
export function parsePairs(text: string, attribute: string): [string, string][] {
  return (text.replace(/\s*:\s*/g, ':').match(/[^\s,]+/g) ?? []).map((pair) => {
    const [, name, value] = /^([^:]+):(.+)$/.exec(pair) ?? [];
    if (name === undefined || value === undefined) {
      throw new SyntaxError(`"${pair}" in ${attribute} must be two names joined by a colon.`);
    }
    return [name, value];
  });
}

/** Describes a page in a tree or a row of tabs. */
export class Navigable extends MetaTraversable {
  name: string;
  label: string;
  icon: string | undefined;
  keywords: readonly string[];
  scope: string | Namespace | undefined;
  schema: StandardSchema | undefined;
  children: LazyPageList | undefined;
  details: LazyPageList | undefined;
  collapsed: boolean;

  constructor(descriptor: PageDescriptor = {}) {
    super(descriptor.create ?? descriptor.element, descriptor.args);
    const { name, label, keywords = [], links } = descriptor;
    this.name = String(name ?? label ?? '');
    this.label = String(label ?? this.name);
    this.icon = descriptor.icon;
    this.keywords = typeof keywords === 'string' ? [keywords] : keywords;
    this.helpId = descriptor.helpId;
    this.scope = descriptor.scope;
    this.schema = descriptor.schema;
    this.children = descriptor.children;
    this.details = descriptor.details;
    this.collapsed = descriptor.collapsed ?? false;
    if (links) {
      const pairs = typeof links === 'string' ? parsePairs(links, 'links') : Object.entries(links);
      for (const [from, to] of pairs) this.setNameLink(from, to);
    }
  }
}
