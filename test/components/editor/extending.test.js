import { sendMouse } from '@web/test-runner-commands';
import { expect } from 'chai';
import '../../../components/define.ts';
import {
  EditorProperties,
  HighlightRegistry,
  Namespace,
  registerLanguage,
  StyleRegistry,
  UnderlineRegistry,
} from '../../../index.ts';
import {
  alerts,
  deferred,
  expectAccessible,
  focused,
  frame,
  isVisible,
  mount,
  press,
  record,
  textOf,
  until,
} from '../../support/dom.js';
import {
  drawnLines,
  locate,
  openEditor,
  partOf,
  send,
  stateOf,
  styleOf,
  type,
} from '../../support/editors.js';

const [RED, GREEN, BLUE] = ['rgb(255, 0, 0)', 'rgb(0, 128, 0)', 'rgb(0, 0, 255)'];

describe('layers', () => {
  it('give handles that follow edits, and collapse to where a deletion began', async () => {
    const editor = await openEditor('one two three');
    const [layer, other] = [editor.createHighlightLayer(), editor.createUnderlineLayer()];
    const handle = layer.add({ from: 4, to: 7, style: 'find' });
    const [kept] = other.set([{ from: 8, to: 13, style: 'error' }]);
    editor.insertString(4, '> ');
    expect([handle.from, handle.to]).to.deep.equal([6, 9]);
    editor.removeText(2, 8);
    expect([handle.from, handle.to, kept.from]).to.deep.equal([2, 2, 2]);
    layer.clear();
    expect([layer.ranges, other.ranges]).to.deep.equal([[], [kept]]);
    kept.remove();
    other.destroy();
    expect(() => other.add({ from: 0, to: 1, style: 'error' })).to.throw('destroyed');
    expect(() => layer.add({ from: 0, to: 1, style: 'typo' })).to.throw(
      'no highlight style "typo"',
    );
    expect(() => layer.set([{ from: 0, to: 99, style: 'find' }])).to.throw(RangeError);
  });

  it('decide foreground, background, font and underline each by priority', async () => {
    const editor = await openEditor('abcd\nrule');
    editor.highlightRegistry.set('low', {
      priority: 60,
      foreground: RED,
      background: RED,
      bold: true,
    });
    editor.highlightRegistry.set('high', { priority: 70, background: GREEN });
    editor.highlightRegistry.set('lowest', { priority: 10, background: BLUE });
    editor.underlineRegistry.set('rule', { shape: 'line', color: BLUE });
    const range = (from, to, style) => ({ from, to, style });
    editor.createHighlightLayer().set([range(1, 3, 'high'), range(3, 4, 'lowest')]);
    editor.createHighlightLayer().add(range(0, 3, 'low'));
    editor
      .createUnderlineLayer()
      .set([range(1, 2, 'error'), range(0, 3, 'info'), range(5, 6, 'rule')]);
    await frame();
    const look = (text) =>
      ['color', 'backgroundColor', 'fontWeight', 'textDecorationStyle'].map(
        (name) => styleOf(editor, text)[name],
      );
    expect([look('a'), look('b')]).to.deep.equal([
      [RED, RED, '700', 'dotted'],
      [RED, GREEN, '700', 'wavy'],
    ]);
    expect(styleOf(editor, 'd').backgroundColor, 'below the current line').not.to.equal(BLUE);
    expect(getComputedStyle(locate(editor, 'rule').line).boxShadow).to.contain(BLUE);
    editor.select(1, 2);
    await frame();
    expect([look('b')[0], look('b')[1] === GREEN, look('d')[1]]).to.deep.equal([RED, false, BLUE]);
  });

  it('style whole lines, which follow edits', async () => {
    const editor = await openEditor('‸a\nb\nc');
    editor.highlightRegistry.set('breakpoint', { priority: 55, background: RED });
    editor.createHighlightLayer().addLine(1, 'breakpoint');
    await press('Enter');
    expect(
      drawnLines(editor).map((line) => getComputedStyle(line).backgroundColor === RED),
    ).to.deep.equal([false, false, true, false]);
  });

  it('repaint in every editor when a style or a whole registry changes', async () => {
    const [editor, other] = [await openEditor('let a', 'filename="a.js"'), await openEditor()];
    other.styleRegistry.set('keyword', { foreground: RED });
    await until(() => styleOf(editor, 'let').color === RED);
    const registries = {
      styleRegistry: new StyleRegistry(),
      highlightRegistry: new HighlightRegistry(),
      underlineRegistry: new UnderlineRegistry(),
    };
    Object.assign(other, registries);
    await until(() => styleOf(editor, 'let').color !== RED);
    expect(editor).to.include(registries);
    expect(
      ['selection', 'brace-match', 'find', 'current-line'].map(
        (name) => editor.highlightRegistry.get(name).priority,
      ),
    ).to.deep.equal([100, 80, 60, 50]);
    expect(() => (editor.styleRegistry = {})).to.throw(TypeError);
  });
});

describe('actions', () => {
  it('run pre-invokers by weight and age, then hooks, the action, and post-invokers', async () => {
    const editor = await openEditor('‸ab');
    const log = [];
    const note = (text) => () => void log.push(text);
    editor.addActionPostInvoker((name) => log.push(`post ${name} ${editor.caretPosition}`));
    editor.addActionHookInvoker(note('hook'));
    editor.addPreActionInvoker(note('heavy'), 2);
    editor.addPreActionInvoker(note('old'), 1);
    editor.addPreActionInvoker(note('new'), 1);
    await press('ArrowRight');
    expect(log).to.deep.equal(['new', 'old', 'heavy', 'hook', 'post caret-forward 1']);
  });

  it('can be taken over until the invoker is removed, and then have no post-invokers', async () => {
    const editor = await openEditor();
    const done = [];
    const removePost = editor.addActionPostInvoker((name) => done.push(name));
    for (const add of ['addPreActionInvoker', 'addActionHookInvoker']) {
      const remove = editor[add]((name, _, text) => name === 'default-typed' && text === 'x');
      expect(editor.preInvokeAction('default-typed', 'x')).to.equal(add === 'addPreActionInvoker');
      await type('x');
      remove();
    }
    expect([editor.invokeAction('delete-previous'), editor.value, done]).to.deep.equal([
      false,
      '',
      [],
    ]);
    removePost();
    await type('x');
    expect([editor.value, done]).to.deep.equal(['x', []]);
    expect(() => editor.invokeAction('typo')).to.throw('no action "typo"');
  });

  it('are bound by a replaceable keymap, with chords', async () => {
    const editor = await openEditor('‸ab‸');
    editor.addAction('upper-case', (pane) =>
      pane.replaceSelection(pane.selectedText.toUpperCase()),
    );
    const unbind = editor.addKeyBinding('Mod+K U', 'upper-case');
    await press('Control+k', 'x', 'Control+k', 'u');
    expect([editor.value, editor.actionNames.includes('upper-case')]).to.deep.equal(['AB', true]);
    unbind();
    editor.keymap = { ...editor.keymap, 'Alt+B': 'caret-backward', ArrowLeft: 'caret-begin' };
    await press('Alt+b', '1', 'ArrowLeft', '2');
    expect(editor.value).to.equal('2A1B');
    expect(
      Object.values(editor.keymap).filter((name) => !editor.actionNames.includes(name)),
    ).to.deep.equal([]);
  });

  it('let Escape then Tab leave the editor, whatever is bound', async () => {
    const editor = await openEditor('‸');
    editor.insertAdjacentHTML('afterend', '<button>After</button>');
    editor.addPreActionInvoker(() => true);
    await press('Tab');
    expect(document.activeElement).to.equal(editor);
    await press('Escape', 'Tab');
    expect(textOf(focused())).to.equal('After');
  });
});

describe('plugins', () => {
  it('hear of properties and updates, and lose what they added when deinstalled', async () => {
    const editor = await openEditor('a');
    const log = [];
    const bar = document.createElement('p');
    const plugin = {
      install(pane) {
        pane.addAction('mine', () => {});
        pane.addBar(bar, 'bottom');
        pane.addGutter({
          name: 'mine',
          render: (line) => `<${line}>`,
          click: (line) => log.push(`click ${line}`),
        });
      },
      propertyChange: ({ key, value, previous }) => log.push(`${key} ${previous}>${value}`),
      update: ({ textChanged }) => textChanged && log.push('text'),
      deinstall: () => log.push('deinstall'),
    };
    editor.installPlugin(plugin);
    editor.installPlugin(plugin);
    editor.putProperty('tabSize', 2);
    editor.putProperty('own', 1);
    await type('b');
    editor.readOnly = true;
    await frame();
    const { x, y } = partOf(editor, 'mine-gutter').getBoundingClientRect();
    await send('clicks', { position: [x + 4, y + 4] });
    expect([textOf(partOf(editor, 'mine-gutter')), isVisible(bar)]).to.deep.equal(['<0>', true]);
    editor.deinstallPlugin(plugin);
    editor.putProperty('tabSize', 3);
    await frame();
    expect(log).to.deep.equal([
      'tabSize 4>2',
      'own undefined>1',
      'text',
      'editable true>false',
      'click 0',
      'deinstall',
    ]);
    expect([
      editor.actionNames.includes('mine'),
      bar.isConnected,
      partOf(editor, 'mine-gutter'),
    ]).to.deep.equal([false, false, null]);
  });

  it('are all deinstalled by dispose', async () => {
    const editor = await openEditor('kept');
    let count = 0;
    editor.installPlugin({ install() {}, deinstall: () => count++ });
    editor.dispose();
    editor.dispose();
    expect([count, editor.plugins, editor.value]).to.deep.equal([1, [], 'kept']);
    expect(() => editor.installPlugin({ install() {} })).to.throw('disposed');
  });

  const wreck = (pane) => {
    pane.undo();
    pane.beginEdit({ name: 'Never ended' });
    pane.replaceSelection('wrecked');
    throw new Error('Broken');
  };
  const faults = {
    install: [{ install: wreck }, () => {}],
    propertyChange: [
      { install() {}, propertyChange: (_, pane) => wreck(pane) },
      (pane) => pane.putProperty('tabSize', 2),
    ],
    update: [{ install() {}, update: () => expect.fail('Broken') }, () => {}],
    'its action': [
      { install: (pane) => pane.addAction('bad', wreck) },
      (pane) => pane.invokeAction('bad'),
    ],
    'its async action': [
      { install: (pane) => pane.addAction('bad', async () => expect.fail('Broken')) },
      (pane) => pane.invokeAction('bad'),
    ],
    'its hook': [
      { install: (pane) => pane.addActionHookInvoker(() => wreck(pane)) },
      (pane) => pane.invokeAction('unselect'),
    ],
    'its post-invoker': [
      { install: (pane) => pane.addActionPostInvoker(() => wreck(pane)) },
      (pane) => pane.invokeAction('unselect'),
    ],
    'its gutter': [
      { install: (pane) => pane.addGutter({ name: 'bad', render: () => expect.fail('Broken') }) },
      () => {},
    ],
    'its tooltip provider': [
      { install: (pane) => pane.addToolTipProvider({ getToolTipText: wreck }) },
      (pane) => pane.invokeAction('show-tooltip'),
    ],
    'its popup manager': [
      { install: (pane) => pane.addPopupManager({ showPopup: wreck }) },
      // A real click would open the browser's own menu, which then takes all input.
      (pane) => partOf(pane, 'text').dispatchEvent(new MouseEvent('contextmenu')),
    ],
    'its feedback manager': [
      { install: (pane) => pane.addFeedbackManager({ showFeedback: wreck }) },
      (pane) => pane.showFeedback('Hello'),
    ],
  };
  for (const [where, [plugin, provoke]] of Object.entries(faults)) {
    it(`are removed and reported if they throw in ${where}, with text and history whole`, async () => {
      const editor = await openEditor();
      const errors = record(editor, 'pw-error');
      await type('ab');
      editor.installPlugin(plugin);
      await provoke(editor);
      await until(() => alerts(editor) === 'Broken');
      expect([errors.length, editor.plugins.includes(plugin), stateOf(editor)]).to.deep.equal([
        1,
        false,
        'ab‸',
      ]);
      expect([editor.undoSteps.length, editor.undo(), editor.value]).to.deep.equal([1, true, '']);
    });
  }
});

describe('a failing action', () => {
  it('gives back the ranges and the line ending too', async () => {
    const editor = await openEditor('abc def\r\n');
    const handle = editor.createHighlightLayer().add({ from: 4, to: 7, style: 'find' });
    editor.addAction('bad', () => {
      editor.removeText(0, 6);
      editor.value = 'other';
      throw new Error('Broken');
    });
    editor.invokeAction('bad');
    editor.insertString(0, '>');
    expect([editor.toFileText(), handle.from, handle.to]).to.deep.equal(['>abc def\r\n', 5, 8]);
  });

  it('is taken back if it rejects later, unless the user has typed meanwhile', async () => {
    for (const [typed, expected] of [
      ['', ''],
      ['hi', 'BADhi'],
    ]) {
      const editor = await openEditor();
      const [errors, slow] = [record(editor, 'pw-error'), deferred()];
      editor.addAction(
        'bad',
        () => (editor.beginEdit(), editor.insertString(0, 'BAD'), slow.promise),
      );
      editor.invokeAction('bad');
      if (typed) await type(typed);
      slow.reject(new Error('Broken'));
      await until(() => errors.length);
      expect([editor.value, editor.undo(), editor.value]).to.deep.equal([
        expected,
        typed !== '',
        '',
      ]);
      editor.remove();
    }
  });
});

describe('tooltips, menus and feedback', () => {
  it('show text under a resting pointer, in the top layer', async () => {
    const editor = await openEditor('one two');
    const provider = { getToolTipText: async (_, offset) => `<b>${offset}</b>` };
    const remove = editor.addToolTipProvider(provider);
    await sendMouse({ type: 'move', position: locate(editor, 'wo').position });
    await until(() => partOf(editor, 'tooltip').matches(':popover-open'));
    expect([partOf(editor, 'tooltip').textContent, editor.toolTipProvider]).to.deep.equal([
      '<b>5</b>',
      provider,
    ]);
    await press('Escape');
    remove();
    expect([isVisible(partOf(editor, 'tooltip')), editor.toolTipProvider]).to.deep.equal([
      false,
      undefined,
    ]);
  });

  it('open a menu by mouse or key, run its item, and give the focus back', async () => {
    const editor = await openEditor('one two');
    const manager = {
      showPopup: (_, offset) => [
        { label: 'Off', action: 'undo', disabled: true },
        { label: 'Word', action: 'select-word' },
        { label: 'Mark', action: (pane) => pane.insertString(offset, '*') },
      ],
    };
    const remove = editor.addPopupManager(manager);
    await send('clicks', { position: locate(editor, 'wo').position, button: 'right' });
    await expectAccessible(editor);
    await press('Enter');
    expect([stateOf(editor), editor.popupManager]).to.deep.equal(['one ‸two‸', manager]);
    await send('menuKey');
    await press('Escape');
    await send('menuKey');
    await press('ArrowDown', 'Enter');
    remove();
    expect([
      editor.value,
      focused().role,
      isVisible(partOf(editor, 'menu')),
      editor.popupManager,
    ]).to.deep.equal(['one two*', 'textbox', false, undefined]);
  });

  it('send feedback to the manager while there is one', async () => {
    const editor = await openEditor();
    const heard = [];
    const manager = { showFeedback: (_, message) => heard.push(message) };
    const remove = editor.addFeedbackManager(manager);
    editor.showFeedback('First');
    expect(editor.feedbackManager).to.equal(manager);
    remove();
    editor.showFeedback('Second');
    await until(() => alerts(editor) === 'Second');
    expect(heard).to.deep.equal(['First']);
  });
});

describe('properties', () => {
  const sizeOf = (editor) => getComputedStyle(partOf(editor, 'text')).fontSize;

  afterEach(() => EditorProperties.put('fontSize', 13));

  it('come from the pane, then the scope, then EditorProperties, and restyle it', async () => {
    const scope = mount(
      '<namespace-scope><basic-editor-pane></basic-editor-pane></namespace-scope>',
    );
    const editor = scope.firstChild;
    const steps = [
      [EditorProperties, 15],
      [scope.scope, 17],
      [{ put: (...args) => editor.putIntegerProperty(...args) }, 19],
    ];
    for (const [source, size] of steps) {
      source.put('fontSize', size);
      await until(() => sizeOf(editor) === `${size}px`);
    }
    editor.putProperty('fontSize', null);
    await until(() => sizeOf(editor) === '17px');
    expect(EditorProperties).to.be.instanceOf(Namespace);
  });

  it('are checked by the typed getters and setters', async () => {
    const editor = await openEditor();
    editor.putBooleanProperty('softWrap', true);
    expect([
      editor.getBooleanProperty('softWrap'),
      editor.softWrap,
      editor.getIntegerProperty('tabSize'),
      editor.getProperty('none'),
    ]).to.deep.equal([true, true, 4, undefined]);
    expect(() => editor.getBooleanProperty('tabSize')).to.throw(
      TypeError,
      '"tabSize" must be of type boolean',
    );
    expect(() => editor.getIntegerProperty('lineHeight')).to.throw(TypeError);
    expect(() => editor.putIntegerProperty('tabSize', '2')).to.throw(TypeError);
  });

  it("let a pane's base font last until the global one changes", async () => {
    const editor = await openEditor();
    const family = EditorProperties.get('fontFamily');
    editor.setBaseFont('serif', 20);
    await until(() => sizeOf(editor) === '20px');
    EditorProperties.setBaseFont(family, 11);
    await until(() => sizeOf(editor) === '11px');
    expect(editor.getProperty('fontFamily')).to.equal(family);
    expect(() => editor.setBaseFont('serif', 0)).to.throw(TypeError);
  });
});

describe('languages', () => {
  const SAMPLES = {
    'a.js': ['x = /a/', 'string'],
    'A.TS': ['let a: Size', 'type'],
    'a.jsx': ['x = <div', 'tag'],
    'a.tsx': ['let a: T = <div', 'tag'],
    'a.json': ['[true', 'literal'],
    'dir/A.java': ['class A { int', 'type'],
    'a.xml': ['<a b', 'property'],
    'a.html': ['<script>return', 'keyword'],
    'a.css': ['a { color: #fff', 'literal'],
    'a.py': ['# note', 'comment'],
    'a.md': ['# Title', 'heading'],
    'a.yml': ['a: "b"', 'string'],
  };
  for (const [filename, [text, style]] of Object.entries(SAMPLES)) {
    it(`colour ${filename}`, async () => {
      const editor = await openEditor(text);
      editor.setLanguageSupport(filename);
      await until(() => editor.getSyntaxStyle(text.length - 1) === style);
      await until(() => drawnLines(editor)[0].querySelector('span'));
    });
  }

  it('treat an unknown file as plain text, until a host registers it', async () => {
    const editor = await openEditor('[1]', 'filename="a.ini"');
    const errors = record(editor, 'pw-error');
    expect([editor.language, editor.getSyntaxStyle(1)]).to.deep.equal([undefined, undefined]);
    const remove = registerLanguage({
      name: 'INI',
      extensions: ['ini'],
      load: () => Promise.reject(new Error('Offline')),
    });
    await until(() => errors.length);
    await type('a');
    expect([editor.language.name, editor.value]).to.deep.equal(['INI', 'a[1]']);
    remove();
    expect(editor.language).to.equal(undefined);
    expect(() => registerLanguage({ name: 'INI' })).to.throw(TypeError);
  });
});
