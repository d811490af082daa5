import { expect } from 'chai';
import '../../../components/define.ts';
import { Profile, ProfileRepository, readProfile, writeProfile } from '../../../index.ts';
import {
  answer,
  choose,
  command,
  demo,
  fixture,
  idle,
  newRepository,
  openPanel,
  own,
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
  focused,
  press,
  rejection,
  textOf,
  until,
  visible,
} from '../../support/dom.js';

const OFF = { enabled: false };
const notesOf = (panel) => visible(panel, '.rule-note').map(textOf);
const inEffect = (profile) => writeProfile(profile.copy('Any'), 'json');

async function family() {
  const repository = newRepository();
  const save = (name, options) => repository.save(new Profile('audit', name, options));
  const overrides = [{ files: ['test/**'], settings: { 'no-todo': OFF } }];
  await save('Team', {
    parent: 'Strict',
    settings: { 'no-tabs': OFF },
    overrides,
    ignores: ['dist'],
  });
  await save('Mine', { parent: 'Team', settings: { 'long-line': { severity: 'error' } } });
  return { repository, get: (name) => repository.get('audit', name), save };
}

async function open(repository, name, html) {
  const panel = await openPanel(repository, html);
  await choose(panel, name);
  return panel;
}

async function rename(panel, name) {
  await command(panel, 'Rename…');
  await fill((await promptOf(panel)).querySelector('input'), name);
  await answer(panel, 'OK');
}

async function remove(panel) {
  await command(panel, 'Delete');
  await answer(panel, 'Delete');
  await shows(panel, 'Basic');
}

async function save(panel, name) {
  await command(panel, 'Save');
  await shows(panel, name);
  await idle(panel);
}

describe('parents in a repository', () => {
  useAnalyzer(demo);

  it('give a child their values, as they are when it is read', async () => {
    const { get } = await family();
    const team = await get('Team');
    team.set('no-todo', { severity: 'advisory' });
    await team.save();
    const mine = await get('Mine');
    expect(mine.getBean('long-line')).to.include({ enabled: true, severity: 'error' });
    expect(mine.getBean('no-todo').severity).to.equal('advisory');
    expect(own(mine)).to.deep.equal({ 'long-line': { severity: 'error' } });
    expect(JSON.parse(writeProfile(mine, 'json'))).not.to.have.property('parent');
  });

  it('refuse a cycle and a parent that does not exist', async () => {
    const { get, save } = await family();
    const team = Object.assign(await get('Team'), { parent: 'mine' });
    expect((await rejection(team.save())).message).to.contain('cannot inherit from itself');
    const error = await rejection(save('Other', { parent: 'Nobody' }));
    expect(error.message).to.contain('"Nobody", which does not exist');
    expect([(await get('Team')).parent, await get('Other')]).to.deep.equal(['Strict', undefined]);
  });

  it('leave the values of their children in effect when they are deleted', async () => {
    const { get, repository } = await family();
    const before = inEffect(await get('Mine'));
    await repository.delete(await get('Team'));
    const mine = await get('Mine');
    expect([mine.parent, inEffect(mine)]).to.deep.equal(['Strict', before]);
  });

  it('opens the frozen file of version 2, and writes the same file', async () => {
    const text = await fixture('profile-file-v2');
    const { profile, warnings } = readProfile(text);
    expect([JSON.parse(writeProfile(profile, 'json')), warnings]).to.deep.equal([
      JSON.parse(text),
      [],
    ]);
  });
});

describe('parents in the panel', () => {
  useAnalyzer(demo);

  it('shows what is inherited, and Reset goes back to the parent', async () => {
    const panel = await open((await family()).repository, 'Mine');
    await click((await rowOf(panel, 'no-tabs')).querySelector('.label'));
    await until(() => notesOf(panel)[0] === 'Inherited from "Team".');
    expect(visible(await rowOf(panel, 'no-tabs'), '[aria-label=inherited]').length).to.equal(1);
    await tick(panel, 'no-tabs');
    await until(() => notesOf(panel)[0] === 'In "Team": Enabled: No');
    await expectAccessible(panel);
    await click(buttonOf(panel, 'Reset'));
    await shows(panel, 'Mine');
    expect(panel.profile.getBean('no-tabs').enabled).to.equal(false);
  });

  it('offers no descendant as a parent, and None keeps the values', async () => {
    const panel = await open((await family()).repository, 'Team');
    const before = inEffect(panel.profile);
    await command(panel, 'Parent…');
    const list = (await promptOf(panel)).querySelector('select');
    expect([...list.options].map(textOf)).to.deep.equal(['None', 'Basic', 'Strict']);
    await press('Home');
    await answer(panel, 'OK');
    await shows(panel, 'Team (Modified)');
    expect([panel.profile.parent, inEffect(panel.profile)]).to.deep.equal([undefined, before]);
  });

  it('keeps the children through a rename, and names them before a delete', async () => {
    const { repository, get } = await family();
    const before = inEffect(await get('Mine'));
    const panel = await open(repository, 'Team');
    await rename(panel, 'Group');
    await shows(panel, 'Group');
    await command(panel, 'Delete');
    expect((await get('Mine')).parent).to.equal('Group');
    await promptOf(panel, 'keep their values: Mine.');
    await answer(panel, 'Delete');
    await shows(panel, 'Basic');
    expect(inEffect(await get('Mine'))).to.equal(before);
  });

  it('saves a child over its parent with the values that were on screen', async () => {
    const { repository, get } = await family();
    const panel = await open(repository, 'Mine');
    const seen = inEffect(panel.profile);
    await saveAs(panel, 'Team');
    await promptOf(panel, 'Replace the profile');
    await answer(panel, 'Replace');
    await shows(panel, 'Team');
    await idle(panel);
    expect(inEffect(await get('Team'))).to.equal(seen);
  });

  for (const [change, act, parent] of [
    ['edits', async (panel) => (await tick(panel, 'no-tabs'), save(panel, 'Team')), 'Team'],
    ['renames', (panel) => rename(panel, 'Group'), 'Group'],
    ['deletes', remove, 'Strict'],
  ]) {
    it(`keeps unsaved edits of a child, with no conflict, while another panel ${change} the parent`, async () => {
      const { repository, get } = await family();
      const second = new ProfileRepository({ name: repository.name });
      const small = (id) =>
        `<audit-profile-panel id="${id}" style="height: 19rem"></audit-profile-panel>`;
      const child = await open(repository, 'Mine', small('child'));
      await tick(child, 'long-line');
      await act(await open(second, 'Team', small('parent')));
      const tabs = change === 'edits';
      await until(
        () => child.profile.parent === parent && child.profile.getBean('no-tabs').enabled === tabs,
      );
      const seen = inEffect(child.profile);
      await save(child, 'Mine');
      const mine = await get('Mine');
      expect([mine.parent, inEffect(mine)]).to.deep.equal([parent, seen]);
      expect([mine.getBean('long-line').enabled, mine.getBean('no-tabs').enabled]).to.deep.equal([
        false,
        tabs,
      ]);
    });
  }

  it('stages the delete of a parent in a container, and Cancel brings both back', async () => {
    const { repository, get } = await family();
    const panel = await open(repository, 'Team');
    await panel.onEntry({ find: () => undefined });
    await remove(panel);
    await choose(panel, 'Mine');
    expect([panel.profile.parent, (await get('Mine')).parent]).to.deep.equal(['Strict', 'Team']);
    panel.cancel();
    await choose(panel, 'Mine');
    expect(panel.profile.parent).to.equal('Team');
  });

  it('says when a parent cannot be found', async () => {
    const panel = await openPanel();
    panel.profile = new Profile('audit', 'Orphan', { parent: 'Gone' });
    await until(() => alerts(panel).includes('inherited from "Gone" cannot be found'));
  });

  it('opens the frozen working copy of version 2, and keeps the same', async () => {
    const repository = newRepository();
    const [key, frozen] = [
      `panelwork-working-copy/${repository.name}/audit/`,
      await fixture('working-copy-v2'),
    ];
    sessionStorage.setItem(key, frozen);
    const panel = await openPanel(repository);
    await shows(panel, 'Basic (Modified)');
    expect(panel.profile.getBean('long-line')).to.deep.include({
      enabled: true,
      options: { max: 100 },
    });
    await until(() => sessionStorage.getItem(key) !== frozen);
    expect(JSON.parse(sessionStorage.getItem(key))).to.deep.equal(JSON.parse(frozen));
  });

  it("opens the frozen working copy of a child with its parent's values, when that is gone", async () => {
    const { repository, get } = await family();
    await repository.delete(await get('Team'));
    const key = `panelwork-working-copy/${repository.name}/audit/`;
    sessionStorage.setItem(key, await fixture('working-copy-v2-child'));
    const panel = await openPanel(repository);
    await shows(panel, 'Mine (Modified)');
    expect([panel.profile.parent, own(panel.profile)]).to.deep.equal([
      'Strict',
      { 'no-tabs': OFF, 'no-todo': OFF, 'long-line': { severity: 'error' } },
    ]);
  });
});

describe('overrides in the panel', () => {
  useAnalyzer(demo);

  it('are added, filled in, ordered and removed', async () => {
    const { repository, get } = await family();
    const panel = await open(repository, 'Team');
    await command(panel, 'Files…');
    let dialog = await promptOf(panel);
    await fill(dialog.querySelector('textarea'), 'build/**');
    await click(buttonOf(dialog, 'Add override'));
    await answer(panel, 'OK');
    expect(focused().validity.valueMissing).to.equal(true);
    await fill(focused(), ' *.config.js ');
    await expectAccessible(panel);
    await click(buttonOf(dialog.querySelector('.override:last-of-type'), 'Move up'));
    await until(() => dialog.querySelector('.override').contains(focused()));
    await answer(panel, 'OK');
    await idle(panel);
    await tick(panel, 'no-tabs');
    await until(() => notesOf(panel)[0] === 'For all files: Enabled: No');
    await save(panel, 'Team');
    const team = await get('Team');
    expect([team.ignores, own(team), team.overrides]).to.deep.equal([
      ['build/**'],
      { 'no-tabs': OFF },
      [
        { files: ['*.config.js'], settings: { 'no-tabs': { enabled: true } } },
        { files: ['test/**'], settings: { 'no-todo': OFF } },
      ],
    ]);

    panel.shadowRoot.querySelector('[part=override-list]').focus();
    await press('Home');
    await until(() => notesOf(panel).includes('Overridden for *.config.js'));
    await command(panel, 'Files…');
    dialog = await promptOf(panel);
    await click(buttonOf(dialog, 'Remove'));
    await answer(panel, 'OK');
    await command(panel, 'Compare…');
    await promptOf(panel, 'no-tabs Enabled · *.config.js');
  });

  it('are not changed by OK alone, nor by Cancel', async () => {
    const panel = await open((await family()).repository, 'Team');
    await command(panel, 'Files…');
    await answer(panel, 'OK');
    await command(panel, 'Files…');
    await click(buttonOf(await promptOf(panel), 'Remove'));
    await answer(panel, 'Cancel');
    await idle(panel);
    expect([panel.profile.modified, panel.profile.overrides.length]).to.deep.equal([false, 1]);
  });
});

describe('a rule that cannot run', () => {
  useAnalyzer({ ...demo, rules: [...demo.rules, { id: 'typed', unavailable: 'It needs types.' }] });

  it('is listed with the reason', async () => {
    const panel = await openPanel();
    const row = await rowOf(panel, 'typed');
    expect(textOf(row.querySelector('.note'))).to.equal('Unavailable');
    await click(row.querySelector('.label'));
    await until(() => notesOf(panel)[0] === 'It needs types.');
  });
});
