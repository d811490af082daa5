/** The Problems and Metrics windows. */

/** More rows than this would only make the window slow. */
const MAX_ROWS = 500;

function make(tag, properties, ...children) {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

function jumpButton(editor, { line, column }, ...children) {
  function onclick() {
    const start = editor.getLineStartOffset(Math.min(line, editor.lineCount - 1));
    editor.setCaretPosition(start + column, true);
    editor.focus();
  }
  return make('button', { type: 'button', onclick }, ...children);
}

export function drawProblems(editor, { violations, failures }) {
  const rowOf = (violation) => {
    const { severity, message, rule, line, column } = violation;
    const sign = make('span', { className: `sign ${severity}`, role: 'img', ariaLabel: severity });
    const place = make('span', { className: 'place' }, `${rule} · ${line + 1}:${column + 1}`);
    return make(
      'li',
      {},
      jumpButton(editor, violation, sign, make('span', {}, message, ' ', place)),
    );
  };
  const { length } = violations;
  const note = length === 0 ? 'No problems in this file.' : `And ${length - MAX_ROWS} more.`;
  const hasNote = length + failures.length === 0 || length > MAX_ROWS;
  document
    .querySelector('#problems')
    .replaceChildren(
      ...failures.map(({ error }) => make('li', { className: 'note' }, error.message)),
      ...violations.slice(0, MAX_ROWS).map(rowOf),
      ...(hasNote ? [make('li', { className: 'note' }, note)] : []),
    );
  const count = length + failures.length;
  document.querySelector('[name=problems]').label = count ? `Problems (${count})` : 'Problems';
}

export function drawMeasurements(editor, profile, measurements) {
  const metrics = profile.beans().filter(({ kind, enabled }) => kind === 'metric' && enabled);
  const subjects = new Map();
  for (const measurement of measurements) {
    const key = measurement.name ? `${measurement.range.from} ${measurement.range.to}` : 'file';
    subjects.set(key, [...(subjects.get(key) ?? []), measurement]);
  }
  const cellOf = (measurement) => {
    if (!measurement?.exceeds) return make('td', {}, measurement?.value ?? '');
    const { value, threshold } = measurement;
    return make('td', {}, make('mark', {}, `${value} > ${threshold}`));
  };
  const rowOf = (own) =>
    make(
      'tr',
      {},
      make('th', { scope: 'row' }, jumpButton(editor, own[0], own[0].name ?? own[0].file)),
      ...metrics.map(({ id }) => cellOf(own.find(({ metric }) => metric === id))),
    );
  const labels = ['Name', ...metrics.map(({ label }) => label)];
  const head = make('tr', {}, ...labels.map((label) => make('th', { scope: 'col' }, label)));
  const rows = [...subjects.values()].slice(0, MAX_ROWS).map(rowOf);
  document
    .querySelector('#measurements')
    .replaceChildren(
      ...(rows.length > 0
        ? [make('thead', {}, head), make('tbody', {}, ...rows)]
        : [make('caption', { className: 'note' }, 'Nothing to measure in this file.')]),
    );
}
