/** What the sheet says about a rule besides its values: where they come from, and where they do not hold. */
import { html, type TemplateResult } from 'lit';
import type { Entry } from '../../core/audit/catalog.js';
import { globsOf } from '../../core/audit/compare.js';
import { beanOf, differences } from '../../core/audit/settings.js';
import { auditMessages as words } from './audit-messages.js';
import { settingLabel, settingValueLabel } from './labels.js';
import type { ShownLayer } from './shown-layer.js';

function originOf(layer: ShownLayer, entry: Entry): string | undefined {
  const { profile, override, below, values } = layer;
  const { id } = entry;
  if (!layer.inherits) return undefined;
  const source = override === undefined ? profile.parent : undefined;
  if (!layer.stores(entry)) {
    if (source === undefined) return words.asForAllFiles;
    const giver = profile.lineage.slice(1).find(({ settings }) => settings.has(id));
    return words.inheritedFrom(giver?.name ?? source);
  }
  const bean = beanOf(entry, below.get(id));
  const replaced = differences(entry, below.get(id), values.get(id))
    .map((key) => `${settingLabel(key)}: ${settingValueLabel(key, bean[key])}`)
    .join(' · ');
  if (!replaced) return words.ownValue;
  return source === undefined
    ? words.valuesForAllFiles(replaced)
    : words.parentValues(source, replaced);
}

export function renderRuleNotes(layer: ShownLayer, entry: Entry): TemplateResult[] {
  const { profile, override } = layer;
  const shown = override === undefined ? undefined : profile.overrides[override];
  const others = profile.resolved.overrides.filter(
    (each) => each !== shown && Object.hasOwn(each.settings, entry.id),
  );
  const isJoined = shown && entry.kind === 'category' && entry.definition.schema;
  const notes = [
    entry.definition.unavailable,
    originOf(layer, entry),
    others.length > 0 && words.alsoOverridden(others.map(globsOf).join('; ')),
    isJoined && words.listsAreJoined,
  ];
  return notes.flatMap((note) =>
    note ? html`<p class="rule-note" part="rule-note">${note}</p>` : [],
  );
}
