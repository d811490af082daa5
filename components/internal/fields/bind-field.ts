import type { Namespace } from '../../../core/namespace/namespace.js';
import type { Unsubscribe } from '../../../core/namespace/signal.js';
import { Consumer } from '../context/consumer.js';
import { namespaceContext, pageContext, type EnclosingPage } from '../context/contexts.js';
import { isInstance } from '../realm.js';
import { checkAccepts, WidgetType, wrongTypeError, type Accepts } from './widget-type.js';
import type { Widget, WidgetLink } from './widget.js';

/** The options of `bindField` and `useField`. */
export interface FieldOptions<Value = unknown> {
  /**
   * Which values the widget can take: a type guard, or a Standard Schema that is not async. Without it,
   * the widget gets values of the types that its key has had.
   */
  readonly accepts?: Accepts<Value> | undefined;
}

/** What `bindField` returns. */
export interface BoundField<Value = unknown> {
  /** The current value; `undefined` if the key has none. */
  readonly value: Value | undefined;
  /** Stores the user's edit. It does not call the listener. */
  set(value: Value | undefined): void;
  /** A message stops the user from leaving the page, as a field's error does. No message lifts it. */
  setError(message?: string | null): void;
  /** Ends the binding. To the page, the field has been removed. */
  dispose(): void;
}

interface FieldPage extends EnclosingPage {
  readonly fields: { attach(widget: Widget): WidgetLink };
}

/** Outside a page there is no draft, so the widget edits the scope itself. */
function attachToScope(widget: Widget, scope: Namespace): WidgetLink {
  const type = new WidgetType(widget.accepts);
  const allow = (value: unknown, otherwise: unknown): unknown => {
    const verdict = type.judge(undefined, value);
    if ('value' in verdict) return verdict.value;
    reportError(wrongTypeError(widget.name, verdict.refusal));
    return otherwise;
  };
  const show = (value: unknown): void => {
    const allowed = value === widget.value ? value : allow(value, widget.value);
    if (allowed !== widget.value) widget.show(allowed);
  };
  widget.show(allow(scope.find(widget.name), undefined));
  return {
    valueChanged() {
      type.learn(undefined, widget.value);
      scope.findAndReplace(widget.name, widget.value);
    },
    errorChanged: () => undefined,
    release: scope.watch(widget.name, show),
  };
}

/** Calls back once `element` is in the document. No event says so, but it then has a size. */
function onceConnected(element: Element, callback: () => void): Unsubscribe {
  const observer = new ResizeObserver(() => element.isConnected && callback());
  if (!element.isConnected) observer.observe(element);
  return () => observer.disconnect();
}

/**
 * Binds a widget whose state lives in a framework to the key `name`, in the scope that `element` stands
 * in. `listener` gets the value on load, on Cancel and when something else changes it, but never
 * one of the wrong type. Fields of the same name beside it are left alone.
 */
export function bindField<Value = unknown>(
  element: Element,
  name: string,
  listener: (value: Value | undefined) => void,
  { accepts }: FieldOptions<Value> = {},
): BoundField<Value> {
  if (!isInstance(element, HTMLElement)) {
    throw new TypeError('bindField() needs the HTML element that the widget stands in.');
  }
  if (typeof name !== 'string' || !name) throw new TypeError('bindField() needs a name.');
  if (typeof listener !== 'function') throw new TypeError('bindField() needs a listener.');
  checkAccepts(accepts);

  const widget: Widget = {
    element,
    name,
    accepts,
    value: undefined,
    error: undefined,
    show(value) {
      widget.value = value;
      try {
        listener(value as Value | undefined);
      } catch (error) {
        // The page's other fields still have to load.
        reportError(error);
      }
    },
  };
  let link: WidgetLink | undefined;
  let linkedTo: object | undefined;
  const relink = (): void => {
    const next = page.value ?? scope.value;
    if (next === linkedTo) return;
    link?.release();
    link = undefined;
    linkedTo = next;
    link = page.value?.fields.attach(widget) ?? (scope.value && attachToScope(widget, scope.value));
  };
  const page = new Consumer(element, pageContext<FieldPage>(), relink);
  const scope = new Consumer(element, namespaceContext, () => {
    // A page provides a scope too, and it is the page that counts.
    page.refresh();
    relink();
  });
  page.hostConnected();
  scope.hostConnected();
  const stopWaiting = onceConnected(element, () => page.refresh());
  if (!element.isConnected) queueMicrotask(() => page.refresh());

  return {
    get value() {
      return widget.value as Value | undefined;
    },
    set(value) {
      page.refresh();
      widget.value = value;
      link?.valueChanged();
    },
    setError(message) {
      if ((message || undefined) === widget.error) return;
      widget.error = message || undefined;
      link?.errorChanged();
    },
    dispose() {
      stopWaiting();
      page.hostDisconnected();
      scope.hostDisconnected();
      link?.release();
      link = undefined;
    },
  };
}
