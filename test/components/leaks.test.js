// In a file of its own: the browser holds on to whatever the real mouse or keyboard last touched.
import { sendMouse } from '@web/test-runner-commands';
import { expect } from 'chai';
import '../../components/define.ts';
import { BasicDocument, Namespace } from '../../index.ts';
import { frame, mount, send, uniqueTag } from '../support/dom.js';
import { input, lazy, page } from '../support/pages.js';

const PAGES = page('a', lazy(input('x'))) + page('b', '', `element="${uniqueTag()}"`);

const shared = new BasicDocument('let text;');

async function survivorsOf(references) {
  await send('allowCollecting');
  const count = () => references.filter((reference) => reference.deref()).length;
  for (let round = 0; round < 20 && count() > 0; round++) {
    await frame();
    // On a busy machine frames overtake the timers that are due, each of which holds its element.
    await new Promise((resolve) => setTimeout(resolve));
    // From a task of its own: with a stack to scan, the collector keeps whatever looks used.
    await window.gc({ type: 'major', execution: 'async' });
  }
  return count();
}

describe('a removed element', () => {
  before(() => sendMouse({ type: 'move', position: [innerWidth - 1, innerHeight - 1] }));

  for (const tag of [
    'mdd-panel',
    'tabbed-panel',
    'fsm-wizard',
    'panel-dialog',
    'namespace-scope',
    'basic-editor-pane',
    'audit-profile-panel',
  ]) {
    it(`<${tag}> can be collected, though the scope above it lives on`, async () => {
      const outer = mount('<namespace-scope></namespace-scope>');
      outer.scope = new Namespace({ x: 1 });
      const use = async () => {
        outer.innerHTML = `<${tag} data="{}">${PAGES}</${tag}>`;
        const element = outer.firstChild;
        if ('document' in element) Object.assign(element, { document: shared, filename: 'a.js' });
        await frame();
        if ('pages' in element) await element.select('b');
        await frame();
        element.remove();
        return new WeakRef(element);
      };
      expect(await survivorsOf([await use()])).to.equal(0);
    });
  }

  it('leaves none of 200 editors behind, though their document lives on', async () => {
    const outer = mount('<div></div>');
    const use = async () => {
      outer.innerHTML = '<basic-editor-pane filename="a.js"></basic-editor-pane>'.repeat(200);
      for (const editor of outer.children) editor.document = shared;
      await frame();
      const references = [...outer.children].map((editor) => new WeakRef(editor));
      outer.replaceChildren();
      return references;
    };
    expect(await survivorsOf(await use())).to.equal(0);
  });
});
