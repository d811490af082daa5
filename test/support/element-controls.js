// Descriptions of controls for the contract, for the libraries that are made of custom elements.
import { sendMouse } from '@web/test-runner-commands';
import { stillness } from './control-contract.js';
import { click, isVisible, press, until, visible } from './dom.js';

export const markup = (html) => (spot) => (spot.innerHTML = html);

export const each = (values, toHtml) => values.map(toHtml).join('');

export const tick = (html, property) => ({
  render: markup(html),
  from: false,
  to: true,
  shows: (spot) => spot.firstElementChild[property],
  edit: (spot) => click(spot.firstElementChild),
});

/** Radios or checkboxes with the values a, b and c. */
export const choices = (html, selector, from, to) => ({
  render: markup(html),
  from,
  to,
  shows(spot) {
    const isTicked = (choice) => choice.checked || choice.ariaChecked === 'true';
    const ticked = [...spot.querySelectorAll(selector)].filter(isTicked).map(({ value }) => value);
    return Array.isArray(from) ? ticked : ticked[0];
  },
  edit: (spot) => click(spot.querySelector(`${selector}[value=c]`)),
});

export const slider = (html) => ({
  render: markup(html),
  from: 30,
  to: 31,
  shows: (spot) => spot.firstElementChild.value,
  edit(spot) {
    spot.firstElementChild.focus();
    return press('ArrowRight');
  },
});

/** Each option's text is its value. Editing picks the last option. */
export function select(html, from, to) {
  const options = (spot) => [...spot.firstElementChild.children];
  const isOpen = (spot) => spot.firstElementChild.open || options(spot).some(isVisible);
  /** At its end, since a multiple select has buttons in the middle. */
  function toggle(spot) {
    const { right, top, height } = spot.firstElementChild.getBoundingClientRect();
    return sendMouse({ type: 'click', position: [right - 24, top + height / 2].map(Math.round) });
  }
  async function open(spot) {
    await toggle(spot);
    await stillness(await until(() => options(spot).findLast(isVisible)));
    await until(
      () =>
        !visible(spot, '*').some((part) =>
          part.getAnimations().some(({ playState }) => playState === 'running'),
        ),
    );
  }
  return {
    render: markup(html),
    from,
    to,
    open,
    isOpen,
    shows(spot) {
      const chosen = options(spot).filter(({ selected }) => selected);
      const texts = chosen.map(({ textContent }) =>
        typeof [from].flat()[0] === 'number' ? Number(textContent) : textContent,
      );
      return Array.isArray(from) ? texts : texts[0];
    },
    async edit(spot) {
      await open(spot);
      await click(options(spot).at(-1));
      if (Array.isArray(from)) await toggle(spot);
      await until(() => !isOpen(spot));
    },
  };
}
