import { expect } from 'chai';
import fc from 'fast-check';
import '../../../components/define.ts';
import { record } from '../../support/dom.js';
import { openCode } from '../../support/editors.js';
import { PROGRAMS } from '../../support/programs.js';
import { markedIn } from '../../support/typing.js';

const TEXTS = {
  ...PROGRAMS,
  md: `# A\n\n\`\`\`py\n${PROGRAMS.py}\`\`\`\n\nB\n---\n- c\n  - d\n`,
  yaml: 'a:\n  - "b": [1,\n    2]\n  # c\n  - d: |\n      e\n',
};
const TYPED = [...'([{}])"\'`\\/>: a😀', '</', 'else:', 'case ', '"""'];
const ACTIONS = [
  ...['insert-break', 'insert-break', 'delete-previous', 'delete-previous', 'insert-tab'],
  ...['move-line-up', 'move-line-down', 'copy-line-up', 'copy-line-down', 'delete-line'],
  ...['select-enclosing', 'toggle-comment', 'fold', 'unfold', 'fold-all'],
];

const session = fc.record({
  cut: fc.tuple(fc.nat(), fc.nat()),
  ranges: fc.array(fc.tuple(fc.nat(), fc.constantFrom(0, 0, 0, 3, -30)), {
    minLength: 1,
    maxLength: 5,
  }),
  margin: fc.constantFrom(0, 0, 7, 40),
  steps: fc.array(fc.constantFrom(...TYPED, ...ACTIONS), { minLength: 8, maxLength: 16 }),
});

describe('random typing at several carets in broken code', () => {
  for (const [extension, program] of Object.entries(TEXTS)) {
    it(`fails nowhere, keeps to the bounds and is undone in ${extension}`, async () => {
      const editor = await openCode('', `a.${extension}`);
      const errors = record(editor, 'pw-error');
      const property = fc.property(session, ({ cut, ranges, margin, steps }) => {
        const [from, to] = cut.map((end) => end % program.length).sort((a, b) => a - b);
        const text = program.slice(0, from) + program.slice(to);
        const outside = Math.min(margin, text.length >> 1);
        editor.value = '';
        editor.value = text;
        editor.setValidOffsetBounds(outside, text.length - outside);
        editor.selections = ranges.map(([place, reach]) => {
          const anchor = place % (text.length + 1);
          return { anchor, head: anchor + reach };
        });
        let first;
        for (const step of steps) {
          if (!editor.undoName) first = markedIn(editor);
          if (ACTIONS.includes(step)) editor.invokeAction(step);
          else for (const key of step) editor.invokeAction('default-typed', key);
        }
        expect(errors.map(({ error }) => error.stack)).to.deep.equal([]);
        const margins = (all) => [all.slice(0, outside), all.slice(all.length - outside)];
        expect(margins(editor.value)).to.deep.equal(margins(text));
        if (!editor.undoName) return;
        editor.setValidOffsetBounds();
        while (editor.undo());
        expect(markedIn(editor)).to.equal(first);
      });
      fc.assert(property, { seed: 20261221, numRuns: 60, includeErrorInReport: true });
    });
  }
});
