import { html, type TemplateResult } from 'lit';

interface Box {
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
}

type Side = 'start' | 'end' | 'all' | 'none';

/** By compass point. The grip is the last corner, and a move has no edge. */
const EDGES = ['n', 'e', 's', 'w', 'nw', 'ne', 'sw'];
const [MIN_WIDTH, MIN_HEIGHT, STEP] = [320, 320, 16];
const ARROWS: Record<string, [number, number] | undefined> = {
  ArrowLeft: [-STEP, 0],
  ArrowRight: [STEP, 0],
  ArrowUp: [0, -STEP],
  ArrowDown: [0, STEP],
};

const clamp = (value: number, least: number, most: number): number =>
  Math.max(least, Math.min(most, value));

/** The start and the size along one axis, after its `side` or else all of it is dragged within `room`. */
function dragged(
  start: number,
  size: number,
  by: number,
  side: Side,
  least: number,
  room: number,
): [number, number] {
  const min = Math.min(least, size);
  if (side === 'none') return [start, size];
  if (side === 'all') return [clamp(start + by, 0, room - size), size];
  if (side === 'end') return [start, clamp(size + by, min, room - start)];
  const moved = clamp(start + by, 0, start + size - min);
  return [moved, start + size - moved];
}

/** The style sheet keeps it within a window that shrinks, and ignores it on a narrow screen. */
function place(dialog: HTMLElement, from: Box, edge: string, x: number, y: number): void {
  const { clientWidth } = dialog.ownerDocument.documentElement;
  const { innerHeight } = dialog.ownerDocument.defaultView ?? window;
  const sideOf = (start: string, end: string): Side =>
    !edge ? 'all' : edge.includes(start) ? 'start' : edge.includes(end) ? 'end' : 'none';
  const [left, width] = dragged(from.left, from.width, x, sideOf('w', 'e'), MIN_WIDTH, clientWidth);
  const [top, height] = dragged(
    from.top,
    from.height,
    y,
    sideOf('n', 's'),
    MIN_HEIGHT,
    innerHeight,
  );
  for (const [name, value] of Object.entries({ left, top, width, height }))
    dialog.style.setProperty(`--_pw-${name}`, `${value}px`);
  if (dialog.dataset.placed !== 'sized') dialog.dataset.placed = edge ? 'sized' : 'moved';
}

const dialogOf = ({ currentTarget }: Event): HTMLDialogElement | null =>
  (currentTarget as Element).closest('dialog');

/** A listener for `pointerdown` on a title bar, or on one `edge`. */
export function startDrag(event: PointerEvent, edge = ''): void {
  const [dialog, handle] = [dialogOf(event), event.currentTarget as HTMLElement];
  const isOnButton = !edge && (event.target as Element).closest('button');
  const isWide = dialog?.querySelector('.grip')?.getClientRects().length;
  if (!dialog || !isWide || event.button !== 0 || isOnButton) return;
  // It keeps the focus where it is, and selects no text.
  event.preventDefault();
  const from = dialog.getBoundingClientRect();
  const move = ({ clientX, clientY }: PointerEvent): void =>
    place(dialog, from, edge, clientX - event.clientX, clientY - event.clientY);
  handle.setPointerCapture(event.pointerId);
  handle.addEventListener('pointermove', move);
  handle.addEventListener(
    'lostpointercapture',
    () => handle.removeEventListener('pointermove', move),
    { once: true },
  );
}

/** A listener that gives the dialog its own place and size again. */
export function putBack(event: Event): void {
  dialogOf(event)?.removeAttribute('data-placed');
}

function onGripKey(event: KeyboardEvent): void {
  const [dialog, arrow] = [dialogOf(event), ARROWS[event.key]];
  if (!dialog || event.ctrlKey || event.altKey || event.metaKey) return;
  if (arrow) place(dialog, dialog.getBoundingClientRect(), event.shiftKey ? 'se' : '', ...arrow);
  else if (event.key === 'Enter' || event.key === ' ') putBack(event);
  else return;
  event.preventDefault();
}

/** The last thing in a dialog. Its corner is the one stop for the keyboard. */
export function renderHandles(label: string): TemplateResult {
  const edges = EDGES.map(
    (edge) =>
      html`<div
        class="edge"
        data-edge=${edge}
        @pointerdown=${(event: PointerEvent) => startDrag(event, edge)}
      ></div>`,
  );
  return html`${edges}<button
      type="button"
      class="edge grip"
      part="grip"
      data-edge="se"
      aria-label=${label}
      @pointerdown=${(event: PointerEvent) => startDrag(event, 'se')}
      @keydown=${onGripKey}
    ></button
    ><span class="grip-hint" aria-hidden="true">${label}</span>`;
}
