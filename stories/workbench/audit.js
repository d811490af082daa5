import { Auditor, AuditPlugin } from '../../dist/browser/panelwork.js';
import { hasByteOrderMark } from './files.js';
import { drawMeasurements, drawProblems } from './results.js';

const editor = document.querySelector('#code');

/** Keeps `use` told of the profile that has been applied in a panel of Preferences. */
async function follow(type, scope, use) {
  const panel = document.querySelector(`[name=${type}Profile]`);
  panel.addEventListener('pw-profile-change', ({ profile, staged }) => {
    if (!staged) use(profile);
  });
  panel.profile = await panel.repository.get(type, scope.find(panel.name));
}

export function setUpAudit(scope, say) {
  let metrics;
  let measuring;
  async function measure() {
    measuring?.abort();
    const { signal } = (measuring = new AbortController());
    const file = { name: editor.filename, text: editor.value };
    const result = await new Auditor(metrics).run([file], { signal }).catch(() => undefined);
    for (const { error } of result?.failures ?? []) say(error.message);
    if (result) drawMeasurements(editor, metrics, result.measurements);
  }

  const plugin = new AuditPlugin({
    hasByteOrderMark,
    onResult(result) {
      drawProblems(editor, result);
      if (metrics) measure();
    },
  });
  editor.installPlugin(plugin);
  editor.addEventListener('pw-error', ({ error }) => say(error.message));
  const useMetrics = (profile) => ((metrics = profile), measure());
  Promise.all([
    follow('audit', scope, (profile) => (plugin.profile = profile)),
    follow('metrics', scope, useMetrics),
  ]).catch((error) => say(error.message));
}
