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

const toSteps = (pages) => pages.replaceAll('panel-page', 'wizard-step');
const wizardOf = (pages) => `<fsm-wizard id="subject">${toSteps(pages)}</fsm-wizard>`;

const wizard = {
  go: (container, name) => (name === 'a' ? container.back() : container.next()),
  current: (container) => container.current,
  direction: 'forward',
  isWizard: true,
};

containerContract('<fsm-wizard>', {
  ...wizard,
  wrap: wizardOf,
  commit: async (container) => (await container.goTo('b')) && container.finish(),
  commitEvent: 'pw-finish',
  inWizard: true,
});

for (const tag of TAGS) {
  containerContract(`<fsm-wizard> in <${tag}>`, {
    ...wizard,
    wrap: (pages) => `<${tag}>${page('outer', wizardOf(pages))}${page('other')}</${tag}>`,
    async commit(container) {
      await container.goTo('b');
      await container.finish();
      return container.closest(tag).apply();
    },
    commitEvent: 'pw-apply',
  });
  containerContract(`<${tag}> in <fsm-wizard>`, {
    ...panel,
    wrap: (pages) =>
      `<fsm-wizard><wizard-step name="outer"><${tag} id="subject">${pages}</${tag}></wizard-step></fsm-wizard>`,
    commit: (container) => container.closest('fsm-wizard').finish(),
    commitEvent: 'pw-finish',
    inWizard: true,
  });
}
