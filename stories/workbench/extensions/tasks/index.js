/** Other extensions import this by the id `workbench.tasks`. */
export function findTasks(text) {
  return Array.from(text.matchAll(/\b(TODO|FIXME)\b:? *(.*)/g), (match) => ({
    word: match[1],
    note: match[2].trim(),
    from: match.index,
    to: match.index + match[1].length,
  }));
}

/** No HTML is parsed, so the pages work under Trusted Types too. */
function make(tag, properties, ...children) {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

const choice = (value, text, defaultChecked = false) =>
  make('label', {}, make('input', { type: 'radio', name: 'word', value, defaultChecked }), text);

export function activate(host) {
  host.addAnalyzer({
    id: 'tasks',
    label: 'Tasks',
    rules: [
      {
        id: 'tasks.TODO',
        label: 'TODO notes',
        explanation: 'Work that is still to do.',
        severity: 'advisory',
      },
      { id: 'tasks.FIXME', label: 'FIXME notes', explanation: 'Faults that are known.' },
    ],
    profiles: [
      {
        name: 'Ready to ship',
        settings: { 'tasks.TODO': { severity: 'error' }, 'tasks.FIXME': { severity: 'error' } },
      },
    ],
    create: () => ({
      check({ text }, { report }) {
        for (const { word, note, from, to } of findTasks(text))
          report({ rule: `tasks.${word}`, message: note || word, range: { from, to } });
      },
    }),
  });

  host.addWizard({
    label: 'New task',
    steps: [
      {
        label: 'Kind',
        heading: 'What kind of task is it?',
        create: () =>
          make('div', {}, choice('TODO', 'Work to do', true), choice('FIXME', 'A fault to fix')),
      },
      {
        label: 'Note',
        heading: 'Describe it',
        create: () => make('label', {}, 'Note ', make('input', { name: 'note', required: true })),
      },
    ],
    finish({ word, note }) {
      const editor = document.querySelector('#code');
      const start = editor.getLineStartOffset(editor.getLineFromOffset(editor.caretPosition));
      editor.edit('New task', () =>
        editor.insertString(
          start,
          `${editor.language?.lineComment ?? ''} ${word}: ${note}\n`.trimStart(),
        ),
      );
    },
  });
}
