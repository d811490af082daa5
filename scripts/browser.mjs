// Finds a Chromium for tests and benchmarks, without downloading one.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import puppeteer from 'puppeteer-core';

const NAMES = ['google-chrome', 'google-chrome-stable', 'chromium', 'chromium-browser'];

const starts = (path) => spawnSync(path, ['--version']).status === 0;

function installed() {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const windows = [process.env.PROGRAMFILES, process.env.LOCALAPPDATA].filter(Boolean);
  // Ubuntu has a chromium-browser that only says how to install the real one.
  const onPath = NAMES.flatMap((name) => folders.map((folder) => join(folder, name)))
    .filter(existsSync)
    .find(starts);
  return (
    onPath ??
    [
      '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
      '/Applications/Chromium.app/Contents/MacOS/Chromium',
      ...windows.map((folder) => join(folder, 'Google/Chrome/Application/chrome.exe')),
    ].find(existsSync)
  );
}

async function packaged() {
  if (process.platform !== 'linux' || process.arch !== 'x64') {
    throw new Error('No Chrome or Chromium was found. Install one, or set CHROME_PATH.');
  }
  const { default: chromium, inflate } = await import('@sparticuz/chromium');
  const executablePath = await chromium.executablePath();
  const bin = fileURLToPath(new URL('../node_modules/@sparticuz/chromium/bin', import.meta.url));
  const env = { ...process.env };
  // A bare system lacks NSS and fonts, and the package carries both.
  if (!starts(executablePath)) {
    const libraries = join(await inflate(join(bin, 'al2023.tar.br')), 'lib');
    env.LD_LIBRARY_PATH = [libraries, env.LD_LIBRARY_PATH].filter(Boolean).join(delimiter);
  }
  if (!existsSync('/etc/fonts')) env.FONTCONFIG_PATH ??= await inflate(join(bin, 'fonts.tar.br'));
  return { executablePath, env, headless: 'shell' };
}

export async function launchOptions() {
  const executablePath = process.env.CHROME_PATH || installed();
  return {
    ...(executablePath ? { executablePath, headless: true } : await packaged()),
    args: [
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-sync',
      '--disable-quic',
      '--no-first-run',
      '--js-flags=--expose-gc',
      ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
    ],
  };
}

export async function launch() {
  return puppeteer.launch(await launchOptions());
}
