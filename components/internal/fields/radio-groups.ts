/**
 * To the browser, all radios of one name and one form are a group with a single tick. Radios that share
 * their name with others in view, as in a second container, therefore get an empty form of their own.
 * Another name would not do: frameworks set the name again on each render.
 */
import { isContainerElement, isPageElement } from '../dom.js';
import { isInstance } from '../realm.js';
import type { Binding } from './binding.js';
import { ancestorsOf } from './play.js';

/** For each bound radio, what puts its tick back. */
const repairs = new WeakMap<Element, () => void>();

const isNativeRadio = (element: Element): element is HTMLInputElement =>
  isInstance(element, HTMLInputElement) && element.type === 'radio';

/** Two pages of one container are never shown together, and each is ticked afresh on entry. */
function takeTurns(a: Element, b: Element): boolean {
  const [first, second] = [a, b].map((radio) => ancestorsOf(radio).find(isPageElement));
  if (!first || !second || first === second) return false;
  return (
    ancestorsOf(first).find(isContainerElement) === ancestorsOf(second).find(isContainerElement)
  );
}

function radiosByName(root: ParentNode): Map<string, HTMLInputElement[]> {
  const byName = new Map<string, HTMLInputElement[]>();
  for (const radio of root.querySelectorAll<HTMLInputElement>('input[type=radio]')) {
    const namesakes = byName.get(radio.name) ?? [];
    byName.set(radio.name, namesakes);
    namesakes.push(radio);
  }
  return byName;
}

function addForm(root: Node): HTMLFormElement {
  const form = document.createElement('form');
  // Random, as a second copy of the kit would count alike.
  form.id = `pw-radios-${Math.random().toString(36).slice(2)}`;
  // Enter in a radio submits its form, which with this method does nothing.
  form.method = 'dialog';
  form.hidden = true;
  return (isInstance(root, ShadowRoot) ? root : (root as Document).head).appendChild(form);
}

/** The radio groups of one page. */
export class RadioGroups {
  readonly #forms = new Map<Binding, HTMLFormElement>();
  readonly #isEntered: () => boolean;

  constructor(isEntered: () => boolean) {
    this.#isEntered = isEntered;
  }

  /** Call it before the radios are loaded. */
  separate(bindings: readonly Binding[]): void {
    this.tidy();
    const namesakesIn = new Map<Node, Map<string, HTMLInputElement[]>>();
    for (const binding of bindings) {
      const { element, fields } = binding;
      if (!isNativeRadio(element) || !element.isConnected) continue;
      const root = element.getRootNode() as ParentNode;
      const byName = namesakesIn.get(root) ?? radiosByName(root);
      namesakesIn.set(root, byName);
      const isRival = (radio: HTMLInputElement): boolean =>
        !fields.includes(radio) && radio.form === element.form && !takeTurns(element, radio);
      const rivals = byName.get(element.name)?.filter(isRival) ?? [];
      if (rivals.length > 0 && !this.#forms.has(binding)) this.#forms.set(binding, addForm(root));
      const form = this.#forms.get(binding);
      const repair = (): void => {
        if (this.#isEntered()) binding.repair();
      };
      for (const radio of fields) {
        if (form) radio.setAttribute('form', form.id);
        repairs.set(radio, repair);
      }
      if (rivals.length === 0) continue;
      // A radio that came with a tick has taken the other group's.
      for (const radio of [element, ...rivals]) repairs.get(radio)?.();
    }
  }

  /** Removes the forms of the radios that have left. */
  tidy(): void {
    for (const [binding, form] of this.#forms) {
      if (binding.element.getRootNode() === form.getRootNode()) continue;
      for (const radio of binding.fields) radio.removeAttribute('form');
      form.remove();
      this.#forms.delete(binding);
    }
  }
}
