import { Auditor, Profile } from 'panelwork';
import 'panelwork/eslint';

const profile = new Profile('audit', 'Bundled');
// An instance keeps the worker, so that the test can see it.
await new Profile('audit', 'Keeper').getAnalyzer('eslint');
const { violations, failures } = await new Auditor(profile).run([
  { name: 'a.js', text: 'debugger;' },
]);
document.title = [
  ...violations.map(({ rule }) => rule),
  ...failures.map(({ error }) => error),
].join();
