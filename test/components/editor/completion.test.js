import { expect } from 'chai';
import '../../../components/define.ts';
import { BasicDocument, registerLanguage } from '../../../index.ts';
import {
  activeLabel,
  asked,
  COMPLETE,
  labelsOf,
  listOf,
  offering,
  openWith,
  rowsOf,
  seen,
  wordStart,
} from '../../support/completion.js';
import { alerts, click, deferred, focused, press, record, until } from '../../support/dom.js';
import { openEditor, partOf, send, stateOf, styleOf, type } from '../../support/editors.js';

const FRUIT = ['apple', 'apricot', 'banana'];

async function expectLabels(editor, labels) {
  await asked();
  expect(labelsOf(editor)).to.deep.equal(labels);
}

describe('completion without a provider', () => {
  it('builds nothing while the user types, and opens on Ctrl+Space', async () => {
    const editor = await openEditor('result ‸', 'filename="a.js"');
    await type('re');
    await asked();
    expect(Boolean(partOf(editor, 'completion'))).to.equal(false);
    await press(COMPLETE);
    await expectLabels(editor, ['result', 'return', 'break']);
    await type('t');
    await seen(editor);
    await press('Enter');
    expect([stateOf(editor), editor.undoName]).to.deep.equal(['result return‸', 'Completion']);
    await press('Control+z');
    expect(stateOf(editor)).to.equal('result ret‸');
  });

  it('opens by itself with autoComplete, but not in a comment', async () => {
    const editor = await openEditor('‸', 'filename="a.py"');
    await editor.language.load();
    editor.putProperty('autoComplete', true);
    await type('la');
    await expectLabels(editor, ['lambda', 'class']);
    await type('st # la');
    await expectLabels(editor, []);
    await press(COMPLETE);
    await expectLabels(editor, ['last']);
  });

  it('has the keywords of a script in a page, and those that a language brings', async () => {
    const editor = await openEditor('<script>deb‸</script>', 'filename="a.html"');
    await editor.language.load();
    await press(COMPLETE);
    await expectLabels(editor, ['debugger']);
    const { load } = editor.language;
    const remove = registerLanguage({ name: 'X', extensions: ['x'], load, keywords: ['debit'] });
    editor.filename = 'a.x';
    await press(COMPLETE);
    await expectLabels(editor, ['debit']);
    remove();
  });

  it('says when it has nothing, and when the text is locked', async () => {
    const editor = await openEditor('word zz‸');
    await press(COMPLETE);
    await until(() => alerts(editor) === 'No suggestions.');
    editor.readOnly = true;
    editor.caretPosition = 5;
    await press(COMPLETE);
    await expectLabels(editor, []);
    expect(alerts(editor)).to.equal('This text is read-only.');
  });

  it('replaces only what is inside the bounds', async () => {
    const editor = await openEditor('apple xap‸');
    editor.setValidOffsetBounds(7, 9);
    editor.addCompletionProvider(offering(['xapper']));
    await press(COMPLETE);
    await seen(editor);
    await press('Enter');
    expect(stateOf(editor)).to.equal('apple xapple‸');
  });
});

describe('the keys of completion', () => {
  it('filter the list, and bring it back after a slip', async () => {
    const editor = await openWith(FRUIT);
    await type('a');
    await expectLabels(editor, ['apple', 'apricot']);
    await type('pr');
    await expectLabels(editor, ['apricot']);
    expect(partOf(editor, 'completion-match').textContent).to.equal('apr');
    await type('z');
    await expectLabels(editor, []);
    await press('Backspace');
    await expectLabels(editor, ['apricot']);
    await press('Backspace', 'Backspace', 'Backspace');
    await expectLabels(editor, []);
  });

  it('move by rows, which go round, and by pages, which stop', async () => {
    const editor = await openWith(Array.from({ length: 15 }, (_, at) => `a${at + 10}`));
    await type('a');
    await seen(editor);
    const labels = [];
    for (const key of ['ArrowUp', 'ArrowDown', 'PageDown', 'PageDown', 'PageUp', 'PageUp']) {
      await press(key);
      labels.push(activeLabel(editor));
    }
    expect(labels).to.deep.equal(['a24', 'a10', 'a19', 'a24', 'a15', 'a10']);
    await press('ArrowDown', 'Tab');
    expect(stateOf(editor)).to.equal('a11‸');
  });

  it('accept on a click, and leave the focus in the text', async () => {
    const editor = await openWith(FRUIT);
    await type('a');
    await click(until(() => rowsOf(editor)[1]));
    await type('!');
    expect(stateOf(editor)).to.equal('apricot!‸');
  });

  it('leave Tab to the text after Escape has closed the list', async () => {
    const editor = await openWith(FRUIT);
    await type('a');
    await seen(editor);
    await press('Escape', 'Tab');
    expect([stateOf(editor), labelsOf(editor)]).to.deep.equal(['a   ‸', []]);
  });

  it('give a new line for Shift+Enter, and for Enter after a word that is typed out', async () => {
    const editor = await openWith(FRUIT);
    await type('ap');
    await seen(editor);
    await press('Shift+Enter');
    await type('apple');
    await seen(editor);
    await press('Enter');
    expect(stateOf(editor)).to.equal('ap\napple\n‸');
  });

  for (const [what, others] of [
    ['a list', []],
    ['a new best item', ['azure']],
  ]) {
    it(`do not accept ${what} that appears as Enter goes down`, async () => {
      const editor = await openWith(others);
      const answer = deferred();
      editor.addCompletionProvider({ complete: () => answer.promise });
      await type('a');
      await (others.length > 0 ? seen(editor) : asked());
      const once = { capture: true, once: true };
      let shown;
      addEventListener(
        'keydown',
        () => answer.resolve({ from: 0, items: [{ label: 'ab' }] }),
        once,
      );
      editor.addEventListener('keydown', () => (shown = activeLabel(editor)), once);
      await press('Enter');
      expect([shown, stateOf(editor)]).to.deep.equal(['ab', 'a\n‸']);
    });
  }

  it('stay on a chosen item when a late answer comes', async () => {
    const editor = await openWith(FRUIT);
    const answer = deferred();
    editor.addCompletionProvider({ complete: () => answer.promise });
    await type('a');
    await seen(editor);
    await press('ArrowDown');
    answer.resolve({ from: 0, items: [{ label: 'ab' }] });
    await expectLabels(editor, ['ab', 'apple', 'apricot']);
    expect(activeLabel(editor)).to.equal('apricot');
  });

  it('accept at every caret, as one step', async () => {
    const editor = await openWith(FRUIT, '\n\n');
    editor.selections = [2, 0].map((at) => ({ anchor: at, head: at }));
    await type('b');
    await seen(editor);
    await press('Enter');
    expect([editor.value, editor.selections.map(({ head }) => head)]).to.deep.equal([
      'banana\n\nbanana',
      [14, 6],
    ]);
    editor.undo();
    expect([editor.value, editor.selections.length]).to.deep.equal(['b\n\nb', 2]);
  });

  it('leave an input method alone, and complete what it has typed', async () => {
    const editor = await openWith(['añejo', 'apple']);
    await type('a');
    await seen(editor);
    await send('compose', '~');
    await expectLabels(editor, []);
    await send('commit', 'ñ');
    await seen(editor);
    await press('Enter');
    expect(stateOf(editor)).to.equal('añejo‸');
  });
});

describe('an open list of completions', () => {
  for (const [what, work] of Object.entries({
    'a move of the caret': () => press('ArrowLeft'),
    'a space': () => type(' '),
    undo: () => press('Control+z'),
    'losing the focus': (editor) => editor.blur(),
    'a new value': (editor) => (editor.value = 'other'),
    'a new document': (editor) => (editor.document = new BasicDocument('x a')),
    'a lock': (editor) => (editor.readOnly = true),
    'a move of the element': (editor) => editor.parentNode.append(editor),
    dispose: (editor) => editor.dispose(),
  })) {
    it(`closes on ${what}`, async () => {
      const editor = await openWith(FRUIT, 'x ‸');
      await type('a');
      await until(() => listOf(editor));
      await work(editor);
      await expectLabels(editor, []);
      expect(partOf(editor, 'text').hasAttribute('aria-controls')).to.equal(false);
    });
  }

  it('follows an edit elsewhere', async () => {
    const editor = await openWith(FRUIT, 'x ‸');
    await type('b');
    await seen(editor);
    editor.document.insertString(0, 'new\n');
    await press('Enter');
    expect(stateOf(editor)).to.equal('new\nx banana‸');
  });
});

describe('completion providers', () => {
  async function recording(provider, text = '‸') {
    const editor = await openEditor(text);
    const requests = [];
    const complete = (request) => (requests.push(request), provider.complete?.(request));
    editor.addCompletionProvider({ ...provider, complete });
    return { editor, requests };
  }

  it('are asked for a word, a trigger and Ctrl+Space, and for nothing else', async () => {
    const { requests } = await recording({ triggers: ['::'] });
    for (const key of ['a', ':', ':', ' ', COMPLETE]) await press(key).then(asked);
    expect(requests.map(({ offset, explicit }) => [offset, explicit])).to.deep.equal([
      [1, false],
      [3, false],
      [4, true],
    ]);
  });

  it('are not asked again while validFor holds', async () => {
    const { editor, requests } = await recording(offering(FRUIT, { validFor: /[a-z]*/g }));
    for (const key of 'apr') await type(key).then(asked);
    expect([requests.length, labelsOf(editor)]).to.deep.equal([1, ['apricot']]);
    await type('1').then(asked);
    expect(requests.length).to.equal(2);
  });

  it('have a stale request aborted, and its answer or rejection dropped', async () => {
    const answers = [deferred(), deferred(), deferred()];
    const { editor, requests } = await recording({
      complete: ({ offset }) => answers[offset - 1].promise,
    });
    const errors = record(editor, 'pw-error');
    for (const key of 'abc') await type(key).then(asked);
    answers[2].resolve({ from: 0, items: [{ label: 'abc new' }] });
    answers[1].resolve({ from: 0, items: [{ label: 'abc old' }] });
    answers[0].reject(new Error('Aborted'));
    await expectLabels(editor, ['abc new']);
    expect([errors.length, ...requests.map(({ signal }) => signal.aborted)]).to.deep.equal([
      0,
      true,
      true,
      false,
    ]);
  });

  it('open nothing with an answer that comes after Escape', async () => {
    const answer = deferred();
    const { editor, requests } = await recording({ complete: () => answer.promise });
    await type('a').then(asked);
    await press('Escape');
    answer.resolve({ from: 0, items: [{ label: 'ab' }] });
    await expectLabels(editor, []);
    expect(requests[0].signal.aborted).to.equal(true);
  });

  it('keep their last answer in use while the next hangs', async () => {
    const { editor } = await recording({
      complete: (request) =>
        request.offset === 1 ? offering(FRUIT).complete(request) : deferred().promise,
    });
    await type('a').then(asked);
    await type('pr');
    await seen(editor);
    await press('Enter');
    expect(stateOf(editor)).to.equal('apricot‸');
  });

  for (const [what, complete] of Object.entries({
    throws({ editor }) {
      editor.insertString(0, 'junk');
      throw new Error('Broken');
    },
    rejects: () => Promise.reject(new Error('Broken')),
    'answers nonsense': () => ({ from: 99, items: [7] }),
  })) {
    it(`cost no text and no other's items if one ${what}`, async () => {
      const editor = await openWith(FRUIT);
      const errors = record(editor, 'pw-error');
      const plugin = { install: () => editor.addCompletionProvider({ complete }) };
      editor.installPlugin(plugin);
      await type('a').then(asked);
      await type('p');
      await expectLabels(editor, ['apple', 'apricot']);
      expect([stateOf(editor), errors.length, editor.plugins.includes(plugin)]).to.deep.equal([
        'ap‸',
        1,
        false,
      ]);
    });
  }

  it('take their items with them when they are removed', async () => {
    const editor = await openWith(['ab']);
    const remove = editor.addCompletionProvider(offering(['ac']));
    const plugin = { install: () => editor.addCompletionProvider(offering(['ad'])) };
    editor.installPlugin(plugin);
    await type('a');
    await expectLabels(editor, ['ab', 'ac', 'ad']);
    remove();
    editor.deinstallPlugin(plugin);
    await expectLabels(editor, ['ab']);
  });

  it('are refused at once if they are malformed', async () => {
    const editor = await openEditor();
    expect(() => editor.addCompletionProvider({})).to.throw(TypeError, /complete/);
    expect(() => editor.addCompletionProvider({ triggers: '.', complete() {} })).to.throw(
      /triggers/,
    );
  });

  it('go on over a character that their labels have', async () => {
    const editor = await openEditor();
    const items = [{ label: 'font-size' }, { label: 'fontana' }];
    editor.addCompletionProvider({ complete: () => ({ from: 0, items }) });
    await type('font').then(asked);
    await type('-');
    await expectLabels(editor, ['font-size']);
  });

  it('may each replace another stretch', async () => {
    const editor = await openWith(['bc'], 'a.‸');
    editor.addCompletionProvider({
      complete: (request) => ({ from: wordStart(request) - 2, items: [{ label: 'A.bd' }] }),
    });
    await type('b');
    await seen(editor);
    await press('ArrowDown', 'Enter');
    expect(stateOf(editor)).to.equal('A.bd‸');
  });
});

describe('snippets in the editor', () => {
  const ITEMS = [
    { label: 'for', insert: 'for (${1:each} in ${2:list}) {\n\tuse($1);$0\n}' },
    { label: 'call', insert: 'call(${1:one}, ${2:two})' },
  ];

  async function accept(editor, typed) {
    await type(typed);
    await seen(editor);
    await press('Enter');
  }

  async function started(typed, text) {
    const editor = await openWith(ITEMS, text);
    await accept(editor, typed);
    return editor;
  }

  it("are walked with Tab and Shift+Tab, and follow the line's indent and the pane's style", async () => {
    const editor = await openWith(ITEMS, '\t‸');
    editor.putProperty('useTabs', true);
    await accept(editor, 'f');
    await type('xy');
    await press('Tab');
    expect(editor.selectedText).to.equal('list');
    await press('Shift+Tab');
    await type('z');
    await press('Tab', 'Tab');
    expect(stateOf(editor)).to.equal('\tfor (z in list) {\n\t\tuse(z);‸\n\t}');
    await press('Tab');
    expect(stateOf(editor)).to.include(';\t‸');
  });

  it("take the text's own indent where nobody has chosen one", async () => {
    const editor = await started('f', 'if (a) {\n  if (b) {\n    c();\n  }\n}\n‸');
    expect(editor.value).to.include('{\n  use(each);\n}');
  });

  it('keep a pair of brackets that is typed in a stop', async () => {
    const editor = await openWith(ITEMS, '‸', 'filename="a.js"');
    await accept(editor, 'c');
    await type('x(1)');
    await press('Tab', 'Shift+Tab');
    expect(stateOf(editor)).to.equal('call(‸x(1)‸, two)');
  });

  it('mark their stops until Escape, after which Tab indents', async () => {
    const editor = await started('c');
    const background = () => styleOf(editor, 'two').backgroundColor;
    const marked = background();
    await type('1');
    await press('Escape');
    expect(background()).not.to.equal(marked);
    await press('Tab');
    expect(stateOf(editor)).to.equal('call(1  ‸, two)');
  });

  it('outlast the Escape that closes a list', async () => {
    const editor = await started('c');
    await type('f');
    await seen(editor);
    await press('Escape', 'Tab');
    expect(stateOf(editor)).to.equal('call(f, ‸two‸)');
  });

  it('go on after one that was inserted in a stop', async () => {
    const editor = await started('c');
    await accept(editor, 'c');
    await press('Tab', 'Tab', 'Tab');
    expect(stateOf(editor)).to.equal('call(call(one, two), ‸two‸)');
  });

  for (const [key, after] of [
    ['End', 'call(one, two)  ‸'],
    ['Control+z', 'c   ‸'],
  ]) {
    it(`end on ${key}`, async () => {
      const editor = await started('c');
      await press(key, 'Tab');
      expect([stateOf(editor), focused() === partOf(editor, 'text')]).to.deep.equal([after, true]);
    });
  }
});

describe("the manual's providers", () => {
  async function openExample(index, text, attributes) {
    const page = await (await fetch('/docs/editor-completion.md')).text();
    const editor = await openEditor(text, attributes);
    new Function([...page.matchAll(/```js\n(.*?)```/gs)][index][1])();
    return editor;
  }

  it('complete the members of console', async () => {
    const editor = await openExample(0, '‸', 'filename="a.js"');
    await type('console.');
    await expectLabels(editor, ['clear', 'log', 'time']);
    await type('l');
    await seen(editor);
    await press('Enter');
    expect(stateOf(editor)).to.equal('console.log(‸message‸)');
    await press('Tab');
    expect(stateOf(editor)).to.equal('console.log(message)‸');
  });

  for (const [text, typed] of [
    ['{‸}', '"'],
    ['{‸}', '"pr'],
    ['{"‸"}', 'pr'],
    ['{"‸old"}', 'pr'],
  ]) {
    it(`complete a key after ${typed} in ${text}`, async () => {
      const editor = await openExample(1, text, 'filename="a.json"');
      await type(typed);
      await seen(editor);
      await press('ArrowUp', 'Enter');
      expect(stateOf(editor)).to.equal('{"private": ‸true‸}');
    });
  }
});

describe('the closing brackets and quotes of a snippet', () => {
  for (const [filename, insert, typed, expected] of [
    ['a.js', 'log(${1:message})', 'a);', 'log(a);‸'],
    ['a.js', 'log(${1:message})', 'f(a));', 'log(f(a));‸'],
    ['a.js', 'log([$0])', 'a]))', 'log([a]))‸'],
    ['a.json', '"name": "$1"', 'x",', '"name": "x",‸'],
    ['a.js', 'if ($1) {\n\tlog($2)\n}', 'a\tb);', 'if (a) {\n    log(b);‸\n}'],
  ]) {
    it(`are typed over by ${JSON.stringify(typed)} in ${JSON.stringify(insert)}`, async () => {
      const editor = await openWith([{ label: 'zz', insert }], '‸', `filename="${filename}"`);
      await editor.language.load();
      await type('z');
      await seen(editor);
      await press('Enter');
      for (const key of typed) await (key === '\t' ? press('Tab') : type(key));
      expect(stateOf(editor)).to.equal(expected);
    });
  }
});
