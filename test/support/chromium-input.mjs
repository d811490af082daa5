// Real input that the runner's own commands cannot make, sent through the DevTools protocol.

const commands = {
  compose: (client, text) =>
    client.send('Input.imeSetComposition', {
      text,
      selectionStart: text.length,
      selectionEnd: text.length,
    }),
  commit: (client, text) => client.send('Input.insertText', { text }),
  /** Sends all the repeats at once, as a held key does when the page is slow. */
  async hold(_, { key, count }, page) {
    await Promise.all(Array.from({ length: count }, () => page.keyboard.down(key)));
    await page.keyboard.up(key);
  },
  clicks: (_, { position, ...options }, page) => page.mouse.click(...position, options),
  async wheel(_, { position, deltaY }, page) {
    await page.mouse.move(...position);
    await page.mouse.wheel({ deltaY });
  },
  allowClipboard: (_, origin, page) =>
    page
      .browserContext()
      .overridePermissions(origin, ['clipboard-read', 'clipboard-sanitized-write']),
};

const clients = new WeakMap();

export const chromiumInput = {
  name: 'chromium-input',
  async executeCommand({ command, payload, session }) {
    if (!Object.hasOwn(commands, command)) return undefined;
    const page = session.browser.getPage(session.id);
    if (!clients.has(page)) clients.set(page, await page.createCDPSession());
    await commands[command](clients.get(page), payload, page);
    return true;
  },
};
