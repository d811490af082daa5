import { LinkedScope } from '../namespace/linked-scope.js';
import { isNamespace, Namespace } from '../namespace/namespace.js';
import type { WizardCallbacks } from '../wizard/wizard-callbacks.js';
import type { MetaTraversable } from './meta-traversable.js';
import type { Navigable } from './navigable.js';

const DIRECTIONS = ['random-access', 'forward', 'backward', 'focus'] as const;

export type TraversalDirection = (typeof DIRECTIONS)[number];

/** What a page may ask of the dialog around it. */
export interface DialogCallbacks {
  /** Whether OK and Apply can be pressed. It counts while the page is shown. */
  okEnabled: boolean;
}

/**
 * The namespace that a page is entered and exited with. It shares the entries of the page's scope,
 * and applies the name links of the page's descriptor to `find` and `findAndReplace`.
 */
export class TraversableContext extends LinkedScope {
  readonly direction: TraversalDirection;
  /** Present inside a `<panel-dialog>`. */
  dialogCallbacks: DialogCallbacks | undefined;
  /** Present inside an `<fsm-wizard>`. */
  wizardCallbacks: WizardCallbacks | undefined;
  /** @internal Containers give all their contexts the same map. */
  designTimeObjects = new Map<string, unknown>();

  /** A `Navigable` supplies both its data scope and its links; a bare namespace has no links. */
  constructor(
    source: Namespace | Navigable,
    direction: TraversalDirection = 'random-access',
    descriptor?: MetaTraversable,
  ) {
    super(scopeOf(source), (descriptor ?? (isNamespace(source) ? undefined : source))?.nameLinks);
    if (!DIRECTIONS.includes(direction)) {
      throw new RangeError(`Unknown direction "${direction}". Use ${DIRECTIONS.join(', ')}.`);
    }
    this.direction = direction;
  }

  getDesignTimeObject(key: string): unknown {
    return this.designTimeObjects.get(key);
  }

  /** Shares an object between pages without making it data: it is never applied or found. */
  putDesignTimeObject(key: string, value: unknown): void {
    this.designTimeObjects.set(key, value);
  }
}

function scopeOf(source: Namespace | Navigable): Namespace {
  if (isNamespace(source)) return source;
  if (!('nameLinks' in Object(source))) {
    throw new TypeError('A TraversableContext needs a Namespace or a Navigable.');
  }
  return isNamespace(source.scope) ? source.scope : new Namespace();
}
