import { sendKeys, sendMouse } from '@web/test-runner-commands';
import { expect } from 'chai';
import '../../components/define.ts';
import { demo, openPanel as openAudit, useAnalyzer } from '../support/audit.js';
import { isAsking } from '../support/dialogs.js';
import {
  alerts,
  buttonOf,
  field,
  fill,
  frame,
  mount,
  press,
  until,
  visible,
} from '../support/dom.js';
import { drawnLines, linesInView, locate, numbered, openEditor } from '../support/editors.js';
import { KINDS, saved, valuesOf } from '../support/forms.js';
import { input, lazy, page } from '../support/pages.js';

/** The body of an iframe that covers the window, so that both count points alike. */
async function openFrame() {
  const style = 'position: fixed; inset: 0; width: 100%; height: 100%; border: 0; z-index: 1';
  const iframe = mount(`<iframe style="${style}" srcdoc="<p>Other</p>"></iframe>`);
  await new Promise((resolve) => iframe.addEventListener('load', resolve));
  return iframe.contentDocument.body;
}

/** Moves `element` back and removes the iframe. */
function bringBack(element) {
  const { frameElement } = element.ownerDocument.defaultView;
  mount('<div></div>').append(element);
  frameElement.remove();
}

async function clickOn(element) {
  const { x, y, width, height } = (await element).getBoundingClientRect();
  const position = [Math.round(x + width / 2), Math.round(y + height / 2)];
  await sendMouse({ type: 'click', position });
}

const isStyled = (element) => getComputedStyle(element).boxSizing === 'border-box';

describe('in another window', () => {
  useAnalyzer(demo);

  it('the editor keeps its styles, and takes clicks, drags, keys and a new size', async () => {
    const editor = await openEditor(`const a = 1;\n${numbered(99)}`, 'filename="a.js"');
    const colour = () => getComputedStyle(locate(editor, 'const').element).color;
    await until(() => colour() !== getComputedStyle(editor).color);
    const keyword = colour();
    (await openFrame()).append(editor);
    await frame();
    expect([editor.offsetHeight, colour()]).to.deep.equal([320, keyword]);
    await sendMouse({ type: 'move', position: locate(editor, 'line 2').position });
    await sendMouse({ type: 'down' });
    await sendMouse({ type: 'move', position: locate(editor, 'line 3').position });
    await sendMouse({ type: 'up' });
    expect(editor.selectedText).to.equal('line 2 of the text\n');
    await press('Control+x', 'ArrowDown', 'Control+v', 'x');
    expect(editor.value).to.include('line 3 of the text\nline 2 of the text\nxline 4');
    editor.style.height = '900px';
    await until(() => linesInView(editor).length > 40);

    bringBack(editor);
    await frame();
    expect([editor.offsetHeight, colour()]).to.deep.equal([900, keyword]);
    await sendMouse({ type: 'click', position: locate(editor, 'const').position });
    await press('y');
    expect(editor.value.slice(0, 6)).to.equal('yconst');
  });

  it('an editor is drawn that was never in the first', async () => {
    const editor = Object.assign(document.createElement('basic-editor-pane'), { value: 'a\nb' });
    (await openFrame()).append(editor);
    await frame();
    expect([editor.offsetHeight, drawnLines(editor).length]).to.deep.equal([320, 2]);
  });

  for (const [kind, open] of Object.entries(KINDS)) {
    it(`a ${kind} loads, edits and saves its fields and lists, there and back`, async () => {
      const list = `<field-list name="tags">${lazy('<input name="." aria-label="Tag">')}</field-list>`;
      const container = await open(`<p></p>${input('x')}${list}`, { x: 'a', y: 'b', tags: [] });
      (await openFrame()).append(container);
      // This field is made by the other window, and so is of its classes.
      container.querySelector('p').innerHTML = input('y');
      await until(() => valuesOf(container).join() === 'b,a');
      expect([container, container.querySelector('field-list')].every(isStyled)).to.equal(true);
      await clickOn(field(container, 'y'));
      await press('End', '1');
      await clickOn(buttonOf(container, 'Add'));
      await press('t');
      if (kind === 'panel')
        expect(await saved(container)).to.deep.equal({ x: 'a', y: 'b1', tags: ['t'] });

      bringBack(container);
      await frame();
      await fill(field(container, 'x'), 'c');
      expect(isStyled(container)).to.equal(true);
      expect(await saved(container)).to.deep.equal({ x: 'c', y: 'b1', tags: ['t'] });
    });
  }

  it("a listener of that window's own stops Apply by throwing", async () => {
    const panel = await KINDS.panel(input('x'), { x: 'old' });
    (await openFrame()).append(panel);
    const other = panel.ownerDocument.defaultView;
    other.onerror = () => true;
    panel.addEventListener('pw-apply', other.eval('() => { throw new Error("Disk full"); }'));
    await clickOn(field(panel, 'x'));
    await press('End', '!');
    expect([await panel.apply(), panel.dirty]).to.deep.equal([false, true]);
    await until(() => alerts(panel).includes('Disk full'));
  });

  it('a tree panel builds a page that is first opened there', async () => {
    const html = `<mdd-panel with-buttons>${page('a')}${page('b', lazy(input('x')))}</mdd-panel>`;
    const panel = mount(html, (element) => (element.data = { x: 'old' }));
    (await openFrame()).append(panel);
    await clickOn(until(() => visible(panel, '.row')[1]));
    await clickOn(field(panel, 'x'));
    await press('End', '!');
    await clickOn(buttonOf(panel, 'Apply'));
    await until(() => !panel.dirty);
    expect(panel.values).to.deep.equal({ x: 'old!' });
  });

  for (const attribute of ['', 'without-top-layer']) {
    it(`a dialog ${attribute} takes the focus, Escape and Enter`, async () => {
      const dialog = mount(`<panel-dialog ${attribute}>${input('x')}</panel-dialog>`);
      const body = await openFrame();
      body.append(dialog);
      await clickOn(body.firstElementChild);
      dialog.data = { x: 'old' };
      const show = async () => {
        const result = dialog.show();
        await until(() => body.ownerDocument.activeElement.name === 'x');
        return { result };
      };
      await show();
      expect(body.firstElementChild.inert).to.equal(attribute !== '');
      await press('Escape');
      await until(() => !dialog.open && !isAsking(dialog));
      const { result } = await show();
      await press('End', '!', 'Enter');
      expect(await result).to.deep.equal({ x: 'old!' });
    });
  }

  it('the audit panel keeps its styles, and searches', async () => {
    const panel = await openAudit();
    (await openFrame()).append(panel);
    await until(() => visible(panel, '.row').length > 0);
    expect(isStyled(panel)).to.equal(true);
    await clickOn(visible(panel, '[part=search]')[0]);
    await sendKeys({ type: 'zzz' });
    await until(() => visible(panel, '.row').length === 0);
  });
});
