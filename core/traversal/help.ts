import { hasMethod, isObject } from '../namespace/values.js';

/** The places that may name a help topic, for one container and the page it shows. */
export interface HelpSources {
  readonly descriptor?: object | undefined;
  readonly pages?: readonly object[] | undefined;
  /** The containers nested in the page. */
  readonly nested?: readonly HelpSources[] | undefined;
  readonly components?: readonly object[] | undefined;
  readonly container?: object | undefined;
}

function helpIdOf(source: unknown): string | undefined {
  if (!isObject(source)) return undefined;
  const id: unknown =
    Reflect.get(source, 'helpId') ??
    (hasMethod(source, 'getAttribute') ? source.getAttribute('help-id') : undefined);
  return typeof id === 'string' && id !== '' ? id : undefined;
}

/** The outermost wrapper wins: descriptor, page, nested containers, component, then container. */
export function findHelpId(sources: HelpSources): string | undefined {
  const { descriptor, pages = [], nested = [], components = [], container } = sources;
  return (
    [descriptor, ...pages].map(helpIdOf).find(Boolean) ??
    nested.map(findHelpId).find(Boolean) ??
    [...components, container].map(helpIdOf).find(Boolean)
  );
}
