// Web Awesome grew out of Shoelace, and their controls have the same markup.
import { typedControl } from './control-contract.js';
import { choices, each, markup, select, slider, tick } from './element-controls.js';

const ABC = ['a', 'b', 'c'];

export function awesomeControls(prefix, sliderTag) {
  const tag = (name, attributes, content = '') =>
    `<${prefix}-${name} ${attributes}>${content}</${prefix}-${name}>`;
  const items = (name, values, attributes = '') =>
    each(values, (value) => tag(name, `value="${value}" ${attributes}`, value));
  const named = (name, attributes = '', content = '') =>
    tag(name, `name="x" ${attributes}`, content);
  return {
    required: markup(named('input', 'required')),
    limited: markup(named('input', 'type="number" max="100"')),
    controls: {
      input: typedControl(markup(named('input')), 'old', 'new'),
      'number input': typedControl(markup(named('input', 'type="number"')), 80, 443),
      textarea: typedControl(markup(named('textarea')), 'old', 'new'),
      checkbox: tick(named('checkbox', '', 'On'), 'checked'),
      switch: tick(named('switch', '', 'On'), 'checked'),
      'checkboxes of one name': choices(
        items('checkbox', ABC, 'name="x"'),
        `${prefix}-checkbox`,
        ['a'],
        ['a', 'c'],
      ),
      'radio group': choices(
        named('radio-group', '', items('radio', ABC)),
        `${prefix}-radio`,
        'b',
        'c',
      ),
      slider: slider(named(sliderTag)),
      select: select(named('select', '', items('option', ABC)), 'b', 'c'),
      'select of numbers': select(named('select', '', items('option', [1, 2, 3])), 2, 3),
      'multiple select': select(
        named('select', 'multiple', items('option', ABC)),
        ['a'],
        ['a', 'c'],
      ),
    },
  };
}
