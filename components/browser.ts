// What dist/browser/panelwork.js is built from: every tag, and every export.
import { isNamespace, Namespace } from '../core/namespace/namespace.js';
import './define.js';

export * from '../index.js';

// The editor's file has its own copy of the class, and EditorProperties is an instance of that one.
Object.defineProperty(Namespace, Symbol.hasInstance, {
  value(this: typeof Namespace, value: unknown): boolean {
    return (
      isNamespace(value) &&
      (this === Namespace || Object.prototype.isPrototypeOf.call(this.prototype, value))
    );
  },
});
