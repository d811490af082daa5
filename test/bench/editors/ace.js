import ace from 'ace-builds';
import 'ace-builds/src-noconflict/ext-language_tools.js';
import 'ace-builds/src-noconflict/mode-javascript.js';

export function open(box, value) {
  // Its worker is a linter, which the other editors do not run.
  const editor = ace.edit(box, {
    value,
    useWorker: false,
    enableLiveAutocompletion: true,
    mode: 'ace/mode/javascript',
    fontFamily: 'monospace',
    fontSize: 13,
  });
  return {
    jump(line) {
      editor.gotoLine(line + 1, 0, false);
      editor.focus();
    },
    lines: () => box.querySelectorAll('.ace_line'),
    list: () => document.querySelector('.ace_autocomplete'),
    token: '.ace_keyword,.ace_comment,.ace_identifier',
    text: () => editor.getValue(),
  };
}
