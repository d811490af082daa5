import '../../components/define.ts';
import { containerContract } from '../support/container-contract.js';
import { page } from '../support/pages.js';

const panel = {
  go: (container, name) => container.select(name),
  commit: (container) => container.apply(),
  commitEvent: 'pw-apply',
  current: (container) => container.selected,
  direction: 'random-access',
};

const TAGS = ['mdd-panel', 'tabbed-panel'];

for (const tag of TAGS) {
  const alone = (pages) => `<${tag} id="subject">${pages}</${tag}>`;
  containerContract(`<${tag}>`, { ...panel, wrap: alone });
  for (const outer of TAGS) {
    const wrap = (pages) =>
      `<${outer} label="Outer">${page('outer', alone(pages))}${page('other')}</${outer}>`;
    containerContract(`<${tag}> in <${outer}>`, { ...panel, wrap });
  }
}
