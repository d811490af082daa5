/** What a schema comes to for a settings window: pages of settings, each with the shape of its control. */
import type { Path, Values } from '../namespace/values.js';
import type { Awaitable } from '../traversal/awaitable.js';

/** Words from a schema. They never become markup. */
export interface Prose {
  readonly text: string;
  readonly isMarkdown: boolean;
}

/** One thing that is wrong with a value. */
export interface Issue {
  /** From the value that was checked to the part that is at fault. */
  readonly path: Path;
  /** A sentence for the user, such as "Enter 1 or more." */
  readonly message: string;
}

export interface Option {
  readonly value: unknown;
  readonly label: string;
  readonly description?: Prose | undefined;
}

export interface Member {
  readonly name: string;
  /** The schema's own title, or else the name in readable words. */
  readonly title: string;
  readonly isRequired: boolean;
  /** Whether a branch of a union requires it, as one of `directory` and `directories` is needed. */
  readonly mayBeRequired: boolean;
  readonly part: Part;
}

/** The control that fits a part. */
export type Shape =
  | { readonly kind: 'tick' | 'json' }
  | {
      readonly kind: 'number';
      readonly isInteger: boolean;
      readonly min?: number | undefined;
      readonly max?: number | undefined;
    }
  | {
      readonly kind: 'text';
      readonly isMultiline: boolean;
      readonly format?: string | undefined;
      /** Values to offer, beside which any other may be typed. */
      readonly suggestions: readonly string[];
    }
  /** One of the options, or an array of them. */
  | { readonly kind: 'choice' | 'ticks'; readonly options: readonly Option[] }
  | { readonly kind: 'list'; readonly item: Part }
  | {
      readonly kind: 'tuple';
      readonly items: readonly Part[];
      readonly minItems: number;
      readonly rest?: Part | undefined;
    }
  /** Named members, a map of further keys to values, or both. */
  | {
      readonly kind: 'object';
      readonly members: readonly Member[];
      /** Only where further keys are allowed. It gives `undefined` for a key that is not. */
      readonly partFor?: ((key: string) => Part | undefined) | undefined;
    }
  /** A choice of forms, such as text or a list of texts. */
  | { readonly kind: 'forms'; readonly forms: readonly { label: string; part: Part }[] };

/** A piece of a schema, with its references followed. It is worked out as it is asked, so it may be recursive. */
export interface Part {
  readonly title: string | undefined;
  readonly description: Prose | undefined;
  /** Why it should no longer be used, if it is deprecated. */
  readonly deprecation: Prose | undefined;
  /** `undefined` if there is none. */
  readonly default: unknown;
  /** Whether an object takes the place of the default. Otherwise it is merged with it. */
  readonly isDefaultWhole: boolean;
  /** Whether `null` fits, beside what the shape offers. */
  readonly isNullable: boolean;
  /** Whether the user may not change it. */
  readonly isReadOnly: boolean;
  /** Whether its value must not be shown or searched, as that of a password. */
  readonly isSecret: boolean;
  /** VS Code's `scope`, such as `machine`. */
  readonly scope: string | undefined;
  /** Why it has to be edited as JSON, if the cause is a `$ref` that leads nowhere. */
  readonly fault?: string | undefined;
  /** `if`/`then` may make it depend on the value. */
  shapeFor(value: unknown): Shape;
  check(value: unknown): Issue[];
  /** What a new value starts from: its default, or its required defaults and constants. Else `undefined`. */
  seed(): unknown;
  /** For the shape `forms`: the one that `value` fits, else one of its type, else -1. */
  formOf(value: unknown): number;
}

/** An object around a setting whose default a value replaces whole. */
export interface SettingHolder {
  /** How many steps of the setting's path lead to it. */
  readonly depth: number;
  readonly default: unknown;
}

export interface Setting {
  /** As it is shown, and as `reveal` and `reset` take it: `path` joined by dots. */
  readonly key: string;
  /** From the values to it. A flat, dotted key is one step. */
  readonly path: readonly [string, ...string[]];
  /** Such as "Font Size". */
  readonly title: string;
  /** What tells it from namesakes on its page, such as "Blame › Avatars". It may be empty. */
  readonly category: string;
  readonly isRequired: boolean;
  readonly part: Part;
  /** Outermost first. */
  readonly holders: readonly SettingHolder[];
  /** The words that search finds it by: titles, key, description and the labels of options. */
  readonly keywords: string;
}

export interface SettingsPage {
  /** Unique among all pages of the catalog. */
  readonly name: string;
  readonly label: string;
  readonly description: Prose | undefined;
  readonly settings: readonly Setting[];
  readonly children: readonly SettingsPage[];
}

export interface SettingsCatalog {
  readonly pages: readonly SettingsPage[];
  /** Those of all pages, in the order of the pages. */
  readonly settings: readonly Setting[];
  /** One JSON Schema for the whole of a layer, which refers to no other document. */
  readonly jsonSchema: object;
  /** The same for a text in which the secrets are masked. */
  readonly maskedSchema: object;
  /** For the schema's author: what in it was passed over, such as a broken `$ref`. */
  readonly warnings?: readonly string[] | undefined;
  /** What is wrong with the values and their defaults, rules across settings and a validator's own included. */
  check(values: Values): Awaitable<Issue[]>;
  withDefaults(values: Values): Values;
  /** With an empty object for each one that is required. */
  withSections(values: Values): Values;
  partAt(values: Values, path: Path): Part | undefined;
  /** The outermost paths in `values` whose part passes `test`. */
  pathsWhere(values: Values, test: (part: Part) => boolean): Path[];
}

/** A JSON Schema, VS Code's `contributes.configuration` or its `package.json`, a validator, or a list of those. */
export type SettingsSchema = object | readonly object[];

/** Gives the schema at an address that a `$ref` names. */
export type SchemaResolver = (url: string) => Awaitable<object>;

export interface CatalogOptions {
  readonly resolveSchema?: SchemaResolver | undefined;
  /** The address that relative references start from. */
  readonly baseUrl?: string | undefined;
}
