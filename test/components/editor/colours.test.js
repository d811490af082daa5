import { parser } from '@lezer/javascript';
import { expect } from 'chai';
import '../../../components/define.ts';
import { registerLanguage } from '../../../index.ts';
import { frame, press, until } from '../../support/dom.js';
import { drawnLines, locate, openCode, openEditor, styleOf } from '../../support/editors.js';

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

  it('are those of a new editor after other text has been drawn in the same rows', async () => {
    const texts = [
      'let a = "b\u200b"; // c\nf(1);',
      '"a" + 1 + null; /* b */ let c;\n// \u00ad\u00ad',
    ];
    const htmlOf = (editor) => drawnLines(editor).map(({ outerHTML }) => outerHTML);
    const used = await openCode(texts[1]);
    for (const text of texts) {
      used.value = text;
      const fresh = await openCode(text);
      expect(htmlOf(used)).to.deep.equal(htmlOf(fresh));
    }
  });

  it("do not have the browser's own selection drawn over them", async () => {
    const editor = await openEditor('‸one two');
    // The browser's colours do not show in a computed style, so a weak rule stands for them.
    const sheet = new CSSStyleSheet();
    sheet.replaceSync('::selection { color: white; background: blue }');
    editor.shadowRoot.adoptedStyleSheets = [...editor.shadowRoot.adoptedStyleSheets, sheet];
    await press('Shift+End');
    await frame();
    const { element } = locate(editor, 'two');
    const { backgroundColor, color } = getComputedStyle(element, '::selection');
    expect([backgroundColor, color]).to.deep.equal([
      'rgba(0, 0, 0, 0)',
      getComputedStyle(element).color,
    ]);
  });
});
