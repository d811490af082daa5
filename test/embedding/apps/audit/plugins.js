import { Auditor, Profile } from 'panelwork';
import 'panelwork/define/audit-profile-panel';
import { setEslintWorker } from 'panelwork/eslint';
import 'panelwork/eslint/typescript';

setEslintWorker(() => new Worker(new URL('./lint-worker.js', import.meta.url), { type: 'module' }));
document.body.append(document.createElement('audit-profile-panel'));

const profile = new Profile('audit', 'Hooks');
profile.set(['react-hooks/rules-of-hooks', '@typescript-eslint/no-explicit-any'], {
  enabled: true,
});
const view = (type) =>
  `import { useId } from 'react';\nexport const View = (on${type}) => on && <p id={useId()} />;`;
const { violations, failures } = await new Auditor(profile).run([
  { name: 'view.jsx', text: view('') },
  { name: 'view.tsx', text: view(': any') },
]);
document.title = JSON.stringify([
  ...violations.map(({ file, rule }) => `${file} ${rule}`),
  ...failures.map(({ error }) => error.message),
]);
