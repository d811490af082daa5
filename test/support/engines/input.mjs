// Real input that the runner's own commands cannot make.

const clients = new WeakMap();

async function devTools(page, method, parameters) {
  if (!clients.has(page)) clients.set(page, await page.createCDPSession());
  await clients.get(page).send(method, parameters);
}

const everywhere = {
  commit: (page, text) => page.keyboard.type(text),
  /** Sends all the repeats at once, as a held key does when the page is slow. */
  async hold(page, { key, count }) {
    await Promise.all(Array.from({ length: count }, () => page.keyboard.down(key)));
    await page.keyboard.up(key);
  },
  clicks: (page, { position, ...options }) => page.mouse.click(...position, options),
  async wheel(page, { position, deltaY }) {
    await page.mouse.move(...position);
    await page.mouse.wheel({ deltaY });
  },
};

/** A string in place of a command says why that engine's driver cannot do it. */
const COMMANDS = {
  Chrome: {
    ...everywhere,
    compose: (page, text) =>
      devTools(page, 'Input.imeSetComposition', {
        text,
        selectionStart: text.length,
        selectionEnd: text.length,
      }),
    recompose: (page, { text, from, to }) =>
      devTools(page, 'Input.imeSetComposition', {
        text,
        selectionStart: text.length,
        selectionEnd: text.length,
        replacementStart: from,
        replacementEnd: to,
      }),
    editingCommand: (page, name) => page.keyboard.press('F13', { commands: [name] }),
    forceColours: (page, isOn) =>
      devTools(page, 'Emulation.setEmulatedMedia', {
        features: [{ name: 'forced-colors', value: isOn ? 'active' : 'none' }],
      }),
    commit: (page, text) => devTools(page, 'Input.insertText', { text }),
    allowClipboard: (page, origin) =>
      page
        .browserContext()
        .overridePermissions(origin, ['clipboard-read', 'clipboard-sanitized-write']),
    allowCollecting() {},
    menuKey: (page) => page.keyboard.press('ContextMenu'),
  },
  Firefox: {
    ...everywhere,
    compose: 'WebDriver BiDi cannot drive an input method.',
    recompose: 'WebDriver BiDi cannot drive an input method.',
    editingCommand: "WebDriver BiDi cannot give the system's editing commands.",
    forceColours: 'WebDriver BiDi cannot force colours.',
    menuKey: 'WebDriver BiDi has no menu key.',
    // A preference allows it.
    allowClipboard() {},
    allowCollecting: 'WebDriver BiDi cannot force a garbage collection.',
  },
  WebKit: {
    ...everywhere,
    // The driver takes a key that is down already as no news.
    hold: (page, { key, count }) => page.keyboard.press(key, { count }),
    compose: 'WebDriver cannot drive an input method.',
    recompose: 'WebDriver cannot drive an input method.',
    editingCommand: "WebDriver cannot give the system's editing commands.",
    forceColours: 'WebDriver cannot force colours.',
    menuKey: 'WebDriver has no menu key.',
    allowClipboard: 'WebKitWebDriver cannot grant scripts the use of the clipboard.',
    allowCollecting: 'WebDriver cannot force a garbage collection.',
  },
};

const told = new Set();

export const engineInput = {
  name: 'engine-input',
  async executeCommand({ command, payload, session }) {
    const { name } = session.browser;
    const run = COMMANDS[name][command];
    if (!run) return undefined;
    if (typeof run === 'function')
      return (await run(session.browser.getPage(session.id), payload), true);
    if (!told.has(run))
      console.log(`\nTests that need "${command}" are skipped in ${name}: ${run}\n`);
    told.add(run);
    return 'skip';
  },
};
