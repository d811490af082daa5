import { catalogOf } from '../catalog.js';
import type { DataReading } from '../profile-data.js';
import { registry } from '../registry.js';

export function unknownWarning(ids: readonly string[]): string {
  const some = ids.slice(0, 3).join(', ') + (ids.length > 3 ? ', …' : '');
  return `No analyzer here knows ${ids.length} of the entries (${some}). They are kept, and have no effect.`;
}

export function withUnknownWarning({ data, warnings }: DataReading): DataReading {
  const { entries } = catalogOf(registry().analyzers, data.type);
  const overridden = (data.overrides ?? []).flatMap(({ settings }) => Object.keys(settings));
  const ids = [...new Set([...data.settings.keys(), ...overridden])];
  const unknown = ids.filter((id) => !entries.has(id));
  return { data, warnings: unknown.length > 0 ? [...warnings, unknownWarning(unknown)] : warnings };
}
