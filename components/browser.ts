// What dist/browser/panelwork.js is built from: every tag, and every export.
import { isNamespace, Namespace } from '../core/namespace/namespace.js';
import { defaultModules } from '../core/extensions/linker.js';
import * as kit from '../index.js';
import './define.js';

export * from '../index.js';

// The whole kit is loaded anyway, so extensions can import it with no set-up.
defaultModules.panelwork = kit;

// The editor's file has its own copy of the class, and EditorProperties is an instance of that one.
Object.defineProperty(Namespace, Symbol.hasInstance, {
  value(this: typeof Namespace, value: unknown): boolean {
    return (
      isNamespace(value) &&
      (this === Namespace || Object.prototype.isPrototypeOf.call(this.prototype, value))
    );
  },
});
