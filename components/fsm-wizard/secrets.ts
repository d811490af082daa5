/**
 * Which of a wizard's answers must be neither stored nor summed up. The answer of a field or of a
 * setting is secret by its key alone, so a user name that equals the password is kept. What a page's code
 * stores may be a password in any disguise. It is secret by where it comes from: a step that has taken
 * a password, or one whose code has been seen to pass a password on.
 */
import { isHolder } from '../../core/namespace/lineage.js';
import { readAnswers } from '../../core/wizard/answers.js';
import type { VisitId } from '../../core/wizard/snapshot.js';
import { leavesOf, patternOf, type IsSecret, type Piece } from '../../core/wizard/storable.js';
import type { Container, Page } from '../internal/container/container.js';
import type { Binding } from '../internal/fields/binding.js';
import { isEcho } from '../internal/fields/echo.js';
import { takesPassword, type Field } from '../internal/fields/field.js';
import { ancestorsOf, isOff } from '../internal/fields/play.js';
import { bindingsOf, isBlank, keyOf, wordingIn } from './step-fields.js';

/** The password fields in `root`, also in shadow roots. */
function passwordsIn(root: Element | ShadowRoot): Field[] {
  const { shadowRoot } = root as Partial<Element>;
  return [
    ...(shadowRoot ? passwordsIn(shadowRoot) : []),
    ...[...root.querySelectorAll<Field>('*')].flatMap((element) => [
      ...(takesPassword(element) ? [element] : []),
      ...(element.shadowRoot ? passwordsIn(element.shadowRoot) : []),
    ]),
  ];
}

/** A field that the user cannot type in holds what the page's code has put there. */
function isAsked({ element }: Binding): boolean {
  return element.type !== 'hidden' && !element.matches('[readonly], :disabled');
}

/** A text, and what it says if it is a URL, JSON or the Base64 of an `Authorization` header. */
function readingsOf(text: string): string[] {
  const decoders = [
    decodeURIComponent,
    (json: string) => json.replace(/\\(["\\])/g, '$1'),
    (header: string) => atob(header.split(' ').at(-1) ?? ''),
  ];
  const decoded = decoders.flatMap((decode) => {
    try {
      return [decode(text)];
    } catch {
      return [];
    }
  });
  return [text, ...decoded];
}

/** `key`, and each key around it. */
function patternsOf(key: readonly unknown[]): string[] {
  return key.map((_, at) => patternOf(key.slice(0, at + 1)));
}

export class Secrets {
  readonly #wizard: Container;
  /** Those of a wizard around this one, whose passwords this one's steps can read. */
  readonly #outer: () => Secrets | undefined;
  /** They stay known after a field has been revealed or removed. */
  readonly #keys = new Set<string>();
  /** The password fields that have been seen, bound or not, each with its step. */
  readonly #passwords = new Map<Field, string>();
  /** Those, and the elements around them. The element of a widget is often only a wrapper. */
  readonly #holders = new WeakSet<Element>();
  /** The password and file fields that the user has filled in, each with its step. */
  readonly #filled = new Map<Field, string>();
  /** The steps that have taken a password, or passed one on. */
  readonly #steps = new Set<string>();
  /** The passwords so far, to recognize one that a later step passes on. */
  readonly #texts = new Set<string>();

  constructor(wizard: Container, outer: () => Secrets | undefined) {
    this.#wizard = wizard;
    this.#outer = outer;
    const { element } = wizard;
    element.addEventListener('input', (event) => this.#onInput(event), true);
    // A password may be revealed before it is typed.
    for (const type of ['pointerdown', 'focusin'])
      element.addEventListener(type, () => this.findFields(), true);
  }

  /** Whether the value at `key` is a password, or lies in a secret. */
  has(key: readonly unknown[]): boolean {
    const isOwn = patternsOf(key).some((pattern) => this.#keys.has(pattern));
    return isOwn || (this.#outer()?.has(key) ?? false);
  }

  /** Whether the user has given a step a password or a file, which the step may keep to itself. */
  isFilledIn(step: string): boolean {
    return [...this.#filled].some(
      ([field, own]) => own === step && !isBlank(field.value) && !isOff(field),
    );
  }

  /** Looks at the fields of a page, as they are found. */
  note(bindings: readonly Binding[]): void {
    for (const binding of bindings) {
      const { element } = binding;
      if (takesPassword(element)) this.#holders.add(element);
      if (this.#holders.has(element)) this.#keys.add(patternOf(keyOf(binding)));
    }
  }

  /** Searches the current step for the password fields that are not bound themselves. */
  findFields(): void {
    const { current } = this.#wizard;
    if (!current) return;
    for (const field of passwordsIn(current.element)) this.#add(field, current.node.name);
  }

  /** Learns what a step knows of its secrets. A step may know less once it has been left. */
  review(host: Page, visit: VisitId): void {
    const bindings = bindingsOf(host);
    this.note(bindings);
    const leaves = this.#leavesOf(visit);
    for (const { key } of leaves)
      if (wordingIn(host, key)?.isSecret) this.#keys.add(patternOf(key));
    const passwords = [
      ...leaves.filter(({ key }) => this.has(key)),
      ...bindings.filter(({ element }) => this.#holders.has(element)),
      ...[...this.#passwords].flatMap(([field, step]) => (step === visit.step ? [field] : [])),
    ].filter(({ value }) => !isBlank(value));
    if (passwords.length > 0) this.#steps.add(visit.step);
    for (const { value } of passwords)
      if (typeof value === 'string' || typeof value === 'number') this.#texts.add(String(value));
  }

  /** Tells the secrets among the answers of one visit. All visits must have been reviewed. */
  judgeFor(host: Page | undefined, visit: VisitId): IsSecret {
    // The answers of a step that has not been built are from a snapshot.
    if (!host) return (key) => this.has(key);
    const asked = new Set(
      bindingsOf(host)
        .filter(isAsked)
        .map((each) => patternOf(keyOf(each))),
    );
    const isFromCode = (key: readonly string[]): boolean =>
      !patternsOf(key).some((pattern) => asked.has(pattern)) && !wordingIn(host, key);
    const passesOn = ({ key, value }: Piece): boolean => this.isIn(value) && isFromCode(key);
    if (this.#leavesOf(visit).some(passesOn)) this.#steps.add(visit.step);
    const isSuspect = this.#steps.has(visit.step);
    return (key, value) =>
      this.has(key) ||
      wordingIn(host, key)?.isSecret === true ||
      (isSuspect && !isHolder(value) && isFromCode(key));
  }

  /** Whether one of the passwords so far can be read from `value`. */
  isIn(value: unknown): boolean {
    if (typeof value !== 'string' && typeof value !== 'number') return false;
    const isOwn =
      this.#texts.size > 0 &&
      readingsOf(String(value)).some((text) =>
        [...this.#texts].some((each) => text.includes(each)),
      );
    return isOwn || (this.#outer()?.isIn(value) ?? false);
  }

  #leavesOf(visit: VisitId): Piece[] {
    const { author, scope } = this.#wizard;
    return readAnswers(author, scope, visit).answers.flatMap((answer) => leavesOf(answer));
  }

  #add(password: Field, step: string): void {
    if (this.#passwords.has(password)) return;
    this.#passwords.set(password, step);
    for (const element of [password, ...ancestorsOf(password)]) this.#holders.add(element);
  }

  #onInput(event: Event): void {
    const field = event.composedPath()[0] as Field;
    const step = this.#wizard.current?.node.name;
    if (step === undefined || isEcho(event)) return;
    const isPassword = takesPassword(field) || this.#passwords.has(field);
    if (isPassword || field.type === 'file') this.#filled.set(field, step);
    if (!isPassword) return;
    this.#add(field, step);
    this.#steps.add(step);
  }
}
