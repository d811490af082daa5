/** Finds the field for a key on any page, and takes the user there. */
import type { Place } from '../../../core/namespace/place.js';
import type { PageNode } from '../../../core/traversal/page-tree.js';
import type { Container, Page } from '../container/container.js';
import type { PanelContainer } from '../container/panel-container.js';
import { focusFirstField } from '../fields/focus.js';
import type { Link } from '../fields/link.js';
import { reveal as openAround } from '../fields/play.js';
import { fitOf, placesOn } from './page-keys.js';

const isPanel = (container: Container): container is PanelContainer => container.kind === 'panel';

/** The first of those with the highest score, if any has one. */
function best<T>(items: readonly T[], scoreOf: (item: T) => number): T | undefined {
  const scores = items.map(scoreOf);
  const top = scores.reduce((a, b) => Math.max(a, b), 0);
  return top > 0 ? items[scores.indexOf(top)] : undefined;
}

function fitAmong(places: readonly Place[], key: string): number {
  return places.reduce((top, place) => Math.max(top, fitOf(place, key)), 0);
}

/** Pages are built only as far as their HTML does not tell. */
async function pageWith(container: PanelContainer, key: string): Promise<PageNode | undefined> {
  const { pages, current } = container;
  const fit = (node: PageNode): number => fitAmong(placesOn(container, node), key);
  const known = (): PageNode | undefined =>
    best([...(current ? [current.node] : []), ...pages.tree.nodes], fit);
  if (!known()) await container.loadAll(() => true);
  const found = known();
  if (found) return found;
  for (const node of pages.tree.nodes.filter(({ page }) => page.factory !== undefined)) {
    // A page that cannot be built says so when it is visited.
    await pages
      .hostOf(node)
      .build()
      .catch(() => undefined);
    if (fit(node) > 0) return node;
  }
  return undefined;
}

function focusLink({ fields, element }: Link): boolean {
  const field = fields.find((each) => each.matches(':checked')) ?? element;
  openAround(field);
  field.scrollIntoView({ block: 'nearest' });
  field.focus();
  // A disabled field takes no focus, but it is shown.
  if (!field.matches(':focus-within')) focusFirstField(field);
  return field.getClientRects().length > 0 || field.matches(':focus-within');
}

async function revealOn(host: Page, key: string): Promise<boolean> {
  const { fields, sections, nested } = host;
  const candidates = [
    ...[...fields.bindings, ...fields.outermost].map((link) => ({
      fit: fitOf(link.place, key),
      go: () => focusLink(link),
    })),
    ...sections.all.flatMap((section) =>
      section.places.map((place) => ({ fit: fitOf(place, key), go: () => section.reveal(place) })),
    ),
    ...[...nested].filter(isPanel).map((panel) => ({
      fit: fitAmong(
        panel.pages.tree.nodes.flatMap((node) => placesOn(panel, node)),
        key,
      ),
      go: () => reveal(panel, key),
    })),
  ];
  return (await best(candidates, ({ fit }) => fit)?.go()) ?? false;
}

export async function reveal(container: PanelContainer, key: string): Promise<boolean> {
  const node = await pageWith(container, key);
  if (!node || !(await container.select(node.name))) return false;
  await container.resume();
  await container.element.updateComplete;
  const { current } = container;
  return current?.node.name === node.name && current.entered && revealOn(current, key);
}
