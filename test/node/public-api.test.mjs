import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { it } from 'node:test';
import { publicApi, SNAPSHOT } from '../../scripts/public-api.mjs';

it('keeps the public API as its snapshot lists it', () => {
  const [before, now] = [readFileSync(SNAPSHOT, 'utf8').trimEnd().split(/\r?\n/), publicApi()];
  const missingFrom = (list) => (line) => !list.includes(line);
  assert.deepEqual(
    before.filter(missingFrom(now)),
    [],
    'These have been removed or changed, which breaks programs.',
  );
  assert.deepEqual(
    now.filter(missingFrom(before)),
    [],
    'These are new, and will be permanent. If they are meant, run "npm run api".',
  );
});
