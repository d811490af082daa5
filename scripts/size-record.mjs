const ADVICE = 'If it needs the bytes, commit the result of `npm run size -- --record`.';

/** A sentence for each of `sizes` that has no record, or has grown by a tenth over it. */
export function outgrown(sizes, record) {
  return Object.entries(sizes).flatMap(([name, size]) => {
    if (!Object.hasOwn(record, name)) return `${name} has no record. ${ADVICE}`;
    const isOutgrown = size - record[name] >= record[name] / 10;
    return isOutgrown ? `${name} has grown from ${record[name]} to ${size} bytes. ${ADVICE}` : [];
  });
}
