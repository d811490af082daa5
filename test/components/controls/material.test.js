import '/libraries/material.js';
import '../../../components/define.ts';
import { controlContract, typedControl } from '../../support/control-contract.js';
import { choices, each, markup, select, slider, tick } from '../../support/element-controls.js';

const ABC = ['a', 'b', 'c'];

const text = (attributes = '') =>
  markup(`<md-outlined-text-field name="x" ${attributes}></md-outlined-text-field>`);

const group = (tag) => each(ABC, (value) => `<p><${tag} name="x" value="${value}"></${tag}></p>`);

const menu = (values) =>
  `<md-outlined-select name="x">${each(
    values,
    (value) =>
      `<md-select-option value="${value}"><div slot="headline">${value}</div></md-select-option>`,
  )}</md-outlined-select>`;

controlContract('Material Web', {
  required: text('required'),
  limited: text('type="number" max="100"'),
  controls: {
    'text field': typedControl(text(), 'old', 'new'),
    'number field': typedControl(text('type="number"'), 80, 443),
    checkbox: tick('<md-checkbox name="x"></md-checkbox>', 'checked'),
    switch: tick('<md-switch name="x"></md-switch>', 'selected'),
    'checkboxes of one name': choices(group('md-checkbox'), 'md-checkbox', ['a'], ['a', 'c']),
    radios: choices(group('md-radio'), 'md-radio', 'b', 'c'),
    slider: slider('<md-slider name="x"></md-slider>'),
    select: select(menu(ABC), 'b', 'c'),
    'select of numbers': select(menu([1, 2, 3]), 2, 3),
  },
});
