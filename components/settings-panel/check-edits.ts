/**
 * The last check before Apply. A field checks only itself, and only in the layer that it shows. This also
 * finds what breaks a rule across settings, what a validator refuses, and what was typed as JSON.
 */
import { mergeLayers } from '../../core/layers/merge.js';
import {
  equal,
  isObject,
  startsWith,
  valueAt,
  type Path,
  type Values,
} from '../../core/namespace/values.js';
import type { Issue, Setting, SettingsCatalog } from '../../core/schema/setting.js';
import type { PanelContainer } from '../internal/container/panel-container.js';
import { asShown } from '../schema-fields/verdict.js';

export interface Fault {
  readonly issue: Issue;
  /** The name of the layer whose edits have brought it about. */
  readonly layer: string | undefined;
}

interface Change {
  readonly layer: string | undefined;
  readonly before: Values;
  readonly after: Values;
  /** What is in effect through all layers afterwards. */
  readonly inEffect: Values;
}

function changesIn(container: PanelContainer): Change[] {
  const { stack, session } = container;
  if (!stack) {
    const after = container.draftValues;
    return [{ layer: undefined, before: container.values, after, inEffect: after }];
  }
  const { draft } = session;
  const inEffect = stack.valuesIn(draft);
  return stack.layers.flatMap((layer, index) => {
    if (!layer.isEditedIn(draft) || layer.faultIn(draft)) return [];
    const upTo = stack.layers.slice(0, index + 1);
    return {
      layer: layer.name,
      before: mergeLayers(upTo.map((each) => each.valuesIn())) as Values,
      after: mergeLayers(upTo.map((each) => each.valuesIn(draft))) as Values,
      inEffect,
    };
  });
}

/** What the form shows in place of a required setting, or of a member of one, that is not set. */
function defaultFor({ path: own, part, isRequired }: Setting, values: Values, path: Path): unknown {
  if (path.length === own.length) return isRequired ? part.default : undefined;
  return valueAt(asShown(part, valueAt(values, own)), path.slice(own.length));
}

/** What was wrong before the edits, and has not been touched, blocks nothing. */
async function newIssue(catalog: SettingsCatalog, change: Change): Promise<Issue | undefined> {
  const { before, after, inEffect } = change;
  if (equal(before, after)) return undefined;
  const issues = await catalog.check(after);
  if (issues.length === 0) return undefined;
  const old = await catalog.check(before);
  return issues.find((issue) => {
    const { path, message } = issue;
    const value = valueAt(after, path);
    if (value === undefined) {
      const setting = catalog.settings.find((each) => startsWith(path, each.path));
      // What is missing may come from a later layer, or from its default.
      const standIn = setting && defaultFor(setting, after, path);
      if ((valueAt(inEffect, path) ?? standIn) !== undefined) return false;
    }
    // A row that has moved takes its fault along, so indexes do not count.
    const isSame = (other: Issue): boolean =>
      other.message === message &&
      equal(other.path.filter(isName), path.filter(isName)) &&
      (isObject(value) || equal(valueAt(before, other.path), value));
    return !old.some(isSame);
  });
}

const isName = (step: unknown): boolean => typeof step === 'string';

export async function checkEdits(
  container: PanelContainer,
  catalog: SettingsCatalog,
): Promise<Fault | undefined> {
  for (const change of changesIn(container)) {
    const issue = await newIssue(catalog, change);
    if (issue) return { issue, layer: change.layer };
  }
  return undefined;
}
