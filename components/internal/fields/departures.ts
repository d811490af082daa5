/** Tells rows that the user has removed all at once from rows that are only out of sight. */
import { isInstance } from '../realm.js';
import { isField, nameOf, type Field } from './field.js';
import { ancestorsOf, isOutOfSight } from './play.js';

/** What opens and closes a part of a page. The button of a menu or a dialog only leads to a command. */
const DISCLOSURE = '[aria-expanded]:not([aria-haspopup]), [aria-pressed], [role=tab], summary';
const ROW = 'li, tr, p, [role=listitem], [role=row], :has(button:not([tabindex="-1"]))';

/** The element that was taken out of the page, with `field` in it. */
const pieceOf = (field: Field): Element => ancestorsOf(field).at(-1) ?? field;

/** With a single row there is no second one to show where a row ends, and its holder starts. */
function isMoreThanRow(piece: Element, fields: readonly Field[]): boolean {
  const isOther = (element: Element): boolean =>
    isField(element) && nameOf(element) !== '' && !fields.some((own) => own.contains(element));
  const inner = [...piece.querySelectorAll('*')];
  const isRow = (element: Element): boolean =>
    fields.every((field) => element.contains(field)) && element.matches(ROW);
  return inner.some(isOther) || (!piece.matches('li, tr') && inner.some(isRow));
}

export class Departures {
  /** Where each piece stood. */
  readonly #holders = new WeakMap<Node, Node>();
  readonly #pressed: () => readonly EventTarget[];

  /** `pressed` gives what the user last pressed on the page, and the elements around it. */
  constructor(pressed: () => readonly EventTarget[]) {
    this.#pressed = pressed;
  }

  /** The button that the user last pressed. */
  get command(): EventTarget | undefined {
    const pressed = this.#pressed();
    const isButton = (target: EventTarget): boolean =>
      isInstance(target, Element) && target.matches('button, a, [role=button]');
    return pressed.find(isButton) ?? pressed[0];
  }

  note(records: readonly MutationRecord[]): void {
    for (const { target, removedNodes } of records) {
      for (const node of removedNodes) this.#holders.set(node, target);
    }
  }

  /** Whether `field` has left the page together with what the user last pressed. */
  isDismissed(field: Field): boolean {
    const [target] = this.#pressed();
    return !field.isConnected && isInstance(target, Node) && !target.isConnected;
  }

  /** Whether `rows`, which are all that a list had, were taken one by one from a holder that is still in view. */
  areCleared(rows: readonly (readonly Field[])[]): boolean {
    // A field that makes rows go, such as a tick or a filter, chooses what is shown.
    const choosesView = (target: EventTarget): boolean =>
      isField(target) || (isInstance(target, Element) && target.matches(DISCLOSURE));
    if (this.#pressed().some(choosesView)) return false;
    const owners = new Map<Element, readonly Field[]>();
    for (const row of rows) {
      for (const piece of row.map(pieceOf)) {
        if ((owners.get(piece) ?? row) !== row) return false;
        owners.set(piece, row);
      }
    }
    return [...owners].every(
      ([piece, row]) =>
        this.#leftHolderInView(piece) && (rows.length > 1 || !isMoreThanRow(piece, row)),
    );
  }

  #leftHolderInView(piece: Element): boolean {
    const parent = this.#holders.get(piece);
    const holder = isInstance(parent, ShadowRoot) ? parent.host : parent;
    const isPresent = isInstance(holder, HTMLElement) && holder.isConnected;
    return !piece.isConnected && isPresent && !isOutOfSight(holder);
  }
}
