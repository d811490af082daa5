/**
 * Tells a host's echo from its own change. A two-way binding reads the text on `input` and sets it as
 * `value` again, perhaps when the user has typed on. So each text that the host has read is owed back
 * once, and is passed over when it comes. Any other text is a change, as is every text once the host
 * has caught up.
 */

/** How many milliseconds an echo may take, from a host that has sent one and from any other. */
const PATIENCE = { proven: 60_000, unproven: 10_000 };
/** For so long after an edit, an echo that comes again is taken for a render, and not for a revert. */
const REPEAT_TIME = 2000;
/** How many characters the owed texts may have in all, before the oldest are forgotten. */
const BUDGET = 64_000_000;

/** Events in which the user asks the host for something, such as an older text. */
const REQUESTS = ['click', 'submit'];

/** Whether the host's last echo came in the turn of its `input` event. */
type Pace = 'unknown' | 'prompt' | 'late';

/** Where a pane is in firing `input`: in its listeners, or in the microtasks that those have queued. */
type Phase = 'idle' | 'listeners' | 'same turn';

interface Owed {
  readonly text: string;
  readonly time: number;
}

export class Echoes {
  /** Oldest first. */
  #owed: Owed[] = [];
  /** How many of those a later echo has overtaken. */
  #overtaken = 0;
  /** The text that the host holds, as far as it has shown. */
  #held: { readonly text: string; readonly isEcho: boolean } | undefined;
  #pace: Pace = 'unknown';
  #phase: Phase = 'idle';
  #isEdited = false;
  /** Set while a host renders that sets its text only if the pane has another. */
  #render: { hasSet: boolean } | undefined;

  /** Runs what fires `input`. */
  announce(fire: () => void): void {
    this.#isEdited = true;
    this.#phase = 'listeners';
    fire();
    this.#phase = 'same turn';
    queueMicrotask(() => (this.#phase = 'idle'));
  }

  /** The host has read `text`. Outside a listener, a host that never echoes may only be keeping a copy. */
  read(text: string): string {
    const mayEcho = this.#phase === 'listeners' || (this.#pace === 'late' && this.#isEdited);
    if (mayEcho && this.#owed.at(-1)?.text !== text) {
      this.#owed.push({ text, time: performance.now() });
      this.#forgetOld();
    }
    return text;
  }

  /** A host is about to compare its text with `present`. If it then sets none, it has that one. */
  compare(present: string): void {
    if (this.#phase === 'listeners') return;
    const render = (this.#render = { hasSet: false });
    const [phase, newest] = [this.#phase, this.#owed.at(-1)];
    queueMicrotask(() => {
      this.#render = undefined;
      if (!render.hasSet && newest === this.#owed.at(-1)) this.#agree(present, phase);
    });
  }

  /**
   * Whether `text`, which the host sets, is to be passed over. `isPresent` says that the pane has that text,
   * and `eventType` is that of the event which is being handled.
   */
  isEcho(text: string, isPresent: boolean, eventType = ''): boolean {
    if (this.#render) this.#render.hasSet = true;
    this.#forgetOld();
    if (isPresent) {
      this.#agree(text, this.#phase);
      return true;
    }
    // A listener that sets another text refuses the edit, or corrects it.
    if (this.#phase === 'listeners') return false;
    const isRepeat = this.#isRepeat(text);
    if (REQUESTS.includes(eventType)) return isRepeat && this.#render !== undefined;
    return isRepeat || this.#settle(text, this.#phase);
  }

  /** All of the text is new, so nothing is owed. `text` is what the host has set, if it has. */
  reset(text?: string): void {
    this.#owed = [];
    this.#overtaken = 0;
    this.#isEdited = false;
    this.#held = text === undefined ? undefined : { text, isEcho: false };
  }

  /** The host has the pane's text, though perhaps from the last time that the pane had it. */
  #agree(text: string, phase: Phase): void {
    const awaited = this.#owed[this.#overtaken];
    if (text === this.#held?.text && awaited && awaited.text !== text) return;
    if (phase === 'idle' && this.#settle(text, phase)) return;
    if (this.#isEdited) this.#catchUp(text, phase);
    else this.#held ??= { text, isEcho: false };
  }

  #catchUp(text: string, phase: Phase): void {
    this.reset();
    this.#held = { text, isEcho: true };
    this.#pace = phase === 'idle' ? 'late' : 'prompt';
  }

  /** Takes `text` off what is owed. Returns whether it was there. */
  #settle(text: string, phase: Phase): boolean {
    const owed = this.#owed;
    const next = owed.findIndex((each, at) => at >= this.#overtaken && each.text === text);
    // An empty text out of turn is most likely a host that clears the field.
    const isInTurn = next === this.#overtaken || (next >= 0 && this.#pace === 'late');
    if (text === '' && !isInTurn) return false;
    const index = next >= 0 ? next : owed.findIndex((each) => each.text === text);
    if (index < 0) return false;
    owed.splice(index, 1);
    this.#overtaken = next >= 0 ? next : this.#overtaken - 1;
    this.#held = { text, isEcho: true };
    this.#pace = 'late';
    if (next === owed.length) this.#catchUp(text, phase);
    return true;
  }

  /** Some frameworks set the text that they hold on every render, while newer ones are on their way. */
  #isRepeat(text: string): boolean {
    const held = this.#held;
    const newest = this.#owed.at(-1);
    if (held?.text !== text || !newest || this.#pace === 'prompt') return false;
    if (this.#render || this.#phase === 'same turn') return true;
    return held.isEcho && performance.now() - newest.time < REPEAT_TIME;
  }

  #forgetOld(): void {
    const since = performance.now() - PATIENCE[this.#pace === 'unknown' ? 'unproven' : 'proven'];
    let size = 0;
    const last = this.#owed.findLastIndex(({ text, time }) => {
      const isOver = size > BUDGET;
      size += text.length;
      return isOver || time < since;
    });
    this.#owed.splice(0, last + 1);
    this.#overtaken = Math.max(0, this.#overtaken - last - 1);
  }
}
