/** What the host's own pages say of the keys that they edit, for the JSON view. */
import { partsOf } from '../../core/fields/names.js';
import { pathOf } from '../../core/namespace/place.js';
import { isIndex, setOwn, valueAt, type Path, type Values } from '../../core/namespace/values.js';
import { isSecret, pathsWhere } from '../../core/schema/find-parts.js';
import { partOf } from '../../core/schema/part.js';
import type { Part } from '../../core/schema/setting.js';
import type { PanelContainer } from '../internal/container/panel-container.js';
import { controlFor } from '../internal/fields/controls.js';
import {
  isRadio,
  nameOf,
  takesPassword,
  tickOf,
  type Field,
  type Fields,
} from '../internal/fields/field.js';
import { labelOf } from '../internal/layers/field-notes.js';

type Schema = Values;

/** Adds `schema` at `path`. Two fields for one key may have other limits, so then only the words stay. */
function add(holder: Schema, [step, ...rest]: Path, schema: Schema): void {
  if (step === undefined) {
    const isShared = 'title' in holder;
    if (isShared)
      for (const key of Object.keys(holder))
        if (!/^(title|writeOnly|items|properties)$/.test(key)) setOwn(holder, key, undefined);
    Object.assign(holder, isShared ? schema.writeOnly === true && { writeOnly: true } : schema);
    return;
  }
  if (isIndex(step)) return add((holder.items ??= {}) as Schema, rest, schema);
  const properties = (holder.properties ??= {}) as Schema;
  if (!Object.hasOwn(properties, step)) setOwn(properties, step, {});
  add(valueAt(properties, [step]) as Schema, rest, schema);
}

function limitsOf(field: Field, keywords: Record<string, string>): Schema {
  const limits = Object.entries(keywords).map(
    ([keyword, name]) => [keyword, parseFloat(field.getAttribute(name) ?? '')] as const,
  );
  return Object.fromEntries(limits.filter(([, limit]) => !Number.isNaN(limit)));
}

function listSchema(list: Field): Schema {
  const schema: Schema = { type: 'array', ...limitsOf(list, { minItems: 'min', maxItems: 'max' }) };
  const row = list.querySelector<HTMLTemplateElement>(':scope > template')?.content;
  for (const field of row?.querySelectorAll<Field>('[name]') ?? []) {
    const name = nameOf(field);
    add(schema, name === '.' ? [0] : [0, ...partsOf(name)], {
      title: name,
      ...schemaOf([field], undefined, true),
    });
  }
  return schema;
}

/** `like` is the saved value, whose type a field keeps. Choices in a template are not grouped yet. */
function schemaOf(fields: Fields, like: unknown, isInTemplate = false): Schema {
  const [field] = fields;
  if (field.localName === 'field-list') return listSchema(field);
  if (takesPassword(field)) return { writeOnly: true };
  if (/^(number|range)$/.test(field.type ?? ''))
    return { type: ['number', 'null'], ...limitsOf(field, { minimum: 'min', maximum: 'max' }) };
  if (tickOf(field) && isInTemplate) return {};
  if (tickOf(field) && fields.length === 1 && !isRadio(field) && !Array.isArray(like))
    return { type: 'boolean' };
  const offered = controlFor(fields).offers?.().filter(Boolean) ?? [];
  const examples = typeof like === 'number' ? offered.map(Number) : offered;
  if (offered.length === 0) return limitsOf(field, { maxLength: 'maxlength' });
  const isMany = field.multiple === true || (tickOf(field) !== undefined && !isRadio(field));
  return isMany ? { type: 'array', items: { examples } } : { examples };
}

export class OwnKeys {
  /** For completion and underlining. Apply asks the pages themselves. */
  readonly schema: Schema = {};
  readonly #settings: { readonly path: Path; readonly part: Part }[] = [];

  constructor(panel: PanelContainer) {
    const sharing = panel.root.family.filter(({ dataOwner }) => dataOwner === panel.dataOwner);
    const hosts = sharing.flatMap((each) =>
      each.hosts.filter(({ node }) => each !== panel || !panel.gate?.covers(node)),
    );
    for (const { fields, sections } of hosts) {
      for (const link of fields.outermost) {
        const { place } = link;
        const like = place.entry.readCommitted(place.path, 'whole');
        add(this.schema, pathOf(place), { title: labelOf(link), ...schemaOf(link.fields, like) });
      }
      for (const { setting, place } of sections.all.flatMap(({ placed }) => placed)) {
        const { title, part } = setting;
        add(this.schema, pathOf(place), {
          title,
          description: part.description?.text,
          writeOnly: part.isSecret,
        });
        this.#settings.push({ path: pathOf(place), part });
      }
    }
  }

  secretsIn(values: Values): Path[] {
    return [{ path: [], part: partOf(this.schema) }, ...this.#settings].flatMap(({ path, part }) =>
      pathsWhere(part, valueAt(values, path), isSecret).map((inner) => [...path, ...inner]),
    );
  }
}
