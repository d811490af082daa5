/** Names the forms of a value so that each can be told from the others. */
import type { Part, Shape } from './setting.js';
import { words } from './words.js';

/** How many members or options a label names. */
const MAX_NAMED = 3;

const some = (names: readonly string[]): string =>
  names.slice(0, MAX_NAMED).join(', ') + (names.length > MAX_NAMED ? ', …' : '');

/** The constant of a member such as `kind: "file"`, or of a tuple's first item. */
function tagOf(shape: Shape): string | undefined {
  const parts =
    shape.kind === 'object'
      ? shape.members.map(({ part }) => part)
      : shape.kind === 'tuple'
        ? shape.items.slice(0, 1)
        : [];
  for (const part of parts) {
    const inner = part.shapeFor(undefined);
    if (inner.kind === 'choice' && inner.options.length === 1) return inner.options[0]?.label;
  }
  return undefined;
}

function kindOf(shape: Shape): string {
  const say = words();
  switch (shape.kind) {
    case 'tick':
      return say.schemaFormBoolean;
    case 'number':
      return say.schemaFormNumber;
    case 'text':
      return say.schemaFormText;
    case 'choice':
      return shape.options.length > MAX_NAMED
        ? say.schemaFormChoice
        : say.schemaEither(shape.options.map(({ label }) => label));
    case 'ticks':
    case 'list':
    case 'tuple':
      return say.schemaFormList;
    case 'object':
      return shape.members.length === 0 && shape.partFor ? say.schemaFormMap : say.schemaFormGroup;
    case 'forms':
      return say.schemaEither([...new Set(shape.forms.map(({ part }) => kindOf(shapeOf(part))))]);
    case 'json':
      return say.schemaFormJson;
  }
}

const shapeOf = (part: Part): Shape => part.shapeFor(undefined);

const memberTitles = (shape: Shape): string[] =>
  shape.kind === 'object' ? shape.members.map(({ title }) => title) : [];

/** What `shape` has that its `rivals` of the same kind may not. */
function detailOf(shape: Shape, rivals: readonly Shape[]): string {
  if (shape.kind === 'list') return kindOf(shapeOf(shape.item));
  if (shape.kind === 'tuple') return some(shape.items.map((item) => kindOf(shapeOf(item))));
  if (shape.kind === 'ticks') return some(shape.options.map(({ label }) => label));
  if (shape.kind === 'text') return shape.format ?? '';
  const titles = memberTitles(shape);
  const own = titles.filter((title) => !rivals.every((each) => memberTitles(each).includes(title)));
  return some(own.length > 0 ? own : titles);
}

function labelsOf(parts: readonly Part[]): string[] {
  const { schemaFormDetail } = words();
  const shapes = parts.map(shapeOf);
  const kinds = shapes.map(kindOf);
  const labels = shapes.map((shape, at) => {
    const kind = kindOf(shape);
    const rivals = shapes.filter((_, other) => kinds[other] === kind);
    const title = parts[at]?.title;
    if (title || rivals.length === 1) return title ?? kind;
    const tag = tagOf(shape);
    if (tag && rivals.some((rival) => tagOf(rival) !== tag)) return tag;
    const detail = detailOf(shape, rivals);
    return detail ? schemaFormDetail(kind, detail) : kind;
  });
  return labels.map((label, at) => {
    const earlier = labels.slice(0, at).filter((each) => each === label).length;
    return earlier > 0 ? schemaFormDetail(label, String(earlier + 1)) : label;
  });
}

/** The labels wait until they are read, since they look into parts that may lead back here. */
export function labelled(parts: readonly Part[]): { label: string; part: Part }[] {
  let known: { labels: string[]; wording: string } | undefined;
  const labelAt = (at: number): string => {
    const wording = Object.values(words())
      .filter((word) => typeof word === 'string')
      .join();
    if (known?.wording !== wording) known = { labels: labelsOf(parts), wording };
    return known.labels[at] ?? '';
  };
  return parts.map((part, at) => ({
    part,
    get label() {
      return labelAt(at);
    },
  }));
}
