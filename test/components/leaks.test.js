// In a file of its own: the browser holds on to whatever a real click or key last touched.
import { expect } from 'chai';
import '../../components/define.ts';
import { Namespace } from '../../index.ts';
import { frame, mount, uniqueTag, until } from '../support/dom.js';
import { input, lazy, page } from '../support/pages.js';

const PAGES = page('a', lazy(input('x'))) + page('b', '', `element="${uniqueTag()}"`);

describe('a removed element', () => {
  for (const tag of [
    'mdd-panel',
    'tabbed-panel',
    'fsm-wizard',
    'panel-dialog',
    'namespace-scope',
  ]) {
    it(`<${tag}> can be collected, though the scope above it lives on`, async () => {
      const outer = mount('<namespace-scope></namespace-scope>');
      outer.scope = new Namespace({ x: 1 });
      const use = async () => {
        outer.innerHTML = `<${tag} data="{}">${PAGES}</${tag}>`;
        const element = outer.firstChild;
        await frame();
        await element.select?.('b');
        await frame();
        element.remove();
        return new WeakRef(element);
      };
      const reference = await use();
      await until(() => (window.gc(), !reference.deref()));
      expect(outer.scope.get('x')).to.equal(1);
    });
  }
});
