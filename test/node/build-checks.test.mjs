import assert from 'node:assert/strict';
import { mkdirSync, mkdtempSync, renameSync, rmSync, utimesSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, describe, it } from 'node:test';
import { doneSteps, fingerprint, recordSteps } from '../../scripts/build-record.mjs';
import { foreignCode } from '../../scripts/families.mjs';
import { outgrown } from '../../scripts/size-record.mjs';

describe('the check of sizes', () => {
  it('fails once a figure has grown by a tenth, or has no record', () => {
    assert.deepEqual(outgrown({ Editor: 1099, Panels: 10 }, { Editor: 1000, Panels: 500 }), []);
    assert.match(outgrown({ Editor: 1100 }, { Editor: 1000 })[0], /from 1000 to 1100.*--record/);
    assert.match(outgrown({ Editor: 1 }, {})[0], /Editor has no record/);
  });

  it('finds the code of a family that a tag does not need', () => {
    const paths = ['core/namespace/signal.ts', 'core/wizard/trail.ts', 'core/text/folds.ts'];
    assert.deepEqual(foreignCode('mdd-panel', paths), paths.slice(1));
    assert.deepEqual(foreignCode('update-center-wizard', paths), ['core/text/folds.ts']);
    assert.deepEqual(foreignCode('basic-editor-pane', paths), ['core/wizard/trail.ts']);
    assert.throws(() => foreignCode('new-tag', paths), /has no family/);
  });
});

describe("the build's record", () => {
  const folder = mkdtempSync(join(tmpdir(), 'panelwork-'));
  after(() => rmSync(folder, { recursive: true }));

  it('notices a file that is added, edited, renamed or removed, whatever its time', () => {
    const sources = join(folder, 'sources');
    const [file, renamed] = ['a.ts', 'b.ts'].map((name) => join(sources, 'deep', name));
    mkdirSync(join(sources, 'deep'), { recursive: true });
    const empty = fingerprint([sources]);
    const seen = [empty];
    for (const content of ['one', 'two']) {
      writeFileSync(file, content);
      utimesSync(file, 0, 0);
      seen.push(fingerprint([sources]));
    }
    renameSync(file, renamed);
    seen.push(fingerprint([sources]));
    assert.equal(new Set(seen).size, 4);
    rmSync(renamed);
    assert.equal(fingerprint([sources]), empty);
  });

  it('counts steps as done only while the sources and the built files are the same', () => {
    const file = join(folder, 'record.json');
    const state = { inputs: 'a', outputs: 'b' };
    assert.deepEqual(doneSteps(file, state), []);
    recordSteps(file, state, ['modules']);
    assert.deepEqual(doneSteps(file, state), ['modules']);
    assert.deepEqual(doneSteps(file, { ...state, inputs: 'other' }), []);
    assert.deepEqual(doneSteps(file, { ...state, outputs: 'other' }), []);
  });
});
