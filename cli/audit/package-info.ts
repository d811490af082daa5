import { createRequire } from 'node:module';

interface PackageInfo {
  readonly version: string;
  readonly peerDependencies: Readonly<Record<string, string>>;
}

export const packageInfo = (): PackageInfo =>
  createRequire(import.meta.url)('panelwork/package.json') as PackageInfo;
