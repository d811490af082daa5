import { expect } from 'chai';
import { Profile, ProfileRepository } from '../../../index.ts';
import { demo, namesIn, newRepository, useAnalyzer } from '../../support/audit.js';
import { rejection } from '../../support/dom.js';

const done = (request) =>
  new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));

/** Reaches the records without the kit. */
async function raw(repository, use) {
  await repository.list('audit');
  const database = await done(indexedDB.open(repository.name));
  return done(use(database.transaction('records', 'readwrite').objectStore('records'))).finally(
    () => database.close(),
  );
}

describe('a repository in IndexedDB', () => {
  useAnalyzer(demo);

  it('opens the frozen record of version 1 whole, and writes the same record', async () => {
    const repository = newRepository();
    const frozen = await (await fetch('/test/fixtures/profile-record-v1.json')).json();
    await raw(repository, (records) => records.put(frozen, 'audit/frozen team'));
    const profile = await repository.get('audit', 'FROZEN TEAM');
    expect(profile.getBean('long-line')).to.deep.include({
      enabled: true,
      severity: 'advisory',
      options: { max: 100 },
    });
    await profile.save();
    const record = await raw(repository, (records) => records.get('audit/frozen team'));
    expect({ ...record, revision: frozen.revision }).to.deep.equal(frozen);
    expect(record.revision).to.be.above(frozen.revision);
  });

  it('opens the frozen record of version 2 whole, and writes the same record', async () => {
    const repository = newRepository();
    const frozen = await (await fetch('/test/fixtures/profile-record-v2.json')).json();
    await raw(repository, (records) => records.put(frozen, 'audit/frozen child'));
    const profile = await repository.get('audit', 'Frozen child');
    expect(profile.getBean('long-line')).to.deep.include({ enabled: true, options: { max: 100 } });
    expect(profile.override(0).getBean('no-todo').enabled).to.equal(false);
    await profile.save();
    const record = await raw(repository, (records) => records.get('audit/frozen child'));
    expect({ ...record, revision: frozen.revision }).to.deep.equal(frozen);
  });

  for (const [record, cause] of [
    ['text', 'It is not a profile'],
    [{ format: 'panelwork-profile', version: 3, revision: 1 }, 'needs a later Panelwork'],
    [
      { format: 'panelwork-profile', version: 1, type: 'audit', name: 'Bad', settings: { a: 1 } },
      '"a" must be an object',
    ],
  ]) {
    it(`reports a record of which "${cause}" is true, lists the others, and leaves it alone`, async () => {
      const repository = newRepository();
      await repository.save(new Profile('audit', 'Good'));
      await raw(repository, (records) => records.put(record, 'audit/bad'));
      const { problems } = await repository.list('audit');
      expect(problems.map(({ message }) => message.includes(cause))).to.deep.equal([true]);
      expect(await namesIn(repository)).to.deep.equal(['Good']);
      const refusal = await rejection(
        repository.save(new Profile('audit', 'Bad'), { overwrite: true }),
      );
      expect(refusal.message).to.include('left as it is');
      expect(await raw(repository, (records) => records.get('audit/bad'))).to.deep.equal(record);
    });
  }

  it('lets one of two saves at once through, and tells the other what is stored', async () => {
    const repository = newRepository();
    await repository.save(new Profile('audit', 'Team'));
    const copies = await Promise.all([0, 1].map(() => repository.get('audit', 'Team')));
    copies[0].set('no-tabs', { enabled: false });
    copies[1].set('no-todo', { enabled: false });
    const [first, second] = await Promise.allSettled(copies.map((copy) => copy.save()));
    expect([first.status, second.reason.name]).to.deep.equal(['fulfilled', 'ProfileConflictError']);
    expect([...second.reason.stored.settings.keys()]).to.deep.equal(['no-tabs']);
    expect(copies.map(({ modified }) => modified)).to.deep.equal([false, true]);
    expect((await rejection(repository.delete(copies[1]))).name).to.equal('ProfileConflictError');
    await repository.save(copies[1], { overwrite: true });
    await repository.delete(copies[1]);
    expect(await namesIn(repository)).to.deep.equal([]);
  });

  it('neither overwrites nor deletes a predefined profile', async () => {
    const repository = newRepository();
    const basic = await repository.get('audit', 'Basic');
    for (const attempt of [
      basic.save(),
      repository.delete(basic),
      repository.save(new Profile('audit', 'basic')),
    ])
      expect((await rejection(attempt)).message).to.include('predefined');
  });

  it('still lists the predefined profiles when the store cannot be read', async () => {
    const fail = () => Promise.reject(new Error('Offline.'));
    const { profiles, problems } = await new ProfileRepository({
      store: { read: fail, write: fail },
    }).list('audit');
    expect([profiles.map(({ name }) => name), problems[0].message]).to.deep.equal([
      ['Basic', 'Strict'],
      'Saved profiles could not be read. Offline.',
    ]);
  });
});
