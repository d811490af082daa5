import { TraversalError } from '../../dist/browser/panelwork.js';

const PROJECTS = 'panelwork-workbench-projects';
const UNFINISHED = 'panelwork-workbench-new-project';

const dialog = document.querySelector('#new-project');
const wizard = dialog.querySelector('fsm-wizard');

/** Throws for a list that it cannot read, so that such a list is never overwritten. */
function readProjects() {
  const { version, names } = JSON.parse(localStorage.getItem(PROJECTS)) ?? {
    version: 1,
    names: ['cart'],
  };
  if (version !== 1 || !Array.isArray(names))
    throw new Error('The saved list of projects is unreadable.');
  return names;
}

function drawProjects() {
  const items = readProjects().map((textContent) =>
    Object.assign(document.createElement('li'), { textContent }),
  );
  document.querySelector('#project-list').replaceChildren(...items);
}

function writeProjects(names) {
  localStorage.setItem(PROJECTS, JSON.stringify({ version: 1, names }));
  drawProjects();
}

/** The pause stands for the server that a real tool would ask. */
async function checkName(name) {
  await new Promise((resolve) => setTimeout(resolve, 500));
  if (readProjects().includes(name)) {
    throw new TraversalError(`There is already a project called ${name}.`, { field: 'name' });
  }
}

export function setUpNewProject(log) {
  wizard.addEventListener('pw-page-exit', (event) => {
    if (event.from === 'kind') event.waitUntil(checkName(event.values.name));
  });
  wizard.addCommitListener({
    // Another tab may have taken the name since the first step.
    checkCommit: ({ values }) => checkName(values.name),
    commit: ({ values }) => writeProjects([...readProjects(), values.name]),
    rollback: ({ values }) => writeProjects(readProjects().filter((name) => name !== values.name)),
  });

  const remember = () => {
    if (dialog.open) sessionStorage.setItem(UNFINISHED, JSON.stringify(wizard.snapshot()));
  };
  addEventListener('pagehide', remember);

  async function show() {
    const values = await dialog.show();
    sessionStorage.removeItem(UNFINISHED);
    if (values) log(`Created the project ${values.name}`);
  }
  document.querySelector('#open-new-project').addEventListener('click', show);

  try {
    drawProjects();
    const snapshot = sessionStorage.getItem(UNFINISHED);
    if (snapshot === null) return;
    wizard.restore(snapshot);
    show();
  } catch (error) {
    log(error.message);
  }
}
