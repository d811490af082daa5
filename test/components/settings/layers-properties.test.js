// Random sessions with a real panel, against a model that holds each layer as two flat maps.
import { expect } from 'chai';
import fc from 'fast-check';
import '../../../components/define.ts';
import { readLayerText } from '../../../core/layers/layer-text.ts';
import { mount, record, visible } from '../../support/dom.js';

const KEYS = ['size', 'font.weight', 'font.width'];
const NUMBER = { type: 'integer', default: 9 };
const SCHEMA = {
  properties: {
    size: NUMBER,
    font: { type: 'object', properties: { weight: NUMBER, width: NUMBER } },
  },
};
const TEXT = '\ufeff// Kept\r\n{\n\t"size": 3,\r\n\t"font": { "width": 3 }\r\n}\r\n';

const layersOf = () => [
  { name: 'team', data: { size: 1, font: { weight: 1 } }, readonly: true },
  { name: 'user', data: { font: { weight: 2 } } },
  { name: 'project', text: TEXT },
];

const flat = ({ size, font }) =>
  JSON.parse(JSON.stringify({ size, 'font.weight': font?.weight, 'font.width': font?.width }));

const nested = ({ size, 'font.weight': weight, 'font.width': width }) => ({
  size,
  font: (weight ?? width) === undefined ? undefined : { weight, width },
});

const savedIn = ({ data, text }) => flat(data ?? readLayerText(text).values);

class Model {
  view = 'form';
  /** `broken` is typed text that does not parse. */
  layers;
  edited;

  constructor(descriptors) {
    this.layers = descriptors.map((each) => ({
      name: each.name,
      isReadOnly: each.readonly ?? false,
      saved: savedIn(each),
      draft: savedIn(each),
      broken: undefined,
    }));
    this.edited = this.layers.at(-1);
  }

  get isLocked() {
    return this.edited.isReadOnly || this.edited.broken !== undefined;
  }

  /** What shows at the edited layer, or else from below it. */
  shown(key, below = 0) {
    const layers = this.layers.slice(0, this.layers.indexOf(this.edited) + 1 - below);
    return layers.findLast(({ draft }) => key in draft)?.draft[key];
  }
}

/** Quicker than waiting for frames, of which a session would need hundreds. */
async function eventually(check) {
  for (let tries = 0; ; tries++) {
    await new Promise((resolve) => setTimeout(resolve));
    try {
      return check();
    } catch (error) {
      if (tries > 500) throw error;
    }
  }
}

const editorOf = (panel) => visible(panel, 'basic-editor-pane')[0];
const fieldOf = (panel, key) => visible(panel, `input[name="${key}"]`)[0];

const STEPS = {
  async edit({ panel, model }, key, value) {
    const { edited } = model;
    if (model.view === 'json') return STEPS.type({ panel, model }, key, value);
    await panel.reveal(key);
    const input = fieldOf(panel, key);
    expect([input.value, input.disabled]).to.deep.equal([
      `${model.shown(key) ?? 9}`,
      model.isLocked,
    ]);
    if (model.isLocked || input.value === `${value}`) return;
    input.value = value;
    for (const type of ['input', 'change'])
      input.dispatchEvent(new Event(type, { bubbles: true, composed: true }));
    // Editing back to what is inherited leaves a key unset, if it was.
    if (!(key in edited.saved) && value === model.shown(key, 1)) delete edited.draft[key];
    else edited.draft[key] = value;
  },

  async type({ panel, model }, key, value) {
    await STEPS.view({ panel, model }, 'json');
    const editor = editorOf(panel);
    const draft = { ...model.edited.draft, [key]: value || undefined };
    const from = editor.value.indexOf('{');
    const text = JSON.stringify(nested(draft), null, value);
    editor.replaceRanges([{ from, to: editor.value.length, text }]);
    if (!model.edited.isReadOnly)
      Object.assign(model.edited, { draft: flat(JSON.parse(text)), broken: undefined });
  },

  async break({ panel, model }) {
    await STEPS.view({ panel, model }, 'json');
    const editor = editorOf(panel);
    if (editor.insertString(editor.value.length, '?')) model.edited.broken = editor.value;
  },

  reset({ panel, model }, key) {
    expect(panel.reset(key)).to.equal(!model.isLocked && key in model.edited.draft);
    if (!model.isLocked) delete model.edited.draft[key];
  },

  layer({ panel, model }, at) {
    model.edited = model.layers[at];
    panel.layer = model.edited.name;
  },

  async view({ panel, model }, view) {
    panel.view = model.view = view;
    await eventually(() => expect(Boolean(editorOf(panel))).to.equal(view === 'json'));
  },

  cancel({ panel, model }) {
    panel.cancel();
    for (const layer of model.layers)
      Object.assign(layer, { draft: { ...layer.saved }, broken: undefined });
    expect(panel.dirty).to.equal(false);
  },

  async apply({ panel, model }) {
    const broken = [model.edited, ...model.layers].find((layer) => layer.broken !== undefined);
    const shown = editorOf(panel)?.value;
    expect(await panel.apply()).to.equal(!broken);
    if (broken) return void Object.assign(model, { edited: broken, view: 'json' });
    for (const layer of model.layers) layer.saved = { ...layer.draft };
    expect(panel.dirty).to.equal(false);
    if (shown && panel.layer === 'project')
      expect(panel.layers[2].text.replace(/^\ufeff|\r/g, '')).to.equal(shown);
  },
};

function compare({ panel, model }) {
  const { edited, layers, view } = model;
  expect([panel.layer, panel.view]).to.deep.equal([edited.name, view]);
  expect(panel.layers.map(savedIn)).to.deep.equal(layers.map(({ saved }) => saved));
  expect(flat(panel.values)).to.deep.equal(Object.assign({}, ...layers.map(({ saved }) => saved)));
  expect(panel.layers[2].text).to.match(/^\ufeff\/\/ Kept\r\n/);
  const differs = ({ saved, draft, broken }) =>
    broken || KEYS.some((key) => saved[key] !== draft[key]);
  if (layers.some(differs)) expect(panel.dirty).to.equal(true);
  if (view === 'json') {
    const { value } = editorOf(panel);
    if (edited.broken) expect(value).to.equal(edited.broken);
    else expect(savedIn({ text: value })).to.deep.equal(edited.draft);
    return;
  }
  const fields = KEYS.flatMap((key) => fieldOf(panel, key) ?? []);
  expect(fields.length).to.be.above(0);
  for (const { name, value, disabled } of fields)
    expect([name, value, disabled]).to.deep.equal([
      name,
      `${model.shown(name) ?? 9}`,
      model.isLocked,
    ]);
}

const key = fc.constantFrom(...KEYS);
const stepOf = (name, ...rest) => fc.tuple(fc.constant(name), ...rest);
const step = fc.oneof(
  { weight: 3, arbitrary: stepOf('edit', key, fc.integer({ min: 1, max: 4 })) },
  { weight: 2, arbitrary: stepOf('layer', fc.nat(2)) },
  { weight: 3, arbitrary: stepOf('view', fc.constantFrom('form', 'form', 'json')) },
  stepOf('type', key, fc.nat(4)),
  stepOf('reset', key),
  stepOf('break'),
  stepOf('cancel'),
  stepOf('apply'),
);

describe('<settings-panel> with layers', () => {
  it('agrees with a naive model through edits in both views, resets, Cancel and Apply', async function () {
    this.timeout(120_000);
    const property = fc.asyncProperty(
      fc.array(step, { minLength: 20, maxLength: 30 }),
      async (steps) => {
        const layers = layersOf();
        const panel = mount('<settings-panel></settings-panel>', (element) =>
          Object.assign(element, { schema: SCHEMA, layers }),
        );
        const session = { panel, model: new Model(layers) };
        const errors = record(panel, 'pw-error');
        try {
          for (const [name, ...rest] of [['view', 'form'], ...steps]) {
            await STEPS[name](session, ...rest);
            await eventually(() => compare(session));
          }
          expect(errors.map(({ error }) => error.message)).to.deep.equal([]);
        } finally {
          panel.remove();
        }
      },
    );
    await fc.assert(property, {
      seed: 1,
      numRuns: 10,
      endOnFailure: true,
      includeErrorInReport: true,
    });
  });
});
