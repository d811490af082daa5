// In Node, because there a test can choose its time zone.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { readMoment } from '../../dist/core/fields/moments.js';

process.env.TZ = 'America/New_York';

describe('a Date on the day that skips from 02:00 to 03:00', () => {
  const noon = new Date('2026-03-08T12:00-04:00');

  it('takes no time in between', () => {
    assert.equal(readMoment('02:30', noon, 'time', false), undefined);
    assert.equal(readMoment('2026-03-08T02:00', noon, 'datetime-local', false), undefined);
  });

  it('takes the times on either side', () => {
    assert.deepEqual(readMoment('01:59', noon, 'time', false), new Date('2026-03-08T01:59-05:00'));
    assert.deepEqual(readMoment('03:00', noon, 'time', false), new Date('2026-03-08T03:00-04:00'));
  });

  it('can be chosen in a date field, whatever time is hidden behind it', () => {
    const night = new Date('2026-03-01T02:30-05:00');
    assert.equal(readMoment('2026-03-08', night, 'date', false).getDate(), 8);
  });
});
