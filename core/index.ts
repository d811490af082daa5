export {
  Namespace,
  type ClassKey,
  type NamespaceData,
  type NamespaceKey,
  type NamespacePath,
  type NamespaceStorage,
} from './namespace/namespace.js';
export type { Values } from './namespace/values.js';
export type { ApplyNotifier } from './traversal/apply-notifier.js';
export { MetaTraversable, type PageFactory } from './traversal/meta-traversable.js';
export { Navigable, type PageDescriptor, type PageList } from './traversal/navigable.js';
export type { StandardSchema } from './traversal/standard-schema.js';
export {
  TraversableContext,
  type DialogCallbacks,
  type TraversalDirection,
} from './traversal/traversable-context.js';
export type { ApplyEvent, ApplyListener, Traversable } from './traversal/traversable.js';
export { TraversalError, type TraversalErrorOptions } from './traversal/traversal-error.js';
export type { CommitEvent, CommitListener } from './wizard/commit.js';
export { FSMBuilder } from './wizard/fsm-builder.js';
export type { FSM } from './wizard/fsm.js';
export type { WizardSnapshot } from './wizard/snapshot.js';
export { Step, type StepDescriptor } from './wizard/step.js';
export type { WizardCallbacks } from './wizard/wizard-callbacks.js';
