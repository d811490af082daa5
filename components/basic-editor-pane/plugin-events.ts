/** What plugins are told. */

export interface PropertyChange {
  /** An editor setting, or `document`, `language`, `editable` or `overwrite`. */
  readonly key: string;
  readonly value: unknown;
  readonly previous: unknown;
}

export interface EditorUpdate {
  readonly textChanged: boolean;
  readonly selectionChanged: boolean;
}
