// Runs in the page, and drives any of the editors in editors/ in the same way.

const PATIENCE_MS = 30_000;

const frame = () => new Promise(requestAnimationFrame);
const squeeze = (text) => text.replace(/\s/g, '');

let subjectName;
let subject;
let editor;
let text;
let box;
export let longestTask = 0;

export async function painted() {
  await frame();
  await frame();
  await new Promise((resolve) => setTimeout(resolve));
}

/** Waits until a line with `content` is drawn, in colour if asked, and that has been painted. */
async function shown(content, inColour) {
  const isReady = () =>
    [...editor.lines()].some(
      (line) =>
        squeeze(line.textContent) === squeeze(content) &&
        (!inColour || line.querySelector(editor.token)),
    );
  const deadline = performance.now() + PATIENCE_MS;
  while (!isReady()) {
    if (performance.now() > deadline) throw new Error(`${subjectName} did not show "${content}".`);
    await frame();
  }
  await painted();
}

export async function load(name, address = `/${name}.js`) {
  subjectName = name;
  subject = await import(address);
  await subject.load?.();
  box = document.body.appendChild(document.createElement('div'));
  box.style.cssText = 'width: 900px; height: 600px';
  await painted();
}

/** The text is held until the end, so that it is in no editor's heap growth. */
export async function fetchText(lines) {
  text = await (await fetch(`/text/${lines}.txt`)).text();
}

export async function prepareRepeated(unit, count) {
  text = await new Blob(['// start\n', unit.repeat(count)]).text();
  await load('panelwork', '/bench/editors/panelwork.js');
}

export async function open() {
  editor = subject.open(box, text);
  await shown(text.slice(0, text.indexOf('\n')), true);
}

export async function goToEnd() {
  box.firstChild.focus();
  box.firstChild.setCaretPosition(text.length);
  await painted();
}

export function watchTasks() {
  new PerformanceObserver((list) => {
    for (const { duration } of list.getEntries()) longestTask = Math.max(longestTask, duration);
  }).observe({ type: 'longtask' });
}

/** Does not wait for colours: far into a large text, CodeMirror gives up on them. */
export async function jump(line, content) {
  editor.jump(line);
  await shown(content);
}

export const addRanges = (count) => editor.addRanges(count);

export const isCompleting = () => Boolean(editor.list()?.offsetHeight);

export const setCarets = (offsets) => (editor.setCarets(offsets), painted());

/** Whether the text is the first one, with `typed` at each of `offsets`. */
export const holds = (offsets, typed) =>
  editor.text() ===
  [0, ...offsets].map((from, index) => text.slice(from, offsets[index])).join(typed);
