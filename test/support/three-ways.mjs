// Makes the same edit in a settings panel in any of three ways, with real keys and clicks.

export class ThreeWays {
  #page;
  #names;
  #key;

  /** `keys` has those of a number, a list of texts and a map. They may be in the object `holder`. */
  constructor(page, { holder, keys }) {
    this.#page = page;
    this.#key = keys.number;
    const entries = Object.entries(keys).map(([kind, key]) => [
      kind,
      holder ? `${holder}.${key}` : key,
    ]);
    this.#names = Object.fromEntries(entries);
  }

  async open(schema, text) {
    const { number, list } = this.#names;
    const html = `<settings-panel style="height: 95vh"><panel-page name="own" label="Own"><template>
      <label>Number <input name="${number}" type="number" max="500"></label>
      <field-list name="${list}" label="List"><template><input name="." aria-label="Item" required></template></field-list>
    </template></panel-page></settings-panel>`;
    await this.#page.evaluate(
      (html, schema, text) => {
        document.body.innerHTML = html;
        window.panel = Object.assign(document.body.firstChild, {
          schema,
          layers: [{ name: 'user', text }],
        });
      },
      html,
      schema,
      text,
    );
  }

  savedText = () => this.#page.evaluate(() => window.panel.layers[0].text);

  setText = (text) =>
    this.#page.evaluate((text) => void (window.panel.layers = [{ name: 'user', text }]), text);

  /** A refusal moves the focus a moment later. */
  apply = () =>
    this.#page.evaluate(async () => {
      const isSaved = await window.panel.apply();
      await new Promise(requestAnimationFrame);
      return isSaved;
    });

  /** The way that a refusal has led to. */
  shownWay = () =>
    this.#page.evaluate(() => {
      const { view, selected } = window.panel;
      if (view === 'json') return 'json';
      return selected === 'own' ? 'own' : 'schema';
    });

  /** What the host's own page shows. */
  async shown() {
    await this.#goTo('own');
    const [number, ...list] = await this.#page.$$eval('panel-page[name=own] input', (all) =>
      all.map(({ value }) => value),
    );
    return { number, list };
  }

  async setNumber(way, text) {
    await this.#goTo(way, 'number');
    if (way === 'json') return this.#replace(`(?<="${this.#key}": )[^,]+`, text);
    return this.#fill(
      way === 'own' ? 'panel-page[name=own] input' : this.#inRow('number', 'input[name]'),
      text,
    );
  }

  async editItem(way, at, old, text) {
    await this.#goTo(way, 'list');
    if (way === 'json') return this.#replace(old, text);
    return this.#fill(this.#itemAt(way, at), text);
  }

  async moveItemUp(way, at, name) {
    await this.#goTo(way, 'list');
    if (way !== 'json') return this.#pressTool(way, at, way === 'own' ? 'move-up' : 'up');
    await this.#select(name);
    await this.#page.keyboard.down('Alt');
    await this.#page.keyboard.press('ArrowUp');
    return this.#page.keyboard.up('Alt');
  }

  async addItem(way, at, last, text) {
    await this.#goTo(way, 'list');
    if (way === 'json') return this.#replace(`(?<="${last}".*)$`, `\n"${text}",`, true);
    await this.#click(
      way === 'own'
        ? 'field-list >>> [part~=add-button]'
        : this.#inRow('list', '[aria-label^="Add to"]'),
    );
    return this.#fill(this.#itemAt(way, at), text);
  }

  async removeItem(way, at, name) {
    await this.#goTo(way, 'list');
    return way === 'json'
      ? this.#replace(`^.*"${name}".*\\n`, '')
      : this.#pressTool(way, at, 'remove');
  }

  /** The host's page has no field for the map. */
  async renameKey(way, old, text) {
    await this.#goTo(way === 'json' ? way : 'schema', 'map');
    if (way === 'json') return this.#replace(old, text);
    const keys = await this.#page.$$eval(this.#inRow('map', '.key input'), (all) =>
      all.map(({ value }) => value),
    );
    return this.#fill(this.#inRow('map', `[aria-label$=", key ${keys.indexOf(old) + 1}"]`), text);
  }

  #inRow(kind, selector) {
    return `pierce/.setting[data-key="${this.#names[kind]}"] ${selector}`;
  }

  #itemAt(way, at) {
    return way === 'own'
      ? `[data-pw-row][slot="${at}"] input`
      : `pierce/[name="${this.#names.list}.${at}"]`;
  }

  #pressTool(way, at, tool) {
    if (way === 'own') return this.#click(`field-list >>> [data-index="${at}"] .${tool}`);
    const label = tool === 'up' ? 'Move up' : 'Remove';
    return this.#click(
      this.#inRow('list', `[aria-label^="${label}"][aria-label$="item ${at + 1}"]`),
    );
  }

  async #goTo(way, kind) {
    const page = this.#page;
    await page.evaluate(
      async (way, key) => {
        const { panel } = window;
        if (way === 'schema') return panel.reveal(key);
        panel.view = way === 'json' ? 'json' : 'form';
        return way === 'own' && panel.select('own');
      },
      way,
      this.#names[kind],
    );
    if (way === 'json') await page.waitForSelector('pierce/basic-editor-pane', { visible: true });
    await page.evaluate(() => new Promise(requestAnimationFrame));
  }

  async #click(selector) {
    await (await this.#page.waitForSelector(selector, { visible: true })).click();
  }

  async #fill(selector, text) {
    await (await this.#page.waitForSelector(selector, { visible: true })).click({ count: 3 });
    await this.#page.keyboard.type(text);
  }

  async #select(pattern) {
    await this.#page.$eval(
      'pierce/basic-editor-pane',
      (editor, pattern) => {
        const { index, 0: found } = new RegExp(pattern, 'm').exec(editor.value);
        editor.select(index, index + found.length);
        editor.focus();
      },
      pattern,
    );
  }

  /** Typed key by key, a quote would be paired. */
  async #replace(pattern, text, isPasted = text.includes('"')) {
    const { keyboard } = this.#page;
    await this.#select(pattern);
    if (text === '') return keyboard.press('Backspace');
    return isPasted ? keyboard.sendCharacter(text) : keyboard.type(text);
  }
}
