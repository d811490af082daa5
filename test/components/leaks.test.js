// In a file of its own: the browser holds on to whatever the real mouse or keyboard last touched.
import { sendMouse } from '@web/test-runner-commands';
import { expect } from 'chai';
import '../../components/define.ts';
import { BasicDocument, Namespace } from '../../index.ts';
import { frame, mount, uniqueTag } from '../support/dom.js';
import { input, lazy, page } from '../support/pages.js';

const PAGES = page('a', lazy(input('x'))) + page('b', '', `element="${uniqueTag()}"`);

const shared = new BasicDocument('let text;');

describe('a removed element', () => {
  before(() => sendMouse({ type: 'move', position: [innerWidth - 1, innerHeight - 1] }));

  for (const tag of [
    'mdd-panel',
    'tabbed-panel',
    'fsm-wizard',
    'panel-dialog',
    'namespace-scope',
    'basic-editor-pane',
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
      const reference = await use();
      for (let round = 0; round < 20 && reference.deref(); round++) {
        await frame();
        // From a task of its own: with a stack to scan, the collector keeps whatever looks used.
        await window.gc({ type: 'major', execution: 'async' });
      }
      expect(reference.deref() === undefined).to.equal(true);
    });
  }
});
