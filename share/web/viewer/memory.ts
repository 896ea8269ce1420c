// Frames on the left, objects on the right, and an arrow for every reference.
//
// Objects are set in rows, depth first. An object's last part goes on in the same row, so a linked
// list reads from left to right; the other parts lie side by side beneath it, further in.
import { drawArrows, type Arrow } from './arrows';
import { card, counted, div, element, reveal, span } from './dom';
import { present, type Holder, type Replay, type Slot } from './replay';

const INNER_FRAMES = 10;
const MOST_OBJECTS = 150;
const LONGEST_ROW = 4;
const DEEPEST_INDENT = 6;

type Row = HTMLElement | undefined;

function isSequence(slots: [string, Slot][]): boolean {
  return slots.length > 0 && slots.every(([name]) => /^(\[?\d+\]?|\.\.\.)$/.test(name));
}

/** Draws one step. */
class Diagram {
  readonly frames = div('frames');
  readonly objects = div('objects');
  private readonly boxes = new Map<number, HTMLElement>();
  private readonly references: { dot: HTMLElement; slot: Slot }[] = [];

  constructor(private readonly replay: Replay) {
    const all = replay.frames;
    const hidden = Math.max(0, all.length - 1 - INNER_FRAMES);
    const shown = hidden ? [...all.slice(0, 1), ...all.slice(-INNER_FRAMES)] : all;
    for (const frame of shown) {
      this.frames.append(this.frameBox(frame, frame === all.at(-1)));
      if (hidden && frame === all[0]) this.frames.append(div('gap', counted(hidden, 'more call')));
      for (const [, { ref }] of present(frame.slots)) this.place(ref, undefined, 0);
    }
  }

  get arrows(): Arrow[] {
    return this.references.flatMap(({ dot, slot }) => {
      const to = this.boxes.get(slot.ref ?? 0);
      if (!to) dot.replaceWith('…');
      return to ? [{ from: dot, to, isChanged: this.isChanged(slot) }] : [];
    });
  }

  private isChanged(slot: Slot): boolean {
    return slot.changedAt === this.replay.index && this.replay.index > 0;
  }

  private cell(slot: Slot): HTMLElement {
    const cell = element('td', { class: this.isChanged(slot) ? 'changed' : '' });
    if (slot.ref === undefined) {
      cell.append(slot.text ?? '');
    } else {
      const label = slot.text || (this.replay.objects.get(slot.ref)?.name ?? '');
      const dot = element('span', { class: 'dot', role: 'img', 'aria-label': label, title: label });
      this.references.push({ dot, slot });
      cell.append(dot);
      cell.classList.add('reference');
    }
    return cell;
  }

  private column(slots: [string, Slot][]): HTMLElement {
    const row = ([name, slot]: [string, Slot]) =>
      element('tr', {}, element('th', { scope: 'row' }, name), this.cell(slot));
    return element('table', {}, ...slots.map(row));
  }

  private strip(slots: [string, Slot][]): HTMLElement {
    const names = slots.map(([name]) => element('th', { scope: 'col' }, name));
    const cells = slots.map(([, slot]) => this.cell(slot));
    return element(
      'table',
      { class: 'strip' },
      element('tr', {}, ...names),
      element('tr', {}, ...cells),
    );
  }

  private frameBox(frame: Holder, isActive: boolean): HTMLElement {
    const title = element('h3', {}, frame.name ?? 'main program');
    return div(isActive ? 'frame active' : 'frame', title, this.column(present(frame.slots)));
  }

  /** Gives the row in which the next object may follow. */
  private place(ref: number | undefined, row: Row, indent: number): Row {
    const object = this.replay.objects.get(ref ?? 0);
    if (!ref || !object || this.boxes.has(ref) || this.boxes.size === MOST_OBJECTS) return row;
    const slots = present(object.slots);
    const box = this.objectBox(object, slots);
    this.boxes.set(ref, box);
    const home = row && row.childElementCount < LONGEST_ROW ? row : this.newRow(indent);
    home.append(box);
    const refs = slots.map(([, slot]) => slot.ref);
    const link = isSequence(slots) && slots.length > 2 ? undefined : refs.pop();
    let beneath: Row;
    for (const part of refs) beneath = this.place(part, beneath, indent + 1);
    this.place(link, home, indent);
    return home;
  }

  private objectBox({ name = '' }: Holder, slots: [string, Slot][]): HTMLElement {
    const table = isSequence(slots) ? this.strip(slots) : this.column(slots);
    return div('object', element('h3', {}, name), slots.length ? table : span('gap', 'empty'));
  }

  private newRow(indent: number): HTMLElement {
    const row = this.objects.appendChild(div('row'));
    row.style.marginLeft = `${String(2 * Math.min(indent, DEEPEST_INDENT))}rem`;
    return row;
  }
}

export class Memory {
  private readonly title = span('');
  private readonly sheet = div('sheet');
  private readonly box = element('div', { class: 'scroll', tabindex: '0' }, this.sheet);
  readonly element = card(this.title, 'memory', this.box);
  private arrows: Arrow[] = [];

  constructor() {
    new ResizeObserver(() => {
      drawArrows(this.sheet, this.arrows);
    }).observe(this.sheet);
  }

  show(replay: Replay): void {
    const { thread } = replay.record;
    this.title.textContent = thread ? `Variables of thread ${String(thread)}` : 'Variables';
    const diagram = new Diagram(replay);
    this.sheet.replaceChildren(diagram.frames, diagram.objects);
    this.arrows = diagram.arrows;
    drawArrows(this.sheet, this.arrows);
    const news = this.sheet.querySelector('.changed') ?? this.sheet.querySelector('.active');
    if (news) reveal(this.box, news);
  }
}
