/**
 * A `Date` or an ISO timestamp in a date or time field. The field shows a part of its clock time, and
 * an edit replaces only that part, so the rest and the zone stay as they were.
 */

export type Moment = Date | string;

/** Where in a clock time, `2020-02-03T04:05:06.789`, each type of field starts and ends. */
const SPANS: Readonly<Record<string, readonly [number, number]>> = {
  month: [0, 7],
  date: [0, 10],
  'datetime-local': [0, 16],
  time: [11, 16],
};
const SECONDS_END = 19;
const TIMESTAMP = /^(\d{4}-\d\d-\d\d[T ]\d\d:\d\d(?::\d\d(?:\.\d+)?)?)(Z|[+-]\d\d(?::?\d\d)?)?$/;
const DAY_MS = 86_400_000;
const MINUTE_MS = 60_000;

/** Whether a field of `type` shows `value` as a moment. */
export function isMoment(value: unknown, type: string): value is Moment {
  if (!Object.hasOwn(SPANS, type)) return false;
  if (value instanceof Date) return value.getUTCFullYear() >= 0 && value.getUTCFullYear() <= 9999;
  return typeof value === 'string' && TIMESTAMP.test(value);
}

/** `new Date('2020-02-03')` is midnight in UTC, and means that day wherever it is read. */
function isBareDay(date: Date, type: string): boolean {
  return (type === 'date' || type === 'month') && date.getTime() % DAY_MS === 0;
}

function clockOf(moment: Moment, type: string): string {
  if (typeof moment === 'string') return TIMESTAMP.exec(moment)?.[1] ?? '';
  const offset = isBareDay(moment, type) ? 0 : moment.getTimezoneOffset() * MINUTE_MS;
  return new Date(moment.getTime() - offset).toISOString().slice(0, -1);
}

export function showMoment(moment: Moment, type: string, withSeconds: boolean): string {
  const [from = 0, to = 0] = SPANS[type] ?? [];
  const hasTime = type.includes('time');
  return clockOf(moment, type)
    .replace(' ', 'T')
    .slice(from, withSeconds && hasTime ? SECONDS_END : to);
}

/** `like` with the field's part replaced by `text`. `undefined` if that makes no moment. */
export function readMoment(
  text: string,
  like: Moment,
  type: string,
  withSeconds: boolean,
): Moment | undefined {
  const [from = 0] = SPANS[type] ?? [];
  const old = clockOf(like, type);
  // A field leaves out seconds that are zero.
  const part = withSeconds && /(^|T)\d\d:\d\d$/.test(text) ? `${text}:00` : text;
  const clock = fitDay(old.slice(0, from) + part + old.slice(from + part.length));
  if (!TIMESTAMP.test(clock)) return undefined;
  if (typeof like === 'string') return clock.replace('T', like.charAt(10)) + like.slice(old.length);
  const date = new Date(isBareDay(like, type) ? `${clock}Z` : clock);
  // When clocks go forward they skip some times, and a Date makes another of those.
  const isSkipped =
    type.includes('time') && showMoment(date, 'time', false) !== showMoment(clock, 'time', false);
  return isSkipped ? undefined : date;
}

/** Another month may be too short for the day. */
function fitDay(clock: string): string {
  const lastDay = new Date(`${clock.slice(0, 7)}-01T00:00Z`);
  lastDay.setUTCMonth(lastDay.getUTCMonth() + 1, 0);
  const last = String(lastDay.getUTCDate());
  return clock.slice(8, 10) > last ? clock.slice(0, 8) + last + clock.slice(10) : clock;
}
