import assert from 'node:assert/strict';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { describe, it } from 'node:test';
import { Auditor, compareProfiles, Profile, registerAnalyzer, writeProfile } from 'panelwork/core';

function counting(id = 'words') {
  const counts = { made: 0, disposed: 0 };
  const analyzer = {
    id,
    extensions: ['txt'],
    rules: [
      { id: `${id}.on`, options: { word: 'x', more: true } },
      { id: `${id}.off`, enabled: false },
    ],
    create() {
      counts.made++;
      return {
        dispose: () => counts.disposed++,
        check({ text }, { report, enabled }) {
          const from = text.indexOf(enabled.get(`${id}.on`).options.word);
          for (const rule of [`${id}.on`, `${id}.off`])
            report({ rule, message: 'Found.', range: { from, to: from + 1 } });
        },
      };
    },
  };
  return { analyzer, counts, profile: new Profile('audit', 'Test', { analyzers: [analyzer] }) };
}

describe('a profile', () => {
  it('stores only what differs from the defaults, and knows when it is modified', () => {
    const { profile } = counting();
    profile.set('words.on', { options: { word: 'y' }, severity: 'warning' });
    assert.deepEqual([...profile.settings], [['words.on', { options: { word: 'y' } }]]);
    assert.deepEqual(
      [profile.getBean('words.on').options, profile.modified],
      [{ word: 'y', more: true }, true],
    );
    profile.set('words.on', { options: { word: 'x' } });
    assert.deepEqual([profile.settings.size, profile.modified], [0, false]);
    assert.throws(() => profile.set('words.on', { severity: 'fatal' }), /"fatal" for "severity"/);
  });

  it('gives its edits to a copy and reverts', () => {
    const { profile } = counting();
    profile.predefined = true;
    profile.set('words.off', { enabled: true });
    const copy = profile.createCopyAndRevert('Copy');
    assert.deepEqual(
      [copy.name, copy.predefined, copy.modified, profile.modified],
      ['Copy', false, false, false],
    );
    assert.deepEqual(compareProfiles(profile, copy), [
      { id: 'words.off', label: 'words.off', key: 'enabled', left: false, right: true },
    ]);
  });

  it('can start with all enabled', () => {
    const profile = Profile.allEnabled('audit', 'All', { analyzers: [counting().analyzer] });
    assert.deepEqual([profile.getBean('words.off').enabled, profile.modified], [true, false]);
  });

  it('makes one instance of an analyzer, on demand, until it is cleared', async () => {
    const { profile, counts } = counting();
    assert.equal(counts.made, 0);
    const first = await profile.getAnalyzer('words');
    assert.equal(await profile.getAnalyzer('words'), first);
    profile.clear();
    assert.notEqual(await profile.getAnalyzer('words'), first);
    assert.deepEqual(counts, { made: 2, disposed: 1 });
  });

  it('loads from an address only when it is needed, and saves back to it', async (t) => {
    const requests = [];
    let body = writeProfile(
      new Profile('metrics', 'Remote', { settings: { parameters: { threshold: 1 } } }),
    );
    const server = createServer(async (request, response) => {
      requests.push(request.method);
      if (request.method === 'PUT') body = (await request.toArray()).join('');
      response.writeHead(request.url === '/a' ? 200 : 404).end(body);
    });
    await once(server.listen(0, '127.0.0.1'), 'listening');
    t.after(() => (server.close(), server.closeAllConnections()));
    const origin = `http://127.0.0.1:${server.address().port}`;
    const profile = Profile.fromUrl('metrics', `${origin}/a`);
    assert.throws(() => profile.beans(), /load\(\)/);
    const { measurements } = await new Auditor(profile).run([
      { name: 'a.py', text: 'def f(a, b): pass' },
    ]);
    assert.deepEqual(
      measurements.filter(({ exceeds }) => exceeds).map(({ metric }) => metric),
      ['parameters'],
    );
    profile.set('parameters', { threshold: 2 });
    await profile.save();
    assert.deepEqual([profile.name, profile.modified, requests], ['Remote', false, ['GET', 'PUT']]);
    assert.deepEqual(JSON.parse(body).settings, { parameters: { threshold: 2 } });
    await assert.rejects(Profile.fromUrl('metrics', `${origin}/b`).load(), /status 404/);
  });
});

describe('registering an analyzer', () => {
  const create = () => ({ check() {} });
  for (const [analyzer, message] of [
    [{ id: 'a' }, /create function/],
    [{ id: 'a', create, rules: [{}] }, /needs an id/],
    [{ id: 'a', create, metrics: [{ id: 'complexity' }] }, /"complexity" is taken/],
    [{ id: 'a', create, rules: [{ id: 'b', category: 'c' }] }, /"c", which is missing/],
    [{ id: 'a', create, categories: [{ id: 'c', category: 'c' }] }, /inside itself/],
    [{ id: 'a', create, rules: [{ id: 'b', severity: 'fatal' }] }, /severity of "b"/],
  ])
    it(`refuses one with ${message}`, () =>
      assert.throws(() => registerAnalyzer(analyzer), message));

  it('reaches profiles that exist already, until it is withdrawn', () => {
    const profile = new Profile('audit', 'Early', { settings: { 'words.off': { enabled: true } } });
    const withdraw = registerAnalyzer(counting().analyzer);
    assert.equal(profile.getBean('words.off').kind, 'rule');
    withdraw();
    assert.equal(profile.getBean('words.off').kind, 'unknown');
  });
});

describe('an auditor', () => {
  const FILES = [
    { name: 'a.txt', text: 'one\r\n\r  x' },
    { name: 'b.png', text: 'x' },
    { name: 'C.TXT', text: '\uFEFFx' },
  ];

  it('places the violations of enabled rules, tells its progress, and releases the analyzers', async () => {
    const { profile, counts } = counting();
    const steps = [];
    const { violations } = await new Auditor(profile).run(FILES, {
      onProgress: ({ done, total }) => steps.push(`${done}/${total}`),
    });
    assert.deepEqual(
      violations.map(({ file, rule, severity, line, column }) => [
        file,
        rule,
        severity,
        line,
        column,
      ]),
      [
        ['a.txt', 'words.on', 'warning', 2, 2],
        ['C.TXT', 'words.on', 'warning', 0, 0],
      ],
    );
    assert.deepEqual([steps, counts], [['0/3', '1/3', '2/3', '3/3'], { made: 1, disposed: 1 }]);
  });

  it('goes on past an analyzer that throws or reports outside the text', async () => {
    const failing = {
      id: 'f',
      rules: [{ id: 'f.r' }],
      create: () => ({ check: () => Promise.reject('No.') }),
    };
    const profile = new Profile('audit', 'Mixed', { analyzers: [failing, counting().analyzer] });
    const { violations, failures } = await new Auditor(profile).run([
      FILES[0],
      { name: 'd.txt', text: '' },
    ]);
    assert.deepEqual(
      [violations.length, failures.map(({ analyzer, error }) => `${analyzer}: ${error.message}`)],
      [1, ['f: No.', 'f: No.', 'words: The range -1 to 0 is not within d.txt.']],
    );
  });

  it('stops when it is cancelled, though an analyzer never answers', async () => {
    const controller = new AbortController();
    const check = () => new Promise(() => controller.abort());
    const profile = new Profile('audit', 'Stuck', {
      analyzers: [{ id: 's', rules: [{ id: 's.r' }], create: () => ({ check }) }],
    });
    await assert.rejects(new Auditor(profile).run(FILES, { signal: controller.signal }), {
      name: 'AbortError',
    });
  });
});
