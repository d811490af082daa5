import { expect } from 'chai';
import '../../../components/define.ts';
import { Profile, ProfileRepository, registerAnalyzer, writeProfile } from '../../../index.ts';
import {
  answer,
  choose,
  command,
  demo,
  fixture,
  namesIn,
  newRepository,
  openPanel,
  own,
  promptOf,
  shows,
  tick,
  useAnalyzer,
} from '../../support/audit.js';
import {
  alerts,
  buttonOf,
  click,
  deferred,
  press,
  record,
  rejection,
  until,
} from '../../support/dom.js';
import { revisionStore } from '../../../core/files/revision-store.ts';

const OFF = { enabled: false };
const stored = async ({ name }, profile) =>
  own(await new ProfileRepository({ name }).get('audit', profile));
const recordsOf = ({ name }) => revisionStore(name).read();

/** `applied()` is what a host has that takes each profile which is not staged. */
async function open(repository, chosen, id = '') {
  const panel = await openPanel(
    repository,
    `<mdd-panel data='{ "chosen": "${chosen}" }' style="height: 290px">
      <panel-page label="Audit"><audit-profile-panel id="${id}" name="chosen" style="height: 400px"></audit-profile-panel></panel-page>
      <panel-page label="Other"></panel-page></mdd-panel>`,
  );
  await until(() => panel.profile.name === chosen && !panel.hasStagedChanges);
  const events = record(panel, 'pw-profile-change');
  const applied = () => events.findLast(({ staged }) => !staged)?.profile;
  return { panel, container: panel.closest('mdd-panel'), applied };
}

async function withTeam(options) {
  const repository = newRepository();
  await repository.save(new Profile('audit', 'Team', options));
  return repository;
}

describe('Apply around a profile panel', () => {
  useAnalyzer(demo);

  for (const [name, label] of [
    ['Team', 'Team'],
    ['Basic', 'Basic (Modified)'],
  ]) {
    it(`stores the edits of ${name}, and changes no applied profile until then`, async () => {
      const repository = await withTeam();
      const { panel, container, applied } = await open(repository, name);
      await tick(panel, 'no-tabs');
      expect(await stored(repository, name)).to.deep.equal({});
      expect(await container.apply()).to.equal(true);
      await shows(panel, label);
      const first = await until(applied);
      await tick(panel, 'no-todo');
      await until(() => panel.hasStagedChanges);
      expect([applied(), own(first)]).to.deep.equal([first, { 'no-tabs': OFF }]);
      container.cancel();
      await until(() => applied() !== first);
      for (const settings of [own(applied()), own(panel.profile), await stored(repository, name)])
        expect(settings).to.deep.equal({ 'no-tabs': OFF });
      expect(await namesIn(repository)).to.deep.equal(['Team']);
    });

    it(`stops, says why and keeps the edits of ${name} when the store fails`, async () => {
      const repository = await withTeam();
      const { panel, container, applied } = await open(repository, name);
      await tick(panel, 'no-tabs');
      const { put } = IDBObjectStore.prototype;
      IDBObjectStore.prototype.put = () => {
        throw new DOMException('', 'QuotaExceededError');
      };
      const isApplied = await container.apply().finally(() => (IDBObjectStore.prototype.put = put));
      await until(() => alerts(container).includes('storage for this site is full'));
      await shows(panel, `${name} (Modified)`);
      expect([isApplied, applied(), await stored(repository, name)]).to.deep.equal([
        false,
        undefined,
        {},
      ]);
      expect([await container.apply(), await stored(repository, name)]).to.deep.equal([
        true,
        { 'no-tabs': OFF },
      ]);
    });

    for (const page of ['Audit', 'Other']) {
      it(`loses neither of two changes to ${name}, and chooses the kept one, from the page ${page}`, async () => {
        const repository = await withTeam();
        const { panel, container, applied } = await open(repository, name);
        await tick(panel, 'no-tabs');
        const other = await open(new ProfileRepository({ name: repository.name }), name, 'other');
        other.panel.profile.set('no-todo', OFF);
        await other.container.apply();
        other.container.remove();
        await container.select(page);
        if (page === 'Other') expect(await container.apply()).to.equal(false);
        const applying = container.apply();
        await answer(panel, 'Keep both');
        expect(await applying).to.equal(false);
        await until(() => alerts(container).includes(`saved as "${name} 2"`));
        expect([await container.apply(), container.data.chosen]).to.deep.equal([true, `${name} 2`]);
        await until(() => applied()?.name === `${name} 2`);
        expect([
          await stored(repository, name),
          await stored(repository, `${name} 2`),
        ]).to.deep.equal([{ 'no-todo': OFF }, { 'no-tabs': OFF }]);
      });
    }
  }

  it('opens the choice that version 1 has stored', async () => {
    const [[key, name]] = Object.entries(
      await (await fetch('/test/fixtures/chosen-profile-v1.json')).json(),
    );
    localStorage.setItem(key, name);
    try {
      const panel = await openPanel(
        new ProfileRepository({ name: 'frozen-choice' }),
        '<mdd-panel><panel-page label="Audit"><audit-profile-panel></audit-profile-panel></panel-page></mdd-panel>',
      );
      await until(() => panel.profile.name === 'Strict');
    } finally {
      localStorage.removeItem(key);
    }
  });

  it('leaves alone the profile that the host got before the page was first shown', async () => {
    const panel = await openPanel();
    const events = record(panel, 'pw-profile-change');
    await tick(panel, 'no-tabs');
    const [{ profile }] = events;
    await panel.onEntry({ find: () => undefined });
    await tick(panel, 'no-todo');
    await until(() => panel.profile.settings.size === 2);
    expect(own(profile)).to.deep.equal({ 'no-tabs': OFF });
  });

  it('takes no notice when the host hands the applied profile back', async () => {
    const { panel, container } = await open(newRepository(), 'Basic');
    panel.addEventListener('pw-profile-change', ({ profile }) => (panel.profile = profile));
    await tick(panel, 'no-tabs');
    const working = panel.profile;
    await container.apply();
    await panel.updateComplete;
    expect(panel.profile).to.equal(working);
  });

  it('reverts a predefined profile to its original, on Apply and not on Cancel', async () => {
    const repository = newRepository();
    const { panel, container, applied } = await open(repository, 'Strict');
    await tick(panel, 'long-line');
    await container.apply();
    await command(panel, 'Compare…');
    await promptOf(panel, '1 difference');
    await answer(panel, 'Close');
    for (const [action, isOn, records] of [
      ['cancel', false, 1],
      ['apply', true, 0],
    ]) {
      await shows(panel, 'Strict (Modified)');
      await command(panel, 'Revert');
      await answer(panel, 'Discard');
      await shows(panel, 'Strict');
      await container[action]();
      await until(() => !panel.hasStagedChanges && applied().getBean('long-line').enabled === isOn);
      expect(Object.keys(await recordsOf(repository))).to.have.length(records);
    }
  });

  it('stores nothing for a predefined profile that is changed back', async () => {
    const repository = newRepository();
    const { panel, container } = await open(repository, 'Basic');
    for (const label of ['Basic (Modified)', 'Basic']) {
      await tick(panel, 'no-tabs');
      await container.apply();
      await shows(panel, label);
    }
    expect(await recordsOf(repository)).to.deep.equal({});
  });

  it("gives a child its parent's changes once those are applied, here or elsewhere", async () => {
    const repository = await withTeam({ parent: 'Basic' });
    const child = await open(repository, 'Team');
    const parent = await open(new ProfileRepository({ name: repository.name }), 'Basic', 'parent');
    parent.panel.profile.set('no-tabs', OFF);
    await parent.container.apply();
    const first = await until(child.applied);
    expect([first.getBean('no-tabs').enabled, own(first)]).to.deep.equal([false, {}]);

    await choose(child.panel, 'Basic');
    await command(child.panel, 'Revert');
    await answer(child.panel, 'Discard');
    await choose(child.panel, 'Team');
    expect(child.panel.profile.getBean('no-tabs').enabled).to.equal(true);
    expect(child.applied().getBean('no-tabs').enabled).to.equal(false);
  });

  it('keeps the values of a predefined profile whose chosen parent is deleted', async () => {
    const repository = await withTeam({ settings: { 'no-tabs': OFF } });
    const { panel, container } = await open(repository, 'Basic');
    panel.profile.inheritFrom(await repository.get('audit', 'Team'));
    await container.apply();
    await repository.delete(await repository.get('audit', 'Team'));
    const basic = await repository.get('audit', 'Basic');
    expect([basic.predefined, basic.parent, own(basic), own(basic.original)]).to.deep.equal([
      true,
      undefined,
      { 'no-tabs': OFF },
      {},
    ]);
  });

  it("keeps the edits for Apply, and invents no choice, when another layer's profile is shown", async () => {
    const repository = await withTeam();
    const panel = await openPanel(
      repository,
      '<audit-profile-panel name="chosen"></audit-profile-panel>',
    );
    const written = [];
    const layer = (name) => ({
      find: () => name,
      findAndReplace: (_, value) => written.push(value),
    });
    await panel.onEntry(layer('Basic'));
    await tick(panel, 'no-tabs');
    await panel.onExit(layer('Basic'));
    await panel.onEntry(layer('Team'));
    await panel.onExit(layer('Team'));
    expect([panel.profile.name, written, await stored(repository, 'Basic')]).to.deep.equal([
      'Team',
      [],
      {},
    ]);
    await panel.apply();
    expect(await stored(repository, 'Basic')).to.deep.equal({ 'no-tabs': OFF });
  });

  it('also stores an edit that is made while a slow store writes', async () => {
    const { name } = newRepository();
    const [real, reached, gate] = [revisionStore(name), deferred(), deferred()];
    const write = (changes) => (reached.resolve(), gate.promise.then(() => real.write(changes)));
    const { panel, container } = await open(
      new ProfileRepository({ name, store: { ...real, write } }),
      'Basic',
    );
    await tick(panel, 'no-tabs');
    const applying = container.apply();
    await reached.promise;
    panel.profile.set('no-todo', OFF);
    gate.resolve();
    expect([await applying, await stored({ name }, 'Basic')]).to.deep.equal([
      true,
      { 'no-tabs': OFF, 'no-todo': OFF },
    ]);
  });

  for (const name of ['working-copy-v1', 'working-copy-v2']) {
    it(`stores all of the frozen ${name}`, async () => {
      const repository = newRepository();
      const frozen = await fixture(name);
      sessionStorage.setItem(`panelwork-working-copy/${repository.name}/audit/`, frozen);
      const { container } = await open(repository, 'Basic');
      await container.apply();
      const { parent, settings, overrides, ignores } = JSON.parse(frozen).record;
      const basic = await repository.get('audit', 'Basic');
      expect([basic.parent, own(basic), basic.overrides, basic.ignores]).to.deep.equal([
        parent,
        settings,
        overrides ?? [],
        ignores ?? [],
      ]);
    });
  }
});

describe('the dialog of a profile panel', () => {
  useAnalyzer(demo);

  it('applies and stores on OK alone', async () => {
    const panel = await openPanel();
    const events = record(panel, 'pw-profile-change');
    const applied = () => events.flatMap(({ profile, staged }) => (staged ? [] : own(profile)));
    const cancelled = panel.show();
    await tick(panel, 'no-tabs');
    await press('Escape');
    await cancelled;
    await shows(panel, 'Basic');
    expect(
      [...applied(), await stored(panel.repository, 'Basic')].flatMap(Object.keys),
    ).to.deep.equal([]);

    const accepted = panel.show();
    await shows(panel, 'Basic (Modified)');
    await click(buttonOf(panel, 'OK'));
    const profile = await accepted;
    await until(() => applied().at(-1)['no-tabs']);
    await tick(panel, 'no-todo');
    for (const settings of [own(profile), await stored(panel.repository, 'Basic')])
      expect(settings).to.deep.equal({ 'no-tabs': OFF });
  });

  it('stays open with the cause when the store fails', async () => {
    const store = { read: async () => ({}), write: () => Promise.reject(new Error('Offline.')) };
    const panel = await openPanel(new ProfileRepository({ name: newRepository().name, store }));
    panel.show();
    await tick(panel, 'no-tabs');
    await click(buttonOf(panel, 'OK'));
    await until(() => alerts(panel) === 'Nothing was saved. Offline.');
    expect(panel.shadowRoot.querySelector('.window').open).to.equal(true);
  });
});

describe('the stored changes of a predefined profile', () => {
  useAnalyzer(demo);

  async function holding(record, key = 'strict') {
    const repository = newRepository();
    await revisionStore(repository.name).write([{ key: `changes/audit/${key}`, record }]);
    return repository;
  }

  it('open whole from the frozen record, which is written again the same', async () => {
    const frozen = JSON.parse(await fixture('profile-changes-v1'));
    const repository = await holding(frozen);
    const { panel, container } = await open(repository, 'Strict');
    const { parent, overrides, ignores } = panel.profile;
    expect([parent, overrides, ignores, own(panel.profile)]).to.deep.equal([
      'Basic',
      frozen.overrides,
      ['dist/**'],
      { 'no-todo': { severity: 'error' } },
    ]);
    panel.profile.modified = true;
    await container.apply();
    const [record] = Object.values(await recordsOf(repository));
    expect(record.revision).not.to.equal(frozen.revision);
    expect({ ...record, revision: frozen.revision }).to.deep.equal(frozen);
  });

  it('are reported and left alone if they are from a later version', async () => {
    const later = { format: 'panelwork-profile-changes', version: 2, revision: 1 };
    const repository = await holding(later);
    expect((await rejection(repository.get('audit', 'Strict'))).message).to.include(
      'later Panelwork',
    );
    const { panel, container } = await open(repository, 'Strict');
    panel.profile.set('no-tabs', OFF);
    expect([await container.apply(), Object.values(await recordsOf(repository))]).to.deep.equal([
      false,
      [later],
    ]);
  });

  it('lie over what a later analyzer brings, also by an address', async () => {
    const analyzerWith = (profile) => ({
      id: 'extra',
      rules: [{ id: 'x' }],
      profiles: [{ name: 'Extra', ...profile }],
      create: demo.create,
    });
    const repository = newRepository();
    let withdraw = registerAnalyzer(analyzerWith({}));
    try {
      const { panel, container } = await open(repository, 'Extra');
      panel.profile.set('no-tabs', OFF);
      await container.apply();
      container.remove();
      withdraw();
      const file = writeProfile(new Profile('audit', 'Extra', { settings: { x: OFF } }));
      withdraw = registerAnalyzer(analyzerWith({ url: URL.createObjectURL(new Blob([file])) }));
      expect(await stored(repository, 'Extra')).to.deep.equal({ x: OFF, 'no-tabs': OFF });
    } finally {
      withdraw();
    }
  });
});
