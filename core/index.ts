export {
  Namespace,
  type ClassKey,
  type NamespaceData,
  type NamespaceKey,
  type NamespacePath,
  type NamespaceStorage,
} from './namespace/namespace.js';
export type { Values } from './namespace/values.js';
export type { ApplyNotifier, ApplyEvent, ApplyListener } from './traversal/apply-notifier.js';
export { MetaTraversable, type PageFactory } from './traversal/meta-traversable.js';
export { Navigable, type PageDescriptor, type PageList } from './traversal/navigable.js';
export type { StandardSchema } from './traversal/standard-schema.js';
export {
  TraversableContext,
  type DialogCallbacks,
  type TraversalDirection,
} from './traversal/traversable-context.js';
export type { Traversable } from './traversal/traversable.js';
export { TraversalError, type TraversalErrorOptions } from './traversal/traversal-error.js';
export type { CommitEvent, CommitListener } from './wizard/commit.js';
export { FSMBuilder } from './wizard/fsm-builder.js';
export type { FSM } from './wizard/fsm.js';
export type { WizardSnapshot } from './wizard/snapshot.js';
export { Step, type StepDescriptor } from './wizard/step.js';
export type { WizardCallbacks } from './wizard/wizard-callbacks.js';
export { BasicDocument } from './text/basic-document.js';
export type { TextChange, TextRange } from './text/changes.js';
export { EditorProperties } from './text/editor-properties.js';
export type { SchemaResolver, SettingsSchema } from './schema/setting.js';
export type { LayerChange, LayerDescriptor } from './layers/layer.js';
export type { Fold } from './text/folds.js';
export type { SelectionRange } from './text/selection.js';
export type { ViewState } from './text/view-state.js';
export type { EndEditOptions, UndoStep, WrappedEdit } from './text/history.js';
export type { Keymap } from './text/keymap.js';
export { registerLanguage, type Language } from './text/languages.js';
export type { Layer, RangeHandle, StyledRange } from './text/layer.js';
export type { LineEnding } from './text/line-endings.js';
export type { SearchQuery } from './text/search.js';
export {
  HighlightRegistry,
  StyleRegistry,
  UnderlineRegistry,
  type TextStyle,
  type UnderlineStyle,
} from './text/style-registry.js';
export type {
  Analyzer,
  AnalyzerInstance,
  AuditContext,
  Bean,
  Category,
  Finding,
  Fix,
  Metric,
  PredefinedProfile,
  ProfileType,
  Reading,
  Rule,
  Setting,
  Severity,
  SourceFile,
} from './audit/analyzer.js';
export {
  Auditor,
  type AuditOptions,
  type AuditResult,
  type Measurement,
  type Violation,
} from './audit/auditor.js';
export { compareProfiles, type ProfileDifference } from './audit/compare.js';
export {
  readProfile,
  writeProfile,
  type ProfileFormat,
  type ProfileReading,
} from './audit/formats/profile-files.js';
export { Profile, type ProfileOptions } from './audit/profile.js';
export type { ProfileOverride } from './audit/profile-data.js';
export type { ProfileLayer } from './audit/profile-layer.js';
export { registerAnalyzer } from './audit/registry.js';
export { ProfileConflictError, ProfileRepository } from './audit/repository.js';
export type { ProfileStore, StoreChange } from './audit/store.js';
export { FileError } from './files/file-error.js';
export { readBundle, type Bundle, type ExtensionArchive } from './extensions/bundle.js';
export type {
  ContributedWizard,
  ExtensionContext,
  RegistryName,
} from './extensions/contributions.js';
export {
  ExtensionHost,
  type ExtensionHostOptions,
  type InstalledExtension,
} from './extensions/extension-host.js';
export type { ExtensionStore } from './extensions/extension-store.js';
export type { Offer, Resolution } from './extensions/resolution.js';
export { readUpdates, writeUpdates, type Update, type UpdateList } from './extensions/updates.js';
export { compareVersions, type Requirement } from './extensions/versions.js';
