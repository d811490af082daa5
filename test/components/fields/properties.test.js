// Does random things to a random page, and compares what is saved with a naive model of what was shown.
import { expect } from 'chai';
import fc from 'fast-check';
import '../../../components/define.ts';
import { record } from '../../support/dom.js';
import { openPanel, openSteps, options } from '../../support/forms.js';
import { lazy } from '../../support/pages.js';

/** 99 is too large for a number. */
const KINDS = {
  text: { html: (name) => `<input name="${name}">`, values: ['a', 'b', ''] },
  number: {
    html: (name) => `<input name="${name}" type="number" max="9">`,
    values: [1, 2, 99, 99],
  },
  tick: { html: (name) => `<input name="${name}" type="checkbox">`, values: [true, false] },
  select: {
    html: (name) => `<select name="${name}">${options(1, 2, 3)}</select>`,
    values: [1, 2, 3],
  },
};
const LIST = `<field-list name="rows">${lazy(KINDS.text.html('url') + KINDS.number.html('port'))}</field-list>`;

const index = fc.nat(11);
const fieldSpec = fc.record({
  kind: fc.constantFrom(...Object.keys(KINDS), 'number', 'number'),
  isNested: fc.boolean(),
  condition: fc.constantFrom(undefined, undefined, 'shown', 'enabled'),
  start: fc.nat(1),
});
const EDITS = [
  'set',
  'set',
  'set',
  'disable',
  'hide',
  'switch',
  'add',
  'remove',
  'move',
  'cell',
  'cell',
];
const scenario = (types) =>
  fc.record({
    specs: fc.array(fieldSpec, { minLength: 1, maxLength: 5 }),
    rowCount: fc.nat(3),
    acts: fc.array(fc.tuple(fc.constantFrom(...types), index, index), {
      minLength: 5,
      maxLength: 30,
      size: 'max',
    }),
  });

const nameOf = ({ isNested }, at) => (isNested ? `deep.f${at}` : `f${at}`);
const holderOf = (data, { isNested }) => (isNested ? data.deep : data);

function htmlOf(specs) {
  const fields = specs.map((spec, at) => {
    const condition = spec.condition ? `data-pw-${spec.condition}-if="on"` : '';
    return `<fieldset><p ${condition}>${KINDS[spec.kind].html(nameOf(spec, at))}</p></fieldset>`;
  });
  return KINDS.tick.html('on') + fields.join('') + LIST;
}

function dataOf({ specs, rowCount }) {
  const rows = Array.from({ length: rowCount }, (_, id) => ({ id, url: 'a', port: 1 }));
  const data = { on: true, deep: { unseen: [1] }, unseen: { a: 1 }, rows };
  specs.forEach(
    (spec, at) => (holderOf(data, spec)[`f${at}`] = KINDS[spec.kind].values[spec.start]),
  );
  return data;
}

/** Thousands of real keys would take minutes, so these are the events that they fire. */
function enter(field, value) {
  field.dispatchEvent(new PointerEvent('pointerdown', { bubbles: true }));
  if (field.type !== 'checkbox') {
    field.value = value;
    field.dispatchEvent(new Event('input', { bubbles: true }));
  } else if (field.checked !== value) field.click();
}

/** A page, and beside it the model: `shown` is the data as the user sees it. */
class Trial {
  constructor(container, specs, stored) {
    Object.assign(this, { container, specs, stored, shown: structuredClone(stored) });
    this.boxes = [...container.querySelectorAll('fieldset')];
    this.list = container.querySelector('field-list');
  }

  isOff(at) {
    return this.boxes[at].disabled || (this.specs[at].condition && !this.shown.on);
  }

  isInPlay(at) {
    return !this.isOff(at) && !this.boxes[at].hidden;
  }

  async press(part, at) {
    await this.list.updateComplete;
    this.list.shadowRoot.querySelectorAll(`[part~=${part}-button]`)[at].click();
  }

  async act([type, first, second]) {
    const { container, specs, shown, boxes } = this;
    const at = first % specs.length;
    const row = first % shown.rows.length;
    const pick = ({ values }) => values[second % values.length];
    if (type === 'set' && this.isInPlay(at)) {
      const value = (holderOf(shown, specs[at])[`f${at}`] = pick(KINDS[specs[at].kind]));
      enter(boxes[at].querySelector('[name]'), value);
    }
    if (type === 'disable') boxes[at].disabled = !boxes[at].disabled;
    if (type === 'hide') boxes[at].hidden = !boxes[at].hidden;
    if (type === 'switch') enter(container.querySelector('[name=on]'), (shown.on = !shown.on));
    if (type === 'add') {
      shown.rows.push({ url: '', port: null });
      await this.press('add', 0);
    }
    if (shown.rows.length === 0) return;
    if (type === 'remove') {
      shown.rows.splice(row, 1);
      await this.press('remove', row);
    }
    if (type === 'move' && row > 0) {
      shown.rows.splice(row - 1, 0, ...shown.rows.splice(row, 1));
      await this.press('move-up', row);
    }
    if (type === 'cell') {
      const [name, kind] = second < 6 ? ['url', KINDS.text] : ['port', KINDS.number];
      enter(
        this.list.querySelectorAll(`[name=${name}]`)[row],
        (shown.rows[row][name] = pick(kind)),
      );
    }
  }

  /** What a move would save, or `undefined` if it is refused. Invalid edits out of play go either way. */
  outcome(isWizard) {
    const { specs, shown, stored } = this;
    const isInvalid = (spec, at) => holderOf(shown, spec)[`f${at}`] === 99;
    const restore = (data, spec, at) =>
      (holderOf(data, spec)[`f${at}`] = holderOf(stored, spec)[`f${at}`]);
    specs.forEach((spec, at) => {
      const isShelved = isWizard && this.isOff(at);
      if (isInvalid(spec, at) && !this.isInPlay(at) && !isShelved) restore(shown, spec, at);
    });
    const result = structuredClone(shown);
    specs.forEach((spec, at) => isWizard && this.isOff(at) && restore(result, spec, at));
    const isRefused = specs.some((spec, at) => isInvalid(spec, at) && this.isInPlay(at));
    return isRefused || shown.rows.some(({ port }) => port === 99) ? undefined : result;
  }

  expectShown() {
    const { container, specs, shown } = this;
    const values = [
      shown.on,
      ...specs.map((spec, at) => holderOf(shown, spec)[`f${at}`]),
      ...shown.rows.flatMap(({ url, port }) => [url, port]),
    ];
    const fields = [...container.querySelectorAll('input, select')];
    const texts = fields.map((field) =>
      String(field.type === 'checkbox' ? field.checked : field.value),
    );
    expect(texts).to.deep.equal(values.map((value) => String(value ?? '')));
  }
}

async function check(open, types, run) {
  const property = fc.asyncProperty(scenario(types), async (given) => {
    const data = dataOf(given);
    const container = await open(htmlOf(given.specs), data);
    try {
      await run(new Trial(container, given.specs, structuredClone(data)), given.acts, data);
    } finally {
      container.remove();
    }
  });
  await fc.assert(property, { seed: 20261221, numRuns: 100 });
}

describe('a random page', () => {
  it('saves in a panel what was shown, and leaves the rest identical', () =>
    check(openPanel, [...EDITS, 'apply', 'cancel'], async (trial, acts, data) => {
      const { unseen } = data;
      for (const act of [...acts, ['apply']]) {
        if (act[0] === 'cancel') {
          trial.container.cancel();
          trial.shown = structuredClone(trial.stored);
        } else if (act[0] === 'apply') {
          const result = trial.outcome(false);
          expect(await trial.container.apply()).to.equal(result !== undefined);
          trial.stored = result ?? trial.stored;
        } else await trial.act(act);
        trial.expectShown();
        expect(data).to.deep.equal(trial.stored);
      }
      expect(data.unseen).to.equal(unseen);
    }));

  it('gives a wizard what was shown and enabled, and never changes its data', () =>
    check(openSteps, [...EDITS, 'next'], async (trial, acts, data) => {
      const wizard = trial.container;
      for (const act of acts) {
        if (act[0] === 'next') {
          const result = trial.outcome(true);
          expect(await wizard.next()).to.equal(result !== undefined);
          if (result) await wizard.back();
        } else await trial.act(act);
        trial.expectShown();
      }
      const result = trial.outcome(true);
      const events = record(wizard, 'pw-finish');
      if (await wizard.next()) await wizard.finish();
      expect(events[0]?.values).to.deep.equal(result);
      expect(data).to.deep.equal(trial.stored);
    }));
});
