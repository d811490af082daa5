import { expect } from 'chai';
import '../../../components/define.ts';
import { Profile, writeProfile } from '../../../index.ts';
import {
  demo,
  listOf,
  menuButtonOf,
  namesIn,
  openPanel,
  promptOf,
  shows,
  useAnalyzer,
} from '../../support/audit.js';
import {
  alerts,
  click,
  expectAccessible,
  focused,
  labelled,
  mount,
  press,
  textOf,
  until,
  visible,
} from '../../support/dom.js';

const isOpen = (panel) => visible(panel, '[role=menu]').length > 0;
const isClosedOnButton = (panel) =>
  until(() => {
    const button = menuButtonOf(panel);
    return !isOpen(panel) && focused() === button && button.ariaExpanded === 'false';
  });

/** Returns whether the panel took the event. */
function drag(panel, type, ...files) {
  const dataTransfer = new DataTransfer();
  for (const file of files) dataTransfer.items.add(file);
  const event = new Event(type, { bubbles: true, cancelable: true, composed: true });
  return !listOf(panel).dispatchEvent(Object.assign(event, { dataTransfer }));
}

describe("the profile panel's toolbar", () => {
  useAnalyzer(demo);

  for (const dir of ['ltr', 'rtl']) {
    it(`is one row at 300 px, and its menu ends at its button (${dir})`, async () => {
      const html = `<audit-profile-panel dir="${dir}" style="width: 300px"></audit-profile-panel>`;
      const panel = await openPanel(undefined, html);
      panel.profile = new Profile('audit', 'A long name '.repeat(10));
      await shows(panel, 'A long name '.repeat(10).trim());
      const frame = panel.getBoundingClientRect();
      const boxes = visible(panel, '.toolbar :is(select, button)').map((each) =>
        each.getBoundingClientRect(),
      );
      const fits = ({ top, left, right }) =>
        top < boxes[0].bottom && left > frame.left && right < frame.right;
      expect(boxes.map(fits)).to.deep.equal([true, true, true]);
      await click(menuButtonOf(panel));
      const end = dir === 'ltr' ? 'right' : 'left';
      expect(visible(panel, '[role=menu]')[0].getBoundingClientRect()[end]).to.be.closeTo(
        boxes[2][end],
        1,
      );
    });
  }

  it('has a menu that works by keys, and skips an item that the page hides', async () => {
    mount('<style>audit-profile-panel::part(revert-button) { display: none }</style>');
    const panel = await openPanel();
    menuButtonOf(panel).focus();
    const visited = [];
    for (const key of ['ArrowUp', 'ArrowDown', 'ArrowDown', 'End', 'e', 'Home']) {
      await press(key);
      visited.push(textOf(focused()));
    }
    expect(visited.join()).to.equal('Compare…,Save As…,Parent…,Compare…,Export…,Save As…');
    expect(menuButtonOf(panel).ariaExpanded).to.equal('true');
    await expectAccessible(panel);
    await press('r', 'Enter');
    expect([isOpen(panel), visible(panel, '#prompt').length]).to.deep.equal([true, 0]);
    await press('Home', 'Enter');
    await promptOf(panel, 'Save profile as');
    await press('Escape');
    await isClosedOnButton(panel);
    await press(' ', 'Shift+Tab');
    expect([isOpen(panel), textOf(focused())]).to.deep.equal([false, 'Save']);
  });

  it('closes the menu by a second click, and by a click elsewhere', async () => {
    const panel = await openPanel();
    await click(menuButtonOf(panel));
    await click(menuButtonOf(panel));
    await isClosedOnButton(panel);
    await click(menuButtonOf(panel));
    expect(isOpen(panel)).to.equal(true);
    await click(visible(panel, '[part=search]')[0]);
    await until(() => !isOpen(panel) && menuButtonOf(panel).ariaExpanded === 'false');
  });

  it('closes only the menu on Escape in a <panel-dialog>', async () => {
    const dialog = mount(`<panel-dialog heading="Preferences"><mdd-panel><panel-page label="Audit">
      <audit-profile-panel></audit-profile-panel></panel-page></mdd-panel></panel-dialog>`);
    const panel = dialog.querySelector('audit-profile-panel');
    const closed = dialog.show();
    await until(() => panel.profile && visible(panel, '.row').length > 0);
    await click(menuButtonOf(panel));
    await press('Escape');
    await isClosedOnButton(panel);
    await press('ArrowDown');
    expect(isOpen(panel)).to.equal(true);
    await press('Escape', 'Escape');
    await closed;
  });

  it('imports one dropped file, unless profiles are not managed', async () => {
    const panel = await openPanel();
    const file = new File([writeProfile(new Profile('audit', 'Dropped'))], 'a.json');
    panel.withoutManagement = true;
    expect([drag(panel, 'dragover', file), drag(panel, 'drop', file)]).to.deep.equal([
      false,
      false,
    ]);
    panel.withoutManagement = false;
    expect([drag(panel, 'dragover'), drag(panel, 'dragover', file)]).to.deep.equal([false, true]);
    await labelled(panel, '.drop', 'Drop the file to import it');
    drag(panel, 'drop', file, new File([''], 'b.json'));
    await until(() => alerts(panel).includes('one file at a time'));
    drag(panel, 'drop', file);
    await shows(panel, 'Dropped');
    await until(() => !panel.shadowRoot.querySelector('[inert], .drop'));
    expect(await namesIn(panel.repository)).to.deep.equal(['Dropped']);
  });
});
