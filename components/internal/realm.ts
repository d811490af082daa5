/** An element can be moved into an iframe or a pop-out window, which has globals and classes of its own. */

export type Realm = Window & typeof globalThis;

/** The window that `node` is in now. A template's content is in none, and gets the kit's. */
export function windowOf(node: Node): Realm {
  return (node.ownerDocument ?? (node as Document)).defaultView ?? window;
}

/** `instanceof` for a class of the browser's, whichever window made `value`. */
export function isInstance<T>(
  value: unknown,
  type: abstract new (...args: never) => T,
): value is T {
  if (value instanceof Object) return value instanceof type;
  for (let link = value; link && typeof link === 'object'; link = Reflect.getPrototypeOf(link)) {
    if (Reflect.get(link, Symbol.toStringTag) === type.name) return true;
  }
  return false;
}
