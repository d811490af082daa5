import type { SettingsPage } from './setting.js';

/** Pages with the same name and label become one. */
function merged(pages: readonly SettingsPage[]): SettingsPage[] {
  const byName = new Map<string, SettingsPage>();
  for (const page of pages) {
    const id = JSON.stringify([page.name, page.label]);
    const earlier = byName.get(id);
    byName.set(
      id,
      earlier
        ? changed(earlier, {
            settings: [...earlier.settings, ...page.settings],
            children: merged([...earlier.children, ...page.children]),
          })
        : page,
    );
  }
  return [...byName.values()];
}

/** The label is passed through, since it may be one of the kit's words, which can be replaced. */
const changed = (page: SettingsPage, changes: Partial<SettingsPage>): SettingsPage => ({
  ...page,
  ...changes,
  get label() {
    return page.label;
  },
});

/** The pages of several schemas as one tree, in which each name and each setting comes once. */
export function joinPages(
  lists: readonly (readonly SettingsPage[])[],
  onRepeat: (key: string) => void,
): SettingsPage[] {
  const names = new Set<string>();
  const paths = new Set<string>();

  function distinct(page: SettingsPage): SettingsPage[] {
    let { name, settings } = page;
    for (let count = 2; names.has(name); count++) name = `${page.name}-${count}`;
    names.add(name);
    if (lists.length > 1) {
      settings = settings.filter(({ key, path }) => {
        const id = JSON.stringify(path);
        const isNew = !paths.has(id);
        if (!isNew) onRepeat(key);
        paths.add(id);
        return isNew;
      });
    }
    const children = page.children.flatMap(distinct);
    return settings.length + children.length > 0
      ? [changed(page, { name, settings, children })]
      : [];
  }

  return merged(lists.flat()).flatMap(distinct);
}
