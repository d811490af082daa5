import { expect } from 'chai';
import '../../components/define.ts';
import {
  alerts,
  buttonOf,
  click,
  expectAccessible,
  field,
  fill,
  focused,
  frame,
  mount,
  press,
  record,
  until,
  visible,
} from '../support/dom.js';
import { input, lazy, page, spyPage } from '../support/pages.js';

const PANEL = `<mdd-panel>${page('a', lazy(input('x', 'required')), 'help-id="topic"')}${page('b')}</mdd-panel>`;

async function open(content = PANEL, attributes = '', data = { x: 'old' }) {
  const box = mount(
    `<div><button>Open</button><panel-dialog ${attributes}>${content}</panel-dialog></div>`,
  );
  const [opener, dialog] = box.children;
  (dialog.querySelector(':scope > mdd-panel') ?? dialog).data = data;
  opener.focus();
  const result = dialog.show();
  await frame();
  return { opener, dialog, result, data };
}

const isAsking = (dialog) => visible(dialog, '[role=alertdialog]').length > 0;

describe('<panel-dialog>', () => {
  it('builds nothing until it is shown, and must be in the document', async () => {
    const dialog = mount(`<panel-dialog>${PANEL}</panel-dialog>`);
    await frame();
    expect(dialog.querySelector('input')).to.equal(null);
    expect(() => document.createElement('panel-dialog').show()).to.throw('to the document');
  });

  it('resolves to the values on OK, and gives the focus back', async () => {
    const { opener, dialog, result } = await open();
    const events = [dialog, dialog.firstChild].map((target) => record(target, 'pw-apply'));
    expect([dialog.show(), focused().type]).to.have.ordered.members([result, 'search']);
    await fill(field(dialog, 'x'), 'new');
    await expectAccessible(dialog);
    await click(buttonOf(dialog, 'OK'));
    expect(await result).to.deep.equal({ x: 'new' });
    expect([dialog.open, focused()]).to.have.ordered.members([false, opener]);
    expect(events.flat().map(({ values }) => values)).to.deep.equal([{ x: 'new' }, { x: 'new' }]);
  });

  it('stays open on Apply, and a later Cancel keeps what was applied', async () => {
    const { dialog, result, data } = await open();
    await fill(field(dialog, 'x'), 'new');
    await click(buttonOf(dialog, 'Apply'));
    await until(() => data.x === 'new');
    await click(buttonOf(dialog, 'Cancel'));
    expect([await result, data.x]).to.deep.equal([undefined, 'new']);
  });

  it('stays open for an invalid page or a failed save', async () => {
    const { dialog } = await open();
    await fill(field(dialog, 'x'), '');
    await click(buttonOf(dialog, 'OK'));
    await until(() => focused().name === 'x');
    dialog.firstChild.addEventListener('pw-apply', (event) =>
      event.waitUntil(Promise.reject(new Error('Offline'))),
    );
    await fill(field(dialog, 'x'), 'new');
    await press('Enter');
    await until(() => alerts(dialog).includes('Offline'));
    expect([dialog.open, dialog.dirty]).to.deep.equal([true, true]);
  });

  it('asks before discarding edits, however often Escape is pressed', async () => {
    const { dialog, result } = await open();
    await fill(field(dialog, 'x'), 'new');
    for (const asking of [true, false, true, false, true]) {
      await press('Escape');
      expect([dialog.open, isAsking(dialog)]).to.deep.equal([true, asking]);
    }
    await expectAccessible(dialog);
    await click(buttonOf(dialog, 'Keep editing'));
    await click(buttonOf(dialog, 'Cancel'));
    await click(buttonOf(dialog, 'Discard'));
    expect(await result).to.equal(undefined);
    dialog.show();
    expect((await field(dialog, 'x')).value).to.equal('old');
  });

  it('asks after a button was pressed on a page that stores only on exit', async () => {
    const { dialog } = await open(
      page('a', '', `element="${spyPage('a', [], { html: '<button>Add</button>' })}"`),
    );
    await click(buttonOf(dialog, 'Add'));
    await press('Escape');
    expect(isAsking(dialog)).to.equal(true);
  });

  it('closes a dialog that stands in a page which is no longer shown', async () => {
    const { dialog } = await open(
      `<mdd-panel>${page('a', '<panel-dialog></panel-dialog>')}${page('b')}</mdd-panel>`,
    );
    const inner = dialog.querySelector('panel-dialog');
    inner.show();
    await dialog.firstChild.select('b');
    expect(inner.open).to.equal(false);
    await dialog.firstChild.select('a');
    inner.show();
    dialog.cancel();
    expect(inner.open).to.equal(false);
  });

  it('lets Escape clear the search before it closes', async () => {
    const { dialog, result } = await open();
    await press('b', 'Escape');
    expect([dialog.open, dialog.firstChild.query]).to.deep.equal([true, '']);
    await press('Escape');
    expect(await result).to.equal(undefined);
  });

  it('reports the help id of the page in the panel', async () => {
    const { dialog } = await open();
    const events = record(dialog, 'pw-help');
    await click(buttonOf(dialog, 'Help'));
    expect(events.map(({ helpId }) => helpId)).to.deep.equal(['topic']);
  });

  const singles = {
    'bare fields': input('x'),
    'a template': lazy(input('x')),
    'a <panel-page>': page('Rename', input('x')),
  };
  for (const [kind, content] of Object.entries(singles)) {
    it(`hosts ${kind} as a single page, where Enter is OK`, async () => {
      const { result } = await open(content);
      expect(focused().value).to.equal('old');
      await fill(focused(), 'new');
      await press('Enter');
      expect(await result).to.deep.equal({ x: 'new' });
    });
  }

  it('hosts a descriptor, whose page can disable OK', async () => {
    const hooks = { onEntry: (context) => (context.dialogCallbacks.okEnabled = false) };
    const dialog = mount('<panel-dialog></panel-dialog>');
    dialog.page = { label: 'Licence', create: spyPage('a', [], hooks) };
    const result = dialog.show();
    const ok = await buttonOf(dialog, 'OK');
    await until(() => ok.ariaDisabled === 'true');
    await click(ok);
    expect([await dialog.accept(), dialog.open]).to.deep.equal([false, true]);
    hooks.context.dialogCallbacks.okEnabled = true;
    await click(ok);
    expect(await result).to.deep.equal({});
  });

  it('edits the outer draft when it is opened from a page, and has a Cancel of its own', async () => {
    const { dialog, data } = await open(
      `<mdd-panel>${page('a', `${input('x')}<panel-dialog>${input('x')}</panel-dialog>`)}</mdd-panel>`,
    );
    const inner = dialog.querySelector('panel-dialog');
    const outerField = await field(dialog, 'x');
    inner.show();
    await press('Escape');
    expect([inner.open, dialog.open]).to.deep.equal([false, true]);
    const result = inner.show();
    await fill(field(inner, 'x'), 'inner');
    expect(outerField.value).to.equal('old');
    await press('Enter');
    await result;
    expect([outerField.value, data.x, dialog.open, dialog.dirty]).to.deep.equal([
      'inner',
      'old',
      true,
      true,
    ]);
  });

  it('exits and enters pages with the focus when it is modeless', async () => {
    const log = [];
    const { opener, dialog } = await open(
      page('a', input('x'), `element="${spyPage('a', log)}"`),
      'modeless',
    );
    await click(buttonOf(dialog, 'Help'));
    await click(opener);
    await until(() => log.length === 3);
    await click(field(dialog, 'x'));
    await until(() => log.length === 4);
    expect(log).to.deep.equal(['a built', 'a entry focus', 'a exit focus', 'a entry focus']);
  });

  it('stays open when moved, and resolves as cancelled when removed', async () => {
    const { opener, dialog, result } = await open();
    await fill(field(dialog, 'x'), 'new');
    opener.before(dialog);
    await frame();
    expect([
      dialog.dirty,
      dialog.shadowRoot.querySelector(':modal') !== null,
      isAsking(dialog),
    ]).to.deep.equal([true, true, false]);
    dialog.remove();
    expect(await result).to.equal(undefined);
  });
});
