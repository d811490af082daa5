export * from './core/index.js';
export { AuditPlugin, type AuditPluginOptions } from './components/audit-plugin/audit-plugin.js';
export { PwProfileChangeEvent } from './components/audit-profile-panel/audit-events.js';
export { AuditProfilePanel } from './components/audit-profile-panel/audit-profile-panel.js';
export { BasicEditorPane } from './components/basic-editor-pane/basic-editor-pane.js';
export * from './components/basic-editor-pane/editor-events.js';
export type * from './components/basic-editor-pane/extension-types.js';
export { namespaceContext } from './components/internal/context/contexts.js';
export { ScopeController } from './components/internal/context/scope-controller.js';
export {
  PwApplyEvent,
  PwCancelEvent,
  PwDirtyChangeEvent,
  PwErrorEvent,
  PwHelpEvent,
  PwPageChangeEvent,
  PwPageExitEvent,
} from './components/internal/events.js';
export {
  bindField,
  type BoundField,
  type FieldOptions,
} from './components/internal/fields/bind-field.js';
export {
  registerControl,
  type ControlAdapter,
} from './components/internal/fields/registered-controls.js';
export {
  jsonSchemaPlugin,
  type JsonProblem,
  type JsonSchemaPlugin,
  type JsonSchemaPluginOptions,
} from './components/json-schema-plugin/json-schema-plugin.js';
export { messages, setMessages, type Messages } from './components/set-messages.js';
export { FieldList } from './components/field-list/field-list.js';
export { PwFinishEvent } from './components/fsm-wizard/finish-event.js';
export { FSMWizard } from './components/fsm-wizard/fsm-wizard.js';
export { MddPanel } from './components/mdd-panel/mdd-panel.js';
export { NamespaceScope } from './components/namespace-scope/namespace-scope.js';
export { PanelDialog } from './components/panel-dialog/panel-dialog.js';
export { PanelPage } from './components/panel-page/panel-page.js';
export { SchemaFields } from './components/schema-fields/schema-fields.js';
export { SettingsPanel } from './components/settings-panel/settings-panel.js';
export { TabbedPanel } from './components/tabbed-panel/tabbed-panel.js';
export { UpdateCenterWizard } from './components/update-center-wizard/update-center-wizard.js';
export { WizardStep } from './components/wizard-step/wizard-step.js';
export { WizardSummary } from './components/wizard-summary/wizard-summary.js';
