import { chromeLauncher } from '@web/test-runner';
import puppeteer from 'puppeteer-core';

/** All but the last keep Firefox from calling home. */
const extraPrefsFirefox = {
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'toolkit.telemetry.enabled': false,
  'datareporting.policy.dataSubmissionEnabled': false,
  'dom.push.connection.enabled': false,
  'services.settings.server': 'data:,#remote-settings-dummy/v1',
  'browser.region.network.url': '',
  'media.gmp-manager.updateEnabled': false,
  'dom.events.testing.asyncClipboard': true,
};

export function firefoxLauncher() {
  const executablePath = process.env.FIREFOX_PATH ?? '/usr/bin/firefox-esr';
  const env = { ...process.env, MOZ_REMOTE_SETTINGS_DEVTOOLS: '1' };
  return chromeLauncher({
    puppeteer,
    launchOptions: { browser: 'firefox', executablePath, extraPrefsFirefox, env },
  });
}
