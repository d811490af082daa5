import { findTasks } from 'workbench.tasks';

function highlighter() {
  let layer;
  return {
    name: 'task-colours',
    install(editor) {
      layer = editor.createHighlightLayer();
      editor.addAction('next-task', () => {
        const tasks = findTasks(editor.value);
        const task = tasks.find(({ from }) => from > editor.caretPosition) ?? tasks[0];
        return task !== undefined && editor.setCaretPosition(task.from, true);
      });
      editor.addKeyBinding('F8', 'next-task');
    },
    update(_, editor) {
      const { from: start, to: end } = editor.visibleRange;
      // The setting comes from the scope that the editor stands in, which Preferences edits.
      const isOn = editor.getProperty('highlightTasks') ?? true;
      const tasks = isOn ? findTasks(editor.document.getText(start, end)) : [];
      layer.set(
        tasks.map(({ from, to }) => ({ from: start + from, to: start + to, style: 'find' })),
      );
    },
  };
}

export function activate(host) {
  host.addEditorPlugin(highlighter);
  host.addSettings({
    title: 'Tasks',
    properties: {
      highlightTasks: { type: 'boolean', default: true, description: 'Highlights TODO and FIXME.' },
    },
  });
}
