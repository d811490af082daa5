import { basename, dirname, relative, sep } from 'node:path';
import { readBundle, sha256Of, within } from '../core/extensions/bundle.js';
import { writeUpdates, type Update } from '../core/extensions/updates.js';
import { compareVersions } from '../core/extensions/versions.js';
import { outOf, readInput, UsageError, writeOutput, type Command } from './command.js';

export const center: Command = {
  usage: 'center <zips…> --out <file> [--base-url <url>]',
  summary: 'Writes an update center that lists the bundles, each with its SHA-256.',
  details: `Addresses are relative to the center's file, so publish it together with the zips. With --base-url,
each address is that of the zip's name in that folder.`,
  options: { out: { type: 'string' }, 'base-url': { type: 'string' } },
  async run(paths, options) {
    const [out, base] = [outOf(options), options['base-url']];
    if (paths.length === 0) throw new UsageError('Name at least one zip.');
    if (out.endsWith('.zip'))
      throw new UsageError(`A center is an XML file, so it is not written over ${out}.`);
    if (typeof base === 'string' && /^[a-z][\w+.-]*:/i.test(base) && !/^https?:\/\/./i.test(base))
      throw new UsageError('--base-url must be an http or https address, or a path.');
    const updates: Update[] = [];
    for (const path of new Set(paths)) {
      const bytes = readInput(path);
      const bundle = within(path, () => readBundle(bytes));
      const bundleUrl =
        typeof base === 'string'
          ? base.replace(/\/?$/, '/') + encodeURIComponent(basename(path))
          : relative(dirname(out), path).split(sep).map(encodeURIComponent).join('/');
      if (updates.some((other) => other.bundleUrl === bundleUrl))
        throw new Error(`Two zips would both be at ${bundleUrl}.`);
      const sha256 = await sha256Of(bytes);
      for (const warning of bundle.warnings) console.error(`Warning: ${path}: ${warning}`);
      for (const update of bundle.updates) {
        const { id, version } = update;
        if (
          updates.some((other) => other.id === id && compareVersions(other.version, version) === 0)
        )
          throw new Error(`${path}: Another zip also holds ${id} ${version}.`);
        const requirements = bundle.extensions.find((each) => each.id === id)?.requirements ?? [];
        updates.push({ ...update, requirements, bundleUrl, sha256 });
      }
    }
    updates.sort((a, b) =>
      a.id === b.id ? compareVersions(b.version, a.version) : a.id < b.id ? -1 : 1,
    );
    writeOutput(out, writeUpdates(updates));
    console.log(
      `Wrote ${out} with ${updates.length} ${updates.length === 1 ? 'update' : 'updates'}.`,
    );
    return 0;
  },
};
