import { parser } from '@lezer/javascript';
import { expect } from 'chai';
import '../../../components/define.ts';
import { registerLanguage } from '../../../index.ts';
import { until } from '../../support/dom.js';
import { openCode, styleOf } from '../../support/editors.js';

describe("the editor's colours", () => {
  it('are certain at once after a jump in a short text that has rested', async () => {
    let hasFinished = false;
    const watched = {
      startParse(input, fragments) {
        const run = parser.startParse(input, fragments);
        const advance = run.advance.bind(run);
        run.advance = () => {
          const tree = advance();
          hasFinished ||= tree?.length === text.length;
          return tree;
        };
        return run;
      },
    };
    // Nothing near its last line shows that it is in a string.
    const text = `${'let a;\n'.repeat(10_000)}\`\n${'let b;\n'.repeat(100)}let last;\`;\n"string"`;
    const remove = registerLanguage({ name: 'X', extensions: ['x'], load: () => watched });
    try {
      const editor = await openCode(text, 'a.x');
      await until(() => hasFinished);
      editor.setCaretPosition(text.length);
      editor.focus();
      expect(styleOf(editor, 'let last').color).to.equal(styleOf(editor, '"string"').color);
    } finally {
      remove();
    }
  });
});
