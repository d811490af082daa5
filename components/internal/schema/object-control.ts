/** The control for an object: a group of its named members, and a map of its further keys. */
import { html, nothing, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { memberOf } from '../../../core/files/json-values.js';
import type { Member } from '../../../core/schema/setting.js';
import { renderBlanks } from './blanks.js';
import { innerField, withOwnIssues, type Draw, type Field, type ShapeOf } from './field.js';
import { grouped, moreButton } from './frames.js';
import { drawMap } from './map-rows.js';
import { fallbackOfMember, putMember } from './members.js';

/** An item of a list with more members than this shows only those in use, until the user asks. */
const FEW = 6;

/** A row offers no read-only member that it does not have, since the user could not fill it in. */
function membersOffered(field: Field, members: readonly Member[]): readonly Member[] {
  if (!field.isKept && !field.isInKept) return members;
  const has = (name: string): boolean =>
    [field.value, field.fallback].some((each) => memberOf(each, name) !== undefined);
  return members.filter(({ name, part }) => !part.isReadOnly || has(name));
}

function membersShown(field: Field, members: readonly Member[]): Member[] {
  const { scratch, value, issues, path, editing } = field;
  // One that has been drawn has a scratch, and stays.
  const isInUse = ({ name, isRequired }: Member): boolean =>
    isRequired ||
    scratch.members.has(name) ||
    memberOf(value, name) !== undefined ||
    issues.some((issue) => issue.path[0] === name);
  const current = members.filter((member) => !member.part.deprecation || isInUse(member));
  const isItem = field.isKept && path.length > 0 && editing.defaultLabel === undefined;
  const isBrief = isItem && current.length > FEW && scratch.shownCount === undefined;
  return isBrief ? current.filter((member) => member.mayBeRequired || isInUse(member)) : current;
}

export function renderObject(field: Field, shape: ShapeOf<'object'>, draw: Draw): TemplateResult {
  const { scratch, value } = field;
  const offered = membersOffered(field, shape.members);
  const shown = membersShown(field, offered);
  const fields = shown.map(({ name, title, part, isRequired }) =>
    innerField(field, name, {
      part,
      value: memberOf(value, name),
      fallback: fallbackOfMember(field, name, part),
      label: title,
      isRequired,
      onChange: (member, isUnfinished) => putMember(field, name, member, isUnfinished),
    }),
  );
  const hidden = offered.filter((each) => !each.part.deprecation && !shown.includes(each));
  const map = drawMap(field, shape, draw);
  const actions = [
    moreButton(field, hidden.length, () => (scratch.shownCount = Infinity)),
    map.more,
    map.add,
    renderBlanks(field),
  ];
  return grouped(
    withOwnIssues(field, [...fields, ...map.fields]),
    html`${repeat(fields, (each) => each.scratch, draw)}${map.rows}
    ${actions.some((each) => each !== nothing) ? html`<div class="actions">${actions}</div>` : nothing}`,
  );
}
