/** Which places of the draft a page edits, as far as that can be told before it is built. */
import { partsOf, resolveName } from '../../../core/fields/names.js';
import { originOf } from '../../../core/layers/layered-entry.js';
import { LinkedScope } from '../../../core/namespace/linked-scope.js';
import type { Namespace } from '../../../core/namespace/namespace.js';
import { levelsOf, type Place } from '../../../core/namespace/place.js';
import { KeyScope } from '../../../core/namespace/key-scope.js';
import { pageScope } from '../../../core/traversal/page-scope.js';
import type { PageNode } from '../../../core/traversal/page-tree.js';
import type { Container, Page } from '../container/container.js';
import { isContainerElement, isPageElement } from '../dom.js';
import { isInstance } from '../realm.js';

/** A place as a dotted name. */
export function nameOf({ entry, path }: Place): string {
  return [String(entry.key), ...path].join('.');
}

/** How well a place stands for a key: 3 if it is that key, 2 if it holds it, 1 if it lies in it. */
export function fitOf(place: Place, key: string): number {
  const [own, wanted] = [nameOf(place), partsOf(key).join('.')];
  if (own === wanted || own === key) return 3;
  return wanted.startsWith(`${own}.`) ? 2 : Number(own.startsWith(`${wanted}.`));
}

/** Those of the named elements in HTML, templates and nested containers included. */
function placesInHtml(
  root: ParentNode,
  scope: Namespace,
  builds: boolean,
  isOwn: boolean,
): Place[] {
  return [...root.children].flatMap((child) => {
    if (isInstance(child, HTMLTemplateElement))
      return placesInHtml(child.content, scope, builds, false);
    if (isPageElement(child)) {
      const key = child.getAttribute('scope');
      return isOwn
        ? []
        : placesInHtml(child, key ? new KeyScope(scope, key) : scope, builds, false);
    }
    const name = child.getAttribute('name');
    // The names in the rows of a list are relative to its items.
    if (name) return [resolveName(levelsOf(scope), name, builds).place];
    return placesInHtml(child, scope, builds, isOwn && !isContainerElement(child));
  });
}

/** Those of a page's own fields, lists and sections. */
export function ownPlacesOf({ fields, sections }: Page): Place[] {
  return [
    ...fields.outermost.map(({ place }) => place),
    ...sections.all.flatMap(({ places }) => places),
  ];
}

/** Those of a page and of the containers in it. What a factory has yet to build is not known. */
export function placesOn(container: Container, node: PageNode): Place[] {
  const host = container.pages.known(node);
  if (host?.content.built) {
    const inner = [...host.nested].flatMap((nested) =>
      nested.pages.tree.nodes.flatMap((each) => placesOn(nested, each)),
    );
    return [...ownPlacesOf(host), ...inner];
  }
  const element = container.pages.elementOf(node);
  if (!element) return [];
  const data = pageScope(node, container.author, container.scope);
  const scope = new LinkedScope(data, node.page.nameLinks);
  const written = placesInHtml(element, scope, container.buildsPaths, true);
  return [...written, ...(host?.sections.all.flatMap(({ places }) => places) ?? [])];
}

/** Whether the edited layer sets any value of a page. */
export function setsAnything(container: Container, node: PageNode): boolean {
  return placesOn(container, node).some((place) => originOf(place).isSet);
}
