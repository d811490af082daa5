/** Finds the field for a key on any page, and takes the user there. */
import type { PageNode } from '../../../core/traversal/page-tree.js';
import type { PanelContainer } from '../container/panel-container.js';
import { bestFit } from '../container/parts/key-fit.js';
import { placesOf } from '../container/parts/page-part.js';

/** Pages are built only as far as their HTML does not tell. */
async function pageWith(container: PanelContainer, key: string): Promise<PageNode | undefined> {
  const { pages, current } = container;
  const bestOf = (nodes: readonly PageNode[]): PageNode | undefined =>
    bestFit(nodes, key, (node) => placesOf(pages.partsOf(node)));
  const known = (): PageNode | undefined =>
    bestOf([...(current ? [current.node] : []), ...pages.tree.nodes]);
  if (!known()) await container.loadAll(() => true);
  const found = known();
  if (found) return found;
  for (const node of pages.tree.nodes.filter(({ page }) => page.factory !== undefined)) {
    await pages.hostOf(node).prepare();
    if (bestOf([node])) return node;
  }
  return undefined;
}

export async function reveal(container: PanelContainer, key: string): Promise<boolean> {
  const node = await pageWith(container, key);
  if (!node || !(await container.select(node.name))) return false;
  await container.resume();
  await container.element.updateComplete;
  const { current } = container;
  if (current?.node.name !== node.name || !current.entered) return false;
  return (await bestFit(current.parts, key, ({ places = [] }) => places)?.reveal?.(key)) ?? false;
}
