// What the tests of the apps do and wait for.
import assert from 'node:assert/strict';

export const pressButton = (page, tag, name) =>
  page.locator(`${tag} >>> [part~=${name}-button][aria-disabled=false]`).click();

/** Waits until the elements that match have these values, or for those that are no fields these texts. */
export async function shows(page, selector, ...expected) {
  const read = `[...document.querySelectorAll(${JSON.stringify(selector)})].map((each) =>
    each.matches('input, basic-editor-pane') ? each.value : each.textContent)`;
  await page
    .waitForFunction(`JSON.stringify(${read}) === ${JSON.stringify(JSON.stringify(expected))}`)
    .catch(async () => assert.deepEqual(await page.evaluate(read), expected));
}

/** Waits until the element has the JSON of `expected` as its text, with its keys in any order. */
export async function showsJson(page, selector, expected) {
  const matches = (selector, expected) => {
    const sorted = (_, value) =>
      value?.constructor === Object ? Object.fromEntries(Object.entries(value).sort()) : value;
    const shown = JSON.parse(document.querySelector(selector)?.textContent || 'null');
    return JSON.stringify(shown, sorted) === JSON.stringify(expected, sorted);
  };
  await page.waitForFunction(matches, {}, selector, expected).catch(async () => {
    const text = await page.$eval(selector, ({ textContent }) => textContent);
    assert.deepEqual(JSON.parse(text || 'null'), expected);
  });
}

/** Waits until a container shows `message` as the reason why the user cannot go on. */
export const refuses = (page, tag, message) =>
  page.waitForSelector(`${tag} >>> ::-p-text(${message})`, { visible: true });
