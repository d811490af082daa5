import { sendKeys } from '@web/test-runner-commands';
import { expect } from 'chai';
import '../../../components/define.ts';
import { Profile, registerAnalyzer, setMessages } from '../../../index.ts';
import {
  answer,
  command,
  controlOf,
  demo,
  listOf,
  menuButtonOf,
  openPanel,
  promptOf,
  rowOf,
  rowsOf,
  shows,
  tick,
  useAnalyzer,
} from '../../support/audit.js';
import {
  alerts,
  buttonOf,
  click,
  expectAccessible,
  fill,
  frame,
  labelled,
  press,
  record,
  textOf,
  until,
  visible,
} from '../../support/dom.js';

const settingsOf = (panel) => Object.fromEntries(panel.profile.settings);
const checkedOf = (panel) => visible(panel, '.row').map((row) => row.ariaChecked);
const searchOf = (panel) => visible(panel, '[part=search]')[0];

async function enter(control, text) {
  await fill(control, text);
  await press('Tab');
}

describe('<audit-profile-panel>', () => {
  useAnalyzer(demo);

  describe('tree', () => {
    it('shows three states, and ticks by mouse and by Space', async () => {
      const panel = await openPanel();
      expect(rowsOf(panel)).to.deep.equal([
        'Demo',
        'Style',
        'long-line',
        'no-tabs',
        'Notes',
        'no-todo',
      ]);
      expect(checkedOf(panel)).to.deep.equal(['mixed', 'mixed', 'false', 'true', 'true', 'true']);
      const events = record(panel, 'pw-profile-change');
      await tick(panel, 'Style');
      await shows(panel, 'Basic (Modified)');
      expect(settingsOf(panel)).to.deep.equal({ 'long-line': { enabled: true } });
      expect(events.map(({ profile, staged }) => [profile, staged])).to.deep.equal([
        [panel.profile, false],
      ]);
      await press('ArrowDown', ' ');
      await shows(panel, 'Basic');
      await press('Home', ' ', ' ');
      expect(checkedOf(panel)).to.deep.equal(Array(6).fill('false'));
      await expectAccessible(panel);
    });

    it('ticks only the rules that a search shows', async () => {
      const panel = await openPanel();
      await fill(searchOf(panel), 'UNFINISHED');
      expect(rowsOf(panel)).to.deep.equal(['Demo', 'Notes', 'no-todo']);
      await tick(panel, 'Demo');
      expect(settingsOf(panel)).to.deep.equal({ 'no-todo': { enabled: false } });
      await fill(searchOf(panel), 'zebra');
      await labelled(panel, '[role=status]', 'No matches');
      await press('Escape');
      expect(rowsOf(panel)).to.have.length(6);
    });

    it('filters by enabled, changed and severity, and keeps a row that has just been unticked', async () => {
      const panel = await openPanel();
      const toggle = (label) => click(labelled(panel, '[part=filter]', label));
      await toggle('Enabled');
      await tick(panel, 'no-tabs');
      expect(rowsOf(panel)).to.deep.equal(['Demo', 'Style', 'no-tabs', 'Notes', 'no-todo']);
      await toggle('Enabled');
      await toggle('Changed');
      expect(rowsOf(panel)).to.deep.equal(['Demo', 'Style', 'no-tabs']);
      await toggle('Changed');
      visible(panel, '.filters select')[0].focus();
      await sendKeys({ type: 'W' });
      await until(() => rowsOf(panel).join() === 'Demo,Style,long-line,Notes,no-todo');
    });

    it('marks a changed rule, and resets it alone', async () => {
      const panel = await openPanel();
      await tick(panel, 'no-todo');
      await tick(panel, 'no-tabs');
      expect(visible(panel, '[part=changed-mark]')).to.have.length(5);
      await click(buttonOf(panel, 'Reset'));
      expect(settingsOf(panel)).to.deep.equal({ 'no-todo': { enabled: false } });
      expect(visible(panel, '[part=changed-mark]')).to.have.length(3);
    });

    it('draws only the rows in view, and keeps selection, expansion and scroll over a switch', async () => {
      const rules = Array.from({ length: 2000 }, (_, at) => ({ id: `rule-${at}` }));
      const withdraw = registerAnalyzer({ id: 'many', rules, create: demo.create });
      const panel = await openPanel();
      const tree = visible(panel, '.tree')[0];
      await click((await rowOf(panel, 'Style')).querySelector('.twisty'));
      await click(rowOf(panel, 'rule-3'));
      tree.scrollTop = 5000;
      await until(() => !rowsOf(panel).includes('Demo'));
      const before = [rowsOf(panel), tree.scrollTop, tree.scrollHeight];
      listOf(panel).focus();
      await sendKeys({ type: 'S' });
      await shows(panel, 'Strict');
      await frame();
      expect([rowsOf(panel), tree.scrollTop, tree.scrollHeight]).to.deep.equal(before);
      expect(before[0].length).to.be.below(40);
      expect(textOf(visible(panel, '.sheet h2')[0])).to.equal('rule-3');
      withdraw();
      await until(() => rowsOf(panel).length === 4);
    });

    it('shows settings that no analyzer knows, and keeps them through edits', async () => {
      const panel = await openPanel();
      const foreign = { enabled: true, properties: { style: 'unused', fix: null } };
      panel.profile = new Profile('audit', 'Old', { settings: { ['__proto__']: foreign } });
      await click(rowOf(panel, '__proto__'));
      expect(textOf(visible(panel, 'dl')[0])).to.match(/style\s?unused/);
      expect(rowsOf(panel)).to.include('Not known here');
      await tick(panel, 'no-tabs');
      expect(panel.profile.settings.get('__proto__')).to.deep.equal(foreign);
    });
  });

  describe('property sheet', () => {
    async function openSheet() {
      const panel = await openPanel();
      await click(rowOf(panel, 'long-line'));
      return panel;
    }
    const takes = (panel, options) =>
      until(
        () =>
          JSON.stringify(panel.profile.getBean('long-line').options) === JSON.stringify(options),
      );

    it('keeps an explanation as text, and makes no link of a script address', async () => {
      const panel = await openSheet();
      expect(textOf(visible(panel, '[part=explanation]')[0])).to.equal('Finds <b>wide</b> lines.');
      expect(visible(panel, 'a, b')).to.deep.equal([]);
    });

    it('edits numbers, choices, lists and JSON', async () => {
      const panel = await openSheet();
      await enter(controlOf(panel, 'Max'), '100');
      await sendKeys({ type: 'a' });
      await click(buttonOf(panel, 'Add'));
      const item = await controlOf(panel, 'Skip, item 1');
      await until(() => item.matches(':focus'));
      await sendKeys({ type: '^import' });
      await press('Enter');
      await enter(controlOf(panel, 'Extra'), '{"a": 1}');
      await takes(panel, { max: 100, mode: 'all', skip: ['^import'], extra: { a: 1 } });
      await expectAccessible(panel);
      await click(visible(panel, '.item .remove')[0]);
      await takes(panel, { max: 100, mode: 'all', skip: [], extra: { a: 1 } });
    });

    it('edits a map by its keys', async () => {
      const panel = await openSheet();
      await click(buttonOf(panel, 'Widths'));
      await click(until(() => visible(panel, '[aria-label="Add to Widths"]')[0]));
      await until(() => visible(panel, '.key > input')[0]?.matches(':focus'));
      await sendKeys({ type: 'css' });
      await press('Tab');
      await enter(controlOf(panel, 'css'), '120');
      await takes(panel, { max: 80, widths: { css: 120 } });
    });

    for (const [label, text, cause] of [
      ['Max', '5', 'max: 5 is less than 20'],
      ['Max', '1e', 'max: Enter a number'],
      ['Extra', '{"a": ', 'This is not JSON'],
      ['Extra', '{"b": 1}', 'extra: The value matched'],
      ['Skip, item 1', '(', 'not in use'],
    ]) {
      it(`refuses ${text} for ${label}, keeps it on screen, and does not save`, async () => {
        const panel = await openSheet();
        if (label.startsWith('Skip')) await click(buttonOf(panel, 'Add'));
        await enter(controlOf(panel, label), text);
        await until(() => alerts(panel).includes(cause));
        expect((await controlOf(panel, label)).value.replace(/\s/g, '')).to.equal(
          text.replace(/\s/g, ''),
        );
        await click(rowOf(panel, 'no-tabs'));
        await command(panel, 'Save As…');
        await until(() => alerts(panel).includes(cause));
        expect([settingsOf(panel), visible(panel, '#prompt')]).to.deep.equal([{}, []]);
      });
    }

    it('takes the same severity again, after the host has taken the first choice back', async () => {
      const panel = await openSheet();
      const select = await controlOf(panel, 'Severity');
      select.focus();
      await press('ArrowDown');
      const chosen = { 'long-line': { severity: select.value } };
      expect(settingsOf(panel)).to.deep.equal(chosen);
      panel.profile.revert();
      await until(() => select.value === 'warning');
      await press('ArrowDown');
      expect(settingsOf(panel)).to.deep.equal(chosen);
    });

    it('edits the severity, and the options that a category shares', async () => {
      const panel = await openSheet();
      (await controlOf(panel, 'Severity')).focus();
      await sendKeys({ type: 'Ad' });
      await click(rowOf(panel, 'Demo'));
      await click(controlOf(panel, 'Strict'));
      await until(() => panel.profile.settings.size === 2);
      expect(settingsOf(panel)).to.deep.equal({
        'long-line': { severity: 'advisory' },
        demo: { options: { strict: true } },
      });
    });

    it("edits a metric's threshold", async () => {
      const panel = await openPanel(
        undefined,
        '<audit-profile-panel type="metrics"></audit-profile-panel>',
      );
      await click(rowOf(panel, 'Parameters'));
      await enter(controlOf(panel, 'Threshold'), '3');
      expect(settingsOf(panel)).to.deep.equal({ parameters: { threshold: 3 } });
      expect(textOf(await rowOf(panel, 'Parameters'))).to.include('≤ 3');
      await expectAccessible(panel);
    });

    for (const before of ['3', '']) {
      it(`does not save the threshold "${before}" while its field shows no number`, async () => {
        const panel = await openPanel(
          undefined,
          '<audit-profile-panel type="metrics"></audit-profile-panel>',
        );
        await click(rowOf(panel, 'Parameters'));
        const field = await controlOf(panel, 'Threshold');
        await fill(field, before);
        await press('Enter');
        await enter(field, '--');
        await command(panel, 'Save As…');
        await until(() => alerts(panel).includes('Threshold: Enter a number'));
        expect(visible(panel, '#prompt')).to.deep.equal([]);
        await enter(field, '4');
        await command(panel, 'Save As…');
        await promptOf(panel);
        expect(settingsOf(panel)).to.deep.equal({ parameters: { threshold: 4 } });
      });
    }
  });

  it('asks before another profile drops the edits', async () => {
    const panel = await openPanel();
    await tick(panel, 'no-tabs');
    for (const [choice, label] of [
      ['Keep editing', 'Basic (Modified)'],
      ['Discard', 'Strict'],
    ]) {
      listOf(panel).focus();
      await press('ArrowDown');
      await promptOf(panel, 'Discard your changes to "Basic"?');
      await answer(panel, choice);
      await shows(panel, label);
    }
  });

  it('shows as a dialog, and resolves to the profile or to nothing', async () => {
    const panel = document.createElement('audit-profile-panel');
    panel.repository = (await openPanel()).repository;
    const cancelled = panel.show();
    await tick(panel, 'no-tabs');
    await expectAccessible(panel);
    await press('Escape');
    expect([await cancelled, panel.isConnected]).to.deep.equal([undefined, false]);
    const accepted = panel.show();
    await click(buttonOf(panel, 'OK'));
    expect((await accepted).getBean('no-tabs').enabled).to.equal(false);
  });

  it('hides the management buttons on request, and follows other messages', async () => {
    const panel = await openPanel(
      undefined,
      '<audit-profile-panel without-management></audit-profile-panel>',
    );
    expect([panel.allowsManagement, visible(panel, '.toolbar button').map(textOf)]).to.deep.equal([
      false,
      ['Revert'],
    ]);
    panel.allowsManagement = true;
    await click(until(() => menuButtonOf(panel)));
    setMessages({ saveProfileAs: 'Speichern unter' });
    await buttonOf(panel, 'Speichern unter').finally(() => setMessages());
  });

  it('refuses a wrong type, repository or profile at once', () => {
    const panel = document.createElement('audit-profile-panel');
    expect(() => (panel.type = 'lint')).to.throw('"audit" or "metrics"');
    expect(() => (panel.repository = {})).to.throw('ProfileRepository');
    expect(() => (panel.profile = 'Basic')).to.throw('Expected a Profile');
  });
});
