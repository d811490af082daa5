/** What the changes to a page's DOM mean for its fields. */
import { isInstance } from '../realm.js';
import type { Binding } from './binding.js';
import { CONDITIONS } from './condition-attributes.js';
import { isField } from './field.js';
import type { Links } from './links.js';
import { isList } from './list-view.js';

export const OBSERVED: MutationObserverInit = {
  subtree: true,
  childList: true,
  characterData: true,
  attributeFilter: ['name', 'value', ...CONDITIONS],
};

const isElement = (node: Node): boolean => isInstance(node, Element);

/** Whether fields, names or conditions may have come or gone. Text and values cannot do that. */
export function needsScan(records: readonly MutationRecord[], links: Links): boolean {
  return records.some(({ target, attributeName, addedNodes, removedNodes }) => {
    if (attributeName === 'name')
      return isList(target) || (isField(target) && links.isRenamed(target));
    if (attributeName) return attributeName !== 'value';
    return [...addedNodes, ...removedNodes].some(isElement);
  });
}

export interface Touched {
  /** The bindings whose options have changed, and whether a framework has reused some for other values. */
  readonly options: Map<Binding, boolean>;
  /** Those whose `value` attribute has been set, which is how React shows a new value. */
  readonly values: Set<Binding>;
}

function bindingAround(node: Node, links: Links): Binding | undefined {
  const parent = node.parentNode;
  return links.of(node) ?? (parent ? bindingAround(parent, links) : undefined);
}

export function touchedBy(records: readonly MutationRecord[], links: Links): Touched {
  const { options, values }: Touched = { options: new Map(), values: new Set() };
  for (const { target, attributeName } of records) {
    const binding = bindingAround(target, links);
    if (!binding || (attributeName && attributeName !== 'value')) continue;
    const isOwnValue = attributeName !== null && links.of(target) === binding;
    const isReuse = isOwnValue || !isElement(target) || /option$/i.test(target.nodeName);
    if (binding.hasOptions(isOwnValue))
      options.set(binding, isReuse || options.get(binding) === true);
    else if (isOwnValue) values.add(binding);
  }
  return { options, values };
}
