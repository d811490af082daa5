/** Other extensions import this by the id `workbench.tasks`. */
export function findTasks(text) {
  return Array.from(text.matchAll(/\b(TODO|FIXME)\b:? *(.*)/g), (match) => ({
    word: match[1],
    note: match[2].trim(),
    from: match.index,
    to: match.index + match[1].length,
  }));
}

const page = (innerHTML) => () => Object.assign(document.createElement('div'), { innerHTML });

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
        create:
          page(`<label><input type="radio" name="word" value="TODO" checked> Work to do</label>
          <label><input type="radio" name="word" value="FIXME"> A fault to fix</label>`),
      },
      {
        label: 'Note',
        heading: 'Describe it',
        create: page('<label>Note <input name="note" required></label>'),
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
