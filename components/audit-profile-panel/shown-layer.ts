import type { Entry } from '../../core/audit/catalog.js';
import { withOverrides, type Content } from '../../core/audit/content.js';
import type { ProfileLayer } from '../../core/audit/profile-layer.js';
import type { Profile } from '../../core/audit/profile.js';
import { differences, type Settings } from '../../core/audit/settings.js';

interface Known {
  readonly resolved: Content;
  readonly values: Settings;
  readonly own: Settings;
}

/** What the tree and the sheet show and edit: a profile's settings for all files, or one override. */
export class ShownLayer {
  readonly profile: Profile;
  /** Its position among the profile's own overrides. */
  readonly override: number | undefined;
  readonly edited: ProfileLayer;
  #known: Known | undefined;

  constructor(profile: Profile, override?: number) {
    this.profile = profile;
    this.override = override;
    this.edited = override === undefined ? profile : profile.override(override);
  }

  /** What is in effect. It is a new object after each change. */
  get values(): Settings {
    return this.#read().values;
  }

  /** What Reset goes back to. */
  get below(): Settings {
    return (this.override === undefined ? this.profile.inherited : this.profile.resolved).settings;
  }

  /** Whether there is more below it than the defaults. */
  get inherits(): boolean {
    return this.override !== undefined || this.profile.parent !== undefined;
  }

  stores({ id }: Entry): boolean {
    return this.#read().own.has(id);
  }

  /** Whether Reset would do anything. An unknown entry has nothing to go back to. */
  isChanged(entry: Entry): boolean {
    if (entry.kind === 'unknown' || !this.stores(entry)) return false;
    return this.inherits || differences(entry, this.values.get(entry.id)).length > 0;
  }

  /** Whether what lies below it changes the defaults. */
  isInherited(entry: Entry): boolean {
    return differences(entry, this.below.get(entry.id)).length > 0;
  }

  #read(): Known {
    const { resolved, catalog, overrides } = this.profile;
    if (this.#known?.resolved === resolved) return this.#known;
    const override = this.override === undefined ? undefined : overrides[this.override];
    const values = override
      ? withOverrides(catalog, resolved.settings, [override])
      : resolved.settings;
    return (this.#known = { resolved, values, own: this.edited.settings });
  }
}
