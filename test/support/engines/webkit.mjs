// Drives WebKitGTK through WebDriver. It needs a display, so run it under xvfb-run.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout as pause } from 'node:timers/promises';
import { freePort } from '../free-port.mjs';

// WebDriver's keys are consecutive characters from U+E003.
const NAMES =
  'Backspace Tab Clear Enter _ Shift Control Alt Pause Escape Space PageUp PageDown End Home ArrowLeft ArrowUp ArrowRight ArrowDown Insert Delete';
const KEYS = new Map([
  ...NAMES.split(' ').map((name, at) => [name, String.fromCharCode(0xe003 + at)]),
  ...Array.from({ length: 12 }, (_, at) => [`F${at + 1}`, String.fromCharCode(0xe031 + at)]),
  ['Meta', '\ue03d'],
  ['\n', '\ue006'],
  ['Backslash', '\\'],
  ['BracketLeft', '['],
  ['BracketRight', ']'],
]);
/** Within this time, the driver takes another click in one place for a double click. */
const DOUBLE_CLICK_MS = 550;
/** The driver now and then never answers while it opens a browser. Another driver is then started. */
const OPEN_MS = 25_000;
const OPEN_TRIES = 3;
const BUTTONS = { left: 0, middle: 1, right: 2 };

/** The parts of Puppeteer's page that the runner's commands use. */
function pageOf(call) {
  let queue = Promise.resolve();
  let at = { x: 0, y: 0 };
  let lastClick = { place: '', time: 0 };
  const act = (source, actions) => {
    const done = queue.then(() => call('POST', '/actions', { actions: [{ ...source, actions }] }));
    queue = done.catch(() => undefined);
    return done;
  };
  const keys = (...actions) =>
    act(
      { type: 'key', id: 'keys' },
      actions.map(([type, key]) => ({ type, value: KEYS.get(key) ?? key })),
    );
  const stroke = (key) => [
    ['keyDown', key],
    ['keyUp', key],
  ];
  // The driver does not always press Shift for a character that needs it.
  const strokeFor = (sign) =>
    /[A-Z~!@#$%^&*()_+{}|:"<>?]/.test(sign)
      ? [['keyDown', 'Shift'], ...stroke(sign), ['keyUp', 'Shift']]
      : stroke(sign);
  const pointer = (...actions) =>
    act({ type: 'pointer', id: 'mouse', parameters: { pointerType: 'mouse' } }, actions);
  const to = (x, y) => ({
    type: 'pointerMove',
    duration: 0,
    ...(at = { x: Math.round(x), y: Math.round(y) }),
  });
  const button = (type, options) => ({ type, button: BUTTONS[options?.button ?? 'left'] });
  return {
    keyboard: {
      down: (key) => keys(['keyDown', key]),
      up: (key) => keys(['keyUp', key]),
      press: (key, { count = 1 } = {}) => keys(...Array(count).fill(stroke(key)).flat()),
      type: (text) => keys(...[...text].flatMap(strokeFor)),
    },
    mouse: {
      move: (x, y) => pointer(to(x, y)),
      down: (options) => pointer(button('pointerDown', options)),
      up: (options) => pointer(button('pointerUp', options)),
      async click(x, y, options) {
        const place = [x, y].map(Math.round).join();
        if (place === lastClick.place)
          await pause(Math.max(0, lastClick.time + DOUBLE_CLICK_MS - Date.now()));
        const click = [button('pointerDown', options), button('pointerUp', options)];
        await pointer(
          to(x, y),
          ...Array(options?.count ?? 1)
            .fill(click)
            .flat(),
        );
        lastClick = { place, time: Date.now() };
      },
      wheel: ({ deltaY }) =>
        act({ type: 'wheel', id: 'wheel' }, [{ type: 'scroll', ...at, deltaX: 0, deltaY }]),
      reset: () => call('DELETE', '/actions'),
    },
  };
}

export function webkitLauncher() {
  let driver;
  let address;
  let session = '';
  let url;
  const call = async (method, path, body, signal) => {
    const response = await fetch(address + session + path, {
      method,
      signal,
      body: body && JSON.stringify(body),
    });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebKit: ${value.error} ${value.message}`);
    return value;
  };
  const page = pageOf(call);
  async function start() {
    const port = await freePort();
    // In a process group of its own, so that a browser that hangs can be ended with it.
    const options = { stdio: 'ignore', detached: true };
    driver = spawn('WebKitWebDriver', [`--port=${port}`, '--host=127.0.0.1'], options);
    await once(driver, 'spawn');
    address = `http://127.0.0.1:${port}`;
    while (driver.exitCode === null && !(await call('GET', '/status').catch(() => undefined)))
      await pause(50);
  }
  function stopDriver() {
    if (driver?.pid && driver.exitCode === null && !driver.signalCode)
      process.kill(-driver.pid, 'SIGKILL');
    driver = undefined;
    session = '';
  }
  async function openBrowser(tries = OPEN_TRIES) {
    if (!driver) await start();
    const signal = AbortSignal.timeout(OPEN_MS);
    // The driver is not to wait for the page: the runner does, and the tests need the driver.
    const capabilities = { alwaysMatch: { pageLoadStrategy: 'none' } };
    try {
      session = `/session/${(await call('POST', '/session', { capabilities }, signal)).sessionId}`;
      await call('POST', '/window/rect', { width: 800, height: 680 }, signal);
    } catch (error) {
      console.warn(`WebKit did not ${session ? 'size its window' : 'open'}: ${error.message}`);
      stopDriver();
      if (tries === 1) throw error;
      await openBrowser(tries - 1);
    }
  }
  async function closeBrowser() {
    url = undefined;
    if (session) await call('DELETE', '').finally(() => (session = ''));
    return {};
  }
  return {
    name: 'WebKit',
    // With this type and `getPage`, the runner's keyboard and mouse commands work.
    type: 'puppeteer',
    getPage: () => page,
    // Each file gets a new browser, because the keyboard's state outlasts a page.
    async startSession(_, given) {
      await openBrowser();
      await call('POST', '/url', { url: (url = given) });
    },
    isActive: () => url !== undefined,
    getBrowserUrl: () => url,
    stopSession: closeBrowser,
    stop: () => closeBrowser().finally(stopDriver),
  };
}
