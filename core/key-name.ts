/** The event's `key`, except that WebKitGTK has no name for Tab with Shift. */
export const keyOf = ({ key, code }: { key: string; code: string }): string =>
  code === 'Tab' && key === 'Unidentified' ? code : key;
