import { expect } from 'chai';
import '../../../components/define.ts';
import { click, field, fill, focused, frame, isVisible, mount, until } from '../../support/dom.js';
import { saved } from '../../support/forms.js';
import { input, lazy, page } from '../../support/pages.js';

const tick = (name, attributes = '') => input(name, `type="checkbox" ${attributes}`);
const shownIf = (condition, content) => `<div data-pw-shown-if="${condition}">${content}</div>`;
const USER = shownIf('signIn', input('user', 'required'));
const PROXY = tick('proxy') + shownIf('proxy', tick('signIn'));

async function open(pages, data) {
  const panel = mount(`<tabbed-panel>${pages}</tabbed-panel>`, (each) => (each.data = data));
  await frame();
  return panel;
}

async function goTo(panel, name) {
  expect(await panel.select(name), `to ${name}`).to.equal(true);
  await frame();
}

const shows = (panel, name) => isVisible(panel.querySelector(`input[name="${name}"]`));

/** The ways in which the other page may stand. Each opens on the page `own`. */
const OTHERS = {
  'has not been opened': (own, other, data) => open(page('own', own) + page('other', other), data),
  'is a template': (own, other, data) => open(page('own', own) + page('other', lazy(other)), data),
  'has been left': async (own, other, data) => {
    const panel = await open(page('other', other) + page('own', own), data);
    await goTo(panel, 'own');
    return panel;
  },
  'is in a nested panel': (own, other, data) =>
    open(
      page('own', own) + page('other', `<tabbed-panel>${page('inner', other)}</tabbed-panel>`),
      data,
    ),
  'is outside its own nested panel': (own, other, data) =>
    open(
      page('own', `<tabbed-panel>${page('inner', own)}</tabbed-panel>`) + page('other', other),
      data,
    ),
};

for (const [way, openWith] of Object.entries(OTHERS)) {
  describe(`a condition whose key has its field on a page that ${way}`, () => {
    it('fails while that field is hidden, and stops no Apply', async () => {
      const panel = await openWith(input('note') + USER, PROXY, { proxy: false, signIn: true });
      expect(shows(panel, 'user')).to.equal(false);
      await fill(await field(panel, 'note'), 'x');
      expect(await saved(panel)).to.deep.equal({ proxy: false, signIn: true, note: 'x' });
    });

    it('holds while that field is shown', async () => {
      const panel = await openWith(USER, PROXY, { proxy: true, signIn: true });
      expect(shows(panel, 'user')).to.equal(true);
    });

    it('holds while another field of the key is left', async () => {
      const panel = await openWith(USER, PROXY + shownIf('!proxy', tick('signIn')), {
        signIn: true,
      });
      expect(shows(panel, 'user')).to.equal(true);
    });

    it('follows a chain that comes back to its own page', async () => {
      const panel = await openWith(tick('proxy') + USER, shownIf('proxy', tick('signIn')), {
        signIn: true,
      });
      expect(shows(panel, 'user')).to.equal(false);
      await click(await field(panel, 'proxy'));
      expect(shows(panel, 'user')).to.equal(true);
      await click(await field(panel, 'proxy'));
      expect(shows(panel, 'user')).to.equal(false);
    });

    it('goes by the values alone in a circle', async () => {
      const panel = await openWith(shownIf('!b', tick('a')), shownIf('!a', tick('b')), { a: true });
      expect(shows(panel, 'a')).to.equal(true);
    });

    it('goes by what that field shows while the key has no value', async () => {
      const radio = (value, more = '') => input('mode', `type="radio" value="${value}" ${more}`);
      const panel = await openWith(
        USER + shownIf('mode=manual', input('host')) + shownIf('mode=auto', input('script')),
        tick('signIn', 'checked') + radio('auto') + radio('manual', 'checked'),
        {},
      );
      const names = ['user', 'host', 'script'];
      expect(names.map((name) => shows(panel, name))).to.deep.equal([true, true, false]);
      await fill(await field(panel, 'user'), 'pat');
      expect(await saved(panel)).to.deep.equal({ signIn: true, mode: 'manual', user: 'pat' });
    });
  });
}

describe('a condition whose key has its field on another page', () => {
  it('finds that field through the scope of its page', async () => {
    const panel = await open(
      page('own', shownIf('net.signIn', input('user')) + shownIf('signIn', input('token'))) +
        page('other', PROXY, 'scope="net"'),
      { signIn: true, net: { signIn: true } },
    );
    expect([shows(panel, 'user'), shows(panel, 'token')]).to.deep.equal([false, true]);
  });

  for (const isVisited of [false, true]) {
    it(`fails while a nested panel around that field is hidden, ${isVisited ? 'after' : 'before'} a visit`, async () => {
      const inner = `<tabbed-panel>${page('inner', tick('signIn'))}</tabbed-panel>`;
      const panel = await open(page('own', USER) + page('other', shownIf('proxy', inner)), {
        signIn: true,
      });
      if (isVisited) for (const name of ['other', 'own']) await goTo(panel, name);
      expect(shows(panel, 'user')).to.equal(false);
    });

    it(`stops Apply at a required field that the chain has brought in, ${isVisited ? 'after' : 'before'} a visit`, async () => {
      const data = { proxy: false, signIn: true };
      const panel = await open(page('first', PROXY) + page('second', USER), data);
      if (isVisited) for (const name of ['second', 'first']) await goTo(panel, name);
      await click(await field(panel, 'proxy'));
      expect(await panel.apply()).to.equal(false);
      await until(() => focused().name === 'user');
      await fill(focused(), 'pat');
      expect(await saved(panel)).to.deep.equal({ proxy: true, signIn: true, user: 'pat' });
    });
  }

  for (const [where, content, rest] of [
    ['a row', `<field-list name="servers">${lazy(USER)}</field-list>`, { servers: [{ url: 'a' }] }],
    ['a named fieldset', `<fieldset name="account">${USER}</fieldset>`, {}],
  ]) {
    it(`stops Apply at a required field in ${where} of a page that has not been built`, async () => {
      const pages = page('first', tick('signIn')) + page('second', lazy(content));
      const panel = await open(pages, { signIn: false, ...rest });
      await click(await field(panel, 'signIn'));
      expect(await panel.apply()).to.equal(false);
      await until(() => focused().name === 'user');
    });
  }

  it('shows the required field that a default has brought in, when Apply stops there', async () => {
    const panel = await open(page('first', tick('signIn', 'checked')) + page('second', USER), {});
    expect(await panel.apply()).to.equal(false);
    await frame();
    expect(shows(panel, 'user')).to.equal(true);
    await fill(await field(panel, 'user'), 'pat');
    expect(await saved(panel)).to.deep.equal({ signIn: true, user: 'pat' });
  });
});
