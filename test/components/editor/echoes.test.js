import * as bindings from '/libraries/bindings.js';
import { expect } from 'chai';
import '../../../components/define.ts';
import { click, frame, mount, press, until } from '../../support/dom.js';
import { openEditor, stateOf, type } from '../../support/editors.js';

const { React, createRoot, componentFor, createApp, h, ref, vModelText, withDirectives } = bindings;
const TAG = 'basic-editor-pane';
const endings = [];

afterEach(() => {
  for (const end of endings.splice(0)) end();
});

/**
 * Each host binds an editor in `spot`, tells `onInput` of its text, and returns the function that sets its state.
 * The frameworks also render on each input, as for a note that says "Saving".
 */
const react = (Editor) => (spot, onInput) => {
  let setState;
  function App() {
    const [value, setValue] = React.useState('');
    const [title, setTitle] = React.useState(0);
    setState = setValue;
    const told = ({ target }) => {
      setTitle(title + 1);
      onInput(target.value);
    };
    return React.createElement(Editor, { value, title, onInput: told });
  }
  const root = createRoot(spot);
  root.render(React.createElement(App));
  endings.push(() => root.unmount());
  return (text) => setState(text);
};

const vue = (draw) => (spot, onInput) => {
  const [value, title] = [ref(''), ref(0)];
  const told = (text) => {
    title.value++;
    onInput(text);
  };
  const app = createApp({ render: () => draw(value.value, told, title.value) });
  app.mount(spot);
  endings.push(() => app.unmount());
  return (text) => (value.value = text);
};

const HOSTS = {
  'a script': (spot, onInput) => {
    const editor = spot.appendChild(document.createElement(TAG));
    editor.value = '';
    editor.addEventListener('input', () => onInput(editor.value));
    return (text) => (editor.value = text);
  },
  'React, by the tag': react(TAG),
  'React, by the component': react(
    componentFor({
      tagName: TAG,
      displayName: 'Editor',
      define() {},
      properties: { value: 'value' },
      events: { onInput: 'input' },
    }),
  ),
  "Vue's v-model": vue((value, told, title) =>
    withDirectives(h(TAG, { title, 'onUpdate:modelValue': told }), [[vModelText, value]]),
  ),
  "Vue's :value": vue((value, told, title) =>
    h(TAG, { title, value, onInput: ({ target }) => told(target.value) }),
  ),
};

/** The test decides when each text in `sent` comes back, unless the host `isPrompt`. */
async function open(host, isPrompt = false) {
  const spot = mount('<div></div>');
  const sent = [];
  const setState = host(spot, (text) => (isPrompt ? setState(text) : sent.push(text)));
  const editor = await until(() => spot.firstElementChild);
  await frame();
  editor.focus();
  const set = async (...texts) => {
    for (const text of texts) {
      setState(text);
      await frame();
      await frame();
    }
  };
  return { editor, sent, set };
}

for (const [name, host] of Object.entries(HOSTS)) {
  describe(`an editor that is bound by ${name}`, () => {
    for (const [kind, pick] of Object.entries({
      late: (sent) => sent.splice(0, sent.length - 2),
      coalesced: (sent) => (sent.length > 3 ? sent.splice(0, 3).slice(-1) : []),
      'out of order': (sent) => (sent.length > 2 ? sent.splice(0, 2).reverse() : []),
      'very late': () => [],
    })) {
      it(`keeps text, caret and history when echoes are ${kind}`, async () => {
        const { editor, sent, set } = await open(host);
        for (const key of 'hello world') {
          await type(key);
          await set(...pick(sent));
        }
        await set(...sent);
        expect(stateOf(editor)).to.equal('hello world‸');
        while (editor.undo());
        expect(editor.value).to.equal('');
      });
    }

    it('passes over the echoes of a text that was emptied and typed again', async () => {
      const { editor, sent, set } = await open(host);
      await press('a', 'Backspace', 'a', 'b');
      await set(...sent);
      expect([stateOf(editor), editor.undoName]).to.deep.equal(['ab‸', 'Typing']);
    });

    it('takes a new text while echoes are owed', async () => {
      const { editor, set } = await open(host);
      await type('abc');
      await set('a', 'other');
      expect(editor.value).to.equal('other');
    });

    for (const isPrompt of [false, true]) {
      for (const older of ['', 'h']) {
        it(`takes "${older}" once a ${isPrompt ? 'prompt' : 'late'} host has caught up`, async () => {
          const { editor, sent, set } = await open(host, isPrompt);
          await press('x', 'Backspace', 'h', 'i');
          await set(...sent.slice(-1), older);
          expect(editor.value).to.equal(older);
        });
      }
    }
  });
}

describe('an editor whose host reads the text and never echoes', () => {
  it('is cleared, though the user has emptied it before', async () => {
    const { editor, set } = await open(HOSTS['a script']);
    for (let round = 0; round < 2; round++) {
      await press('x', 'Backspace', 'h', 'i');
      await set('');
      expect(editor.value).to.equal('');
    }
  });

  it('takes an older text from a click, a listener and its document', async () => {
    const { editor } = await open(HOSTS['a script']);
    const button = mount('<button>Revert</button>');
    button.addEventListener('click', () => (editor.value = 'a'));
    await type('ab');
    await click(button);
    const texts = [editor.value];
    editor.focus();
    await type('bc');
    editor.document.value = 'ba';
    texts.push(editor.value);
    await type('c');
    editor.addEventListener('input', () => (editor.value = 'cba'));
    await type('d');
    expect([...texts, editor.value]).to.deep.equal(['a', 'ba', 'cba']);
  });

  it('takes a copy that was kept outside a listener', async () => {
    const editor = await openEditor();
    await type('a');
    const kept = editor.value;
    await type('b');
    editor.value = kept;
    expect(editor.value).to.equal('a');
  });
});

describe('an editor whose text comes back 60 ms late', () => {
  it('stays intact, with its line ends', async () => {
    const editor = await openEditor('a\r\nb\n');
    let waiting = 0;
    editor.addEventListener('input', () => {
      const text = editor.toFileText();
      waiting++;
      setTimeout(() => {
        editor.value = text;
        waiting--;
      }, 60);
    });
    await type('hello world');
    await until(() => waiting === 0);
    expect([editor.toFileText(), editor.caretPosition]).to.deep.equal(['hello worlda\r\nb\n', 11]);
  });
});
