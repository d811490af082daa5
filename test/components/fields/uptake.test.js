// Fields that do not take the value that the kit gives them, in no particular framework.
import { expect } from 'chai';
import '../../../components/define.ts';
import { alerts, click, defineTag, field, fill, frame, record, until } from '../../support/dom.js';
import { openPanel, saved } from '../../support/forms.js';
import { input } from '../../support/pages.js';

/** `prepare` gets the page before the kit has seen its fields. */
async function open(html, data, prepare = () => {}) {
  const panel = await openPanel('', data);
  const errors = record(panel, 'pw-error');
  panel.firstElementChild.innerHTML = html;
  prepare(panel.firstElementChild);
  await frame();
  const alarms = () => errors.map(({ error }) => /"(.*?)"/.exec(error.message)[1]);
  return { panel, alarms };
}

const SLIDER = `<div><span role="slider" aria-valuenow="0">Slide</span><input type="hidden" name="x" value="0"></div>`;

const stubborn = defineTag(
  class extends HTMLElement {
    static formAssociated = true;
    get value() {
      return 'own';
    }
    set value(_) {}
  },
);

describe('a field that does not take its value', () => {
  it('is found by the control that it carries the value for', async () => {
    const { panel, alarms } = await open(SLIDER, { x: 70 });
    const slider = panel.querySelector('span');
    slider.onclick = () => (slider.nextSibling.value = ++slider.ariaValueNow);
    await click(slider);
    await until(() => alerts(panel).includes('useField'));
    expect([await saved(panel), alarms()]).to.deep.equal([{ x: 70 }, ['x']]);
  });

  it('is found when a script puts its own value back each time', async () => {
    const { panel, alarms } = await open(input('x'), { x: 'stored' }, (page) =>
      page.addEventListener('change', ({ target, isTrusted }) => isTrusted || (target.value = '')),
    );
    await until(() => alarms().length);
    await fill(field(panel, 'x'), 'typed');
    expect(await saved(panel)).to.deep.equal({ x: 'stored' });
  });

  it('is no longer shown once it has left the page', async () => {
    const { panel } = await open(`<${stubborn} name="x"></${stubborn}>`, { x: 'stored' });
    await until(() => alerts(panel).includes('useField'));
    panel.firstElementChild.replaceChildren();
    await until(() => alerts(panel) === '');
  });

  it('is not one that follows, clamps, tidies, starts late or waits for its options', async () => {
    const html = `${SLIDER}${input('range', 'type="range" value="100"')}${input('tidy')}
      ${input('late')}<select name="loading"></select><input type="hidden" name="id">
      <${stubborn} name="last"></${stubborn}>`;
    const data = { x: 70, range: 500, tidy: 'abc', late: 'l', loading: 'b', id: 7, last: 'z' };
    const { panel, alarms } = await open(html, { ...data }, (page) => {
      const on = (name, listener, options) =>
        page.querySelector(`[name=${name}]`).addEventListener('change', listener, options);
      on('x', ({ target }) => (target.previousSibling.ariaValueNow = target.value));
      on('tidy', ({ target }) => (target.value = target.value.toUpperCase()));
      on('late', ({ target }) => queueMicrotask(() => (target.value = '')), { once: true });
    });
    // All are judged together, so the last one's alarm is the last chance for another.
    await until(() => alarms().length);
    expect([alarms(), (await field(panel, 'late')).value]).to.deep.equal([['last'], 'l']);
    expect(await saved(panel)).to.deep.equal(data);
  });
});
