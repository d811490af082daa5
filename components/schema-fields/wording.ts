import { isSecretAt } from '../../core/schema/secret-paths.js';
import type { Member, Part, Setting, Shape } from '../../core/schema/setting.js';
import type { Wording } from '../internal/container/page-sections.js';

/** The words for the member at `path` in a setting that holds `value`, as a wizard's summary shows them. */
export function wordingIn(
  setting: Setting,
  path: readonly string[],
  value: unknown,
): Omit<Wording, 'position'> {
  const titles = [[setting.category, setting.title].filter(Boolean).join(': ')];
  let part: Part | undefined = setting.part;
  for (const name of path) {
    const shape: Shape | undefined = part?.shapeFor(undefined);
    const members: readonly Member[] = shape?.kind === 'object' ? shape.members : [];
    const member = members.find((each) => each.name === name);
    titles.push(member?.title ?? name);
    part = member?.part;
  }
  const shape = part?.shapeFor(undefined);
  const options = shape && 'options' in shape ? shape.options : [];
  return {
    label: titles.join(', '),
    choices: options.map((option) => [option.value, option.label]),
    isSecret: isSecretAt(setting.part, value, path),
  };
}
