import { expect } from 'chai';
import '../../components/define.ts';
import { ExtensionHost } from '../../index.ts';
import { focused, mount, press, record, textOf, until, visible } from '../support/dom.js';

const nameOf = (control) => control.ariaLabel ?? textOf(control.labels?.[0] ?? control);

/** Tabs to a control, forwards or else backwards, and presses the space bar on it. */
async function use(name) {
  const isIt = (control) => nameOf(control).startsWith(name) && control.ariaDisabled !== 'true';
  const control = await until(() => visible(document.body, 'button, input').find(isIt));
  for (const key of [...Array(12).fill('Tab'), ...Array(12).fill('Shift+Tab')]) {
    if (focused() === control) return press(' ');
    await press(key);
  }
  expect.fail(`The keyboard does not reach "${name}".`);
}

describe('<update-center-wizard>', () => {
  it('installs by keyboard alone, and what it stored runs in the next host', async () => {
    const options = { id: crypto.randomUUID(), version: '1.0', centers: ['/updates/center.xml'] };
    const host = new ExtensionHost(options);
    const dialog = mount(
      '<panel-dialog><update-center-wizard></update-center-wizard></panel-dialog>',
    );
    const wizard = Object.assign(dialog.firstChild, { host });
    const finishes = record(wizard, 'pw-finish');
    const next = async (step) => (await use('Next'), until(() => wizard.current === step));
    void dialog.show();
    await until(() => wizard.current);
    await next('updates');
    await use('user');
    await next('agreements');
    await use('I accept');
    await next('summary');
    expect(globalThis.ran).to.equal(undefined);
    await use('Finish');
    await until(() => finishes.length && !dialog.open);

    const later = new ExtensionHost(options);
    await later.start();
    for (const { pages } of [host, later])
      expect(pages.map(({ label }) => label)).to.deep.equal(['base 1.0', 'Hello']);
  });
});
