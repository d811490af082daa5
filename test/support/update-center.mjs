// Serves an update center to the browser tests.
import { bundleOf, centerOf } from './bundles.mjs';

const base = {
  id: 'base',
  agreement: 'META-INF/terms.html',
  outer: { 'META-INF/terms.html': '<p>Be nice.</p>' },
};
const user = {
  id: 'user',
  needs: ['base'],
  inner: {
    'lib/greeting.js': "export default 'Hello';",
    'main.js': `import label from 'greeting';
      export const activate = (host) => host.addPreferencePage({ label });`,
  },
};
const updates = [base, user].map((each) => ({
  ...each,
  url: `${each.id}.zip`,
  zip: bundleOf(each),
}));
const files = new Map([
  ['/updates/center.xml', centerOf(updates)],
  ...updates.map(({ url, zip }) => [`/updates/${url}`, Buffer.from(zip)]),
]);

export function updateCenter(context, next) {
  if (!files.has(context.path)) return next();
  context.body = files.get(context.path);
}
