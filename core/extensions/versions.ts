export interface Requirement {
  readonly id: string;
  /** Both bounds are inclusive. */
  readonly minVersion?: string | undefined;
  readonly maxVersion?: string | undefined;
}

export const isVersion = (text: string): boolean => /^\d+([.-][a-z\d_]+)*$/i.test(text);

function compareParts(a: string, b: string): number {
  const [isNumber, otherIsNumber] = [/^\d+$/.test(a), /^\d+$/.test(b)];
  if (isNumber !== otherIsNumber) return isNumber ? 1 : -1;
  const [left, right] = isNumber ? [BigInt(a), BigInt(b)] : [a, b];
  return left < right ? -1 : left > right ? 1 : 0;
}

/** -1, 0 or 1. The shorter is padded with zeros. A word is below any number: 1.0.beta is before 1.0. */
export function compareVersions(a: string, b: string): number {
  const [left = [], right = []] = [a, b].map((version) =>
    version.trim().toLowerCase().split(/[.-]/),
  );
  for (let at = 0; at < Math.max(left.length, right.length); at++) {
    const order = compareParts(left[at] ?? '0', right[at] ?? '0');
    if (order !== 0) return order;
  }
  return 0;
}

/** A bound that is no version, such as a build token, is never met. */
export function meets(
  version: string | undefined,
  { minVersion, maxVersion }: Requirement,
): boolean {
  return (
    version !== undefined &&
    (!minVersion || (isVersion(minVersion) && compareVersions(version, minVersion) >= 0)) &&
    (!maxVersion || (isVersion(maxVersion) && compareVersions(version, maxVersion) <= 0))
  );
}

export function describeRequirement({ id, minVersion, maxVersion }: Requirement): string {
  if (minVersion && maxVersion) return `${id} ${minVersion} to ${maxVersion}`;
  return minVersion
    ? `${id} ${minVersion} or later`
    : maxVersion
      ? `${id} up to ${maxVersion}`
      : id;
}
