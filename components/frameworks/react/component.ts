/**
 * Makes the React component of a tag. `@lit/react` keeps its listeners. It is not given the element's
 * properties, because it would leave them out of a server's HTML, set them only after the effects of
 * the children, and set them again on every render, which would undo the user's choice of a page.
 */
import { createComponent } from '@lit/react';
import * as React from 'react';
import { useBrowserLayoutEffect } from './layout-effect.js';

type Props = Record<string, unknown>;

/** What the build takes from the manifest for one tag. */
export interface TagDescription {
  readonly tagName: string;
  readonly displayName: string;
  readonly define: () => void;
  /** For each writable property, the attribute that can carry a plain value of it, or null. */
  readonly properties: Readonly<Record<string, string | null>>;
  /** For each handler, its event. */
  readonly events: Record<string, string>;
}

/** `@lit/react` leaves to React the props that its element class lacks, and this one has none. */
const WITHOUT_PROPERTIES = class {} as new () => HTMLElement;

const isPlain = (value: unknown): boolean => /^(string|number|boolean)$/.test(typeof value);

/** Divides props into those that React renders, and those that are set on the element. */
function divide(props: Props, properties: TagDescription['properties']): [Props, Props] {
  // A container waits for its properties and listeners until `@lit/react` takes this away.
  const rendered: Props = { 'defer-hydration': '' };
  const assigned: Props = {};
  for (const [name, value] of Object.entries(props)) {
    if (value === undefined) continue;
    const isOwn = Object.hasOwn(properties, name);
    const attribute = isOwn ? properties[name] : name;
    if (!attribute || (isOwn && !isPlain(value))) assigned[name] = value;
    // React 18 would write "false", which turns a boolean attribute on.
    else if (value !== false || /^(aria|data)-/.test(name)) rendered[attribute] = value;
  }
  return [rendered, assigned];
}

/** Sets those of `props` that are or were assigned, if they have changed. One that has gone is unset. */
function assignChanges(element: HTMLElement, previous: Props, next: Props, props: Props): void {
  for (const name of Object.keys({ ...previous, ...next })) {
    if (!Object.is(previous[name], props[name])) Reflect.set(element, name, props[name]);
  }
}

export function componentFor(tag: TagDescription): React.ElementType {
  const { tagName, displayName, define, properties, events } = tag;
  const Listening: React.ElementType = createComponent({
    react: React,
    tagName,
    displayName: tagName,
    elementClass: WITHOUT_PROPERTIES,
    events,
  });
  const Component = React.forwardRef<HTMLElement | null, Props>((props, outerRef) => {
    const ref = React.useRef<HTMLElement>(null);
    const previous = React.useRef<Props>({});
    const [rendered, assigned] = divide(props, properties);
    // After React has compared the server's HTML with its own, and before any effect needs the element.
    React.useInsertionEffect(define, []);
    useBrowserLayoutEffect(() => {
      if (ref.current) assignChanges(ref.current, previous.current, assigned, props);
      previous.current = assigned;
    });
    React.useImperativeHandle<HTMLElement | null, HTMLElement | null>(
      outerRef,
      () => ref.current,
      [],
    );
    return React.createElement(Listening, { ...rendered, ref });
  });
  Component.displayName = displayName;
  return Component;
}
