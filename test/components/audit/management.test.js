import { expect } from 'chai';
import '../../../components/define.ts';
import { Profile, ProfileRepository, writeProfile } from '../../../index.ts';
import {
  answer,
  command,
  controlOf,
  demo,
  idle,
  importFile,
  menuButtonOf,
  namesIn,
  newRepository,
  openPanel,
  promptOf,
  rowOf,
  saveAs,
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

const settingsIn = async (repository, name) =>
  Object.fromEntries((await repository.get('audit', name)).settings);
const OFF = { enabled: false };

/** A panel that shows the stored profile "Team". */
async function openTeam(html) {
  const repository = newRepository();
  await repository.save(new Profile('audit', 'Team'));
  const panel = await openPanel(repository, html);
  if (!html) panel.profile = await repository.get('audit', 'Team');
  await shows(panel, 'Team');
  return { panel, repository };
}

async function saveElsewhere({ name }) {
  const profile = await new ProfileRepository({ name }).get('audit', 'Team');
  profile.set('no-todo', OFF);
  await profile.save();
}

describe('managing profiles', () => {
  useAnalyzer(demo);

  it('saves a copy, saves, renames and deletes, and leaves predefined profiles alone', async () => {
    const panel = await openPanel();
    const { repository } = panel;
    await tick(panel, 'no-tabs');
    await click(menuButtonOf(panel));
    for (const label of ['Save', 'Rename…', 'Delete'])
      expect((await buttonOf(panel, label)).ariaDisabled, label).to.equal('true');
    await press('Escape');
    await saveAs(panel, '  Team ');
    await shows(panel, 'Team');
    await idle(panel);
    await tick(panel, 'no-todo');
    await command(panel, 'Save');
    await idle(panel);
    expect(await settingsIn(repository, 'team')).to.deep.equal({ 'no-tabs': OFF, 'no-todo': OFF });
    expect(await settingsIn(repository, 'Basic')).to.deep.equal({});

    await tick(panel, 'no-todo');
    await command(panel, 'Rename…');
    await fill((await promptOf(panel)).querySelector('input'), 'Crew');
    await expectAccessible(panel);
    await press('Enter');
    await shows(panel, 'Crew (Modified)');
    await idle(panel);
    expect(await namesIn(repository)).to.deep.equal(['Crew']);
    expect(await settingsIn(repository, 'Crew')).to.deep.equal({ 'no-tabs': OFF, 'no-todo': OFF });

    await command(panel, 'Delete');
    await answer(panel, 'Delete');
    await shows(panel, 'Basic');
    expect(await namesIn(repository)).to.deep.equal([]);
  });

  it('refuses an empty or predefined name, and asks before it replaces a namesake', async () => {
    const { panel, repository } = await openTeam();
    await tick(panel, 'no-tabs');
    await command(panel, 'Save As…');
    const field = (await promptOf(panel)).querySelector('input');
    for (const [name, message] of [
      [' ', 'Enter a name'],
      ['basic', 'A predefined profile'],
    ]) {
      await fill(field, name);
      await press('Enter');
      expect([field.isConnected, field.validationMessage.includes(message)]).to.deep.equal([
        true,
        true,
      ]);
    }
    await fill(field, 'TEAM');
    await press('Enter');
    await promptOf(panel, 'Replace the profile "Team"?');
    await answer(panel, 'Replace');
    await shows(panel, 'TEAM');
    await idle(panel);
    expect([await namesIn(repository), await settingsIn(repository, 'Team')]).to.deep.equal([
      ['TEAM'],
      { 'no-tabs': OFF },
    ]);
  });

  for (const [choice, label, stored] of [
    ['Cancel', 'Team (Modified)', { Team: { 'no-todo': OFF } }],
    ['Overwrite', 'Team', { Team: { 'no-tabs': OFF } }],
    ['Keep both', 'Team 2', { Team: { 'no-todo': OFF }, 'Team 2': { 'no-tabs': OFF } }],
  ]) {
    it(`settles a save over a newer one by ${choice}`, async () => {
      const { panel, repository } = await openTeam();
      await tick(panel, 'no-tabs');
      await saveElsewhere(repository);
      await command(panel, 'Save');
      await promptOf(panel, '"Team" has been saved elsewhere');
      await answer(panel, choice);
      await idle(panel);
      await shows(panel, label);
      const entries = (await namesIn(repository)).map(async (name) => [
        name,
        await settingsIn(repository, name),
      ]);
      expect(Object.fromEntries(await Promise.all(entries))).to.deep.equal(stored);
      expect(panel.profile.getBean('no-tabs').enabled).to.equal(false);
    });
  }

  it('follows a save made elsewhere while it has no edits', async () => {
    const { panel, repository } = await openTeam();
    await saveElsewhere(repository);
    await until(() => !panel.profile.getBean('no-todo').enabled);
    expect(panel.profile.modified).to.equal(false);
  });

  it('keeps the edits on screen when IndexedDB is full', async () => {
    const { panel, repository } = await openTeam();
    const errors = record(panel, 'pw-error');
    await tick(panel, 'no-tabs');
    const { put } = IDBObjectStore.prototype;
    IDBObjectStore.prototype.put = () => {
      throw new DOMException('', 'QuotaExceededError');
    };
    await command(panel, 'Save');
    await until(() => alerts(panel)).finally(() => (IDBObjectStore.prototype.put = put));
    expect(alerts(panel)).to.equal(
      "Nothing was saved. The browser's storage for this site is full.",
    );
    await shows(panel, 'Team (Modified)');
    expect([errors.length, await settingsIn(repository, 'Team')]).to.deep.equal([1, {}]);
    await command(panel, 'Save');
    await shows(panel, 'Team');
    await idle(panel);
    expect([alerts(panel), await settingsIn(repository, 'Team')]).to.deep.equal([
      '',
      { 'no-tabs': OFF },
    ]);
  });

  it('opens the frozen working copy of version 1', async () => {
    const repository = newRepository();
    const frozen = await (await fetch('/test/fixtures/working-copy-v1.json')).text();
    sessionStorage.setItem(`panelwork-working-copy/${repository.name}/audit/`, frozen);
    const panel = await openPanel(repository);
    await shows(panel, 'Basic (Modified)');
    expect(Object.fromEntries(panel.profile.settings)).to.deep.equal({ 'no-todo': OFF });
  });

  it('imports a file with its warnings, and is not changed by a broken one', async () => {
    const panel = await openPanel();
    await tick(panel, 'no-tabs');
    await importFile(panel, new File(['{\n"rules": {\n,}}'], 'bad.json'));
    await until(() =>
      alerts(panel).includes('bad.json was not imported. Line 3: The JSON is not valid'),
    );
    await importFile(panel, new File([writeProfile(new Profile('metrics', 'M'))], 'm.json'));
    await until(() => alerts(panel).includes('of the type "metrics"'));
    await shows(panel, 'Basic (Modified)');
    expect(await namesIn(panel.repository)).to.deep.equal([]);

    await importFile(
      panel,
      new File(['{ "extends": "x", "rules": { "a/b": 2 } }'], '.eslintrc.json'),
    );
    await answer(panel, 'Discard');
    await promptOf(panel, 'Line 1: "extends" of "x" is not carried over.');
    await expectAccessible(panel);
    await answer(panel, 'Close');
    await shows(panel, 'eslintrc');
    expect(await settingsIn(panel.repository, 'eslintrc')).to.deep.include({
      'a/b': { enabled: true, severity: 'error' },
      'no-undef': OFF,
    });
  });

  it('compares the edits with their saved state, or any two profiles', async () => {
    const panel = await openPanel();
    await tick(panel, 'no-tabs');
    await command(panel, 'Compare…');
    const dialog = await promptOf(panel, '1 difference');
    const cells = () => [...dialog.querySelectorAll('th, td')].map(textOf).join('|');
    expect(cells()).to.equal('Rule|Basic (Modified)|Basic|no-tabs Enabled|No|Yes');
    await expectAccessible(panel);
    await press('End');
    await until(() => cells() === 'Rule|Strict|Basic|long-line Enabled|Yes|No');
  });

  describe('in a container', () => {
    const HTML = `<mdd-panel with-buttons data='{ "chosen": "Team" }' style="height: 560px">
      <panel-page label="Audit"><audit-profile-panel name="chosen" style="height: 400px"></audit-profile-panel></panel-page>
      <panel-page label="Other"></panel-page></mdd-panel>`;

    async function stage() {
      const { panel, repository } = await openTeam(HTML);
      const container = panel.closest('mdd-panel');
      const pressOuter = (name) =>
        click(container.shadowRoot.querySelector(`[part~=${name}-button]`));
      await command(panel, 'Delete');
      await answer(panel, 'Delete');
      await idle(panel);
      await tick(panel, 'no-tabs');
      await saveAs(panel, 'New');
      await shows(panel, 'New');
      expect(await namesIn(repository)).to.deep.equal(['Team']);
      return { panel, repository, container, pressOuter };
    }

    it('writes saves, deletes and the chosen name on Apply, from another page too', async () => {
      const { panel, repository, container, pressOuter } = await stage();
      const events = record(panel, 'pw-profile-change');
      await container.select('Other');
      expect(visible(container, '[part~=edited-mark]')).to.have.length(1);
      await pressOuter('apply');
      await until(() => container.data.chosen === 'New' && events.at(-1)?.staged === false);
      expect([await namesIn(repository), panel.hasStagedChanges]).to.deep.equal([['New'], false]);
    });

    for (const name of ['cancel', 'revert']) {
      it(`drops them by the ${name} button`, async () => {
        const { panel, repository, container, pressOuter } = await stage();
        await pressOuter(name);
        await shows(panel, 'Team');
        expect(await container.apply()).to.equal(true);
        expect([await namesIn(repository), container.data.chosen]).to.deep.equal([
          ['Team'],
          'Team',
        ]);
        expect(panel.profile.settings.size).to.equal(0);
      });
    }

    it('stops Apply at a conflict, shows its page, and writes nothing until that is settled', async () => {
      const { panel, repository, container } = await stage();
      await saveElsewhere(repository);
      await container.select('Other');
      expect([await container.apply(), container.selected]).to.deep.equal([false, 'Audit']);
      await until(() => alerts(container).includes('Apply again'));
      const applied = container.apply();
      await answer(panel, 'Cancel');
      expect([await applied, await namesIn(repository), container.data.chosen]).to.deep.equal([
        false,
        ['Team'],
        'Team',
      ]);
    });

    it('counts text that is still being typed, takes it on the first Apply, and drops it on Cancel', async () => {
      const { panel } = await openTeam(HTML);
      const container = panel.closest('mdd-panel');
      await click(rowOf(panel, 'long-line'));
      await fill(controlOf(panel, 'Max'), '99');
      expect([panel.hasStagedChanges, (await buttonOf(panel, 'Save')).ariaDisabled]).to.deep.equal([
        true,
        'false',
      ]);
      await click(container.shadowRoot.querySelector('[part~=apply-button]'));
      await until(() => !panel.hasStagedChanges);
      await fill(controlOf(panel, 'Max'), '55');
      container.cancel();
      await until(() => visible(panel, '[role=spinbutton]')[0].value === '99');
      await frame();
      expect([panel.profile.getBean('long-line').options, panel.hasStagedChanges]).to.deep.equal([
        { max: 99 },
        false,
      ]);
    });

    it('brings edits back after a reload as applied or unapplied, as they were', async () => {
      const { panel, repository } = await openTeam(HTML);
      await tick(panel, 'no-tabs');
      await panel.closest('mdd-panel').apply();
      await tick(panel, 'no-todo');
      panel.closest('mdd-panel').remove();
      const again = await openPanel(repository, HTML);
      await until(() => again.profile.settings.size === 2 && again.hasStagedChanges);
      again.closest('mdd-panel').cancel();
      expect(Object.fromEntries(again.profile.settings)).to.deep.equal({ 'no-tabs': OFF });
    });

    it('does not count a search or a comparison as an edit', async () => {
      const { panel } = await openTeam(HTML);
      await fill(visible(panel, '[part=search]')[0], 'tabs');
      await labelled(panel, '[role=status]', '1 match');
      await command(panel, 'Compare…');
      await answer(panel, 'Close');
      expect(visible(panel.closest('mdd-panel'), '[part~=edited-mark]')).to.deep.equal([]);
    });
  });
});
