// The state of a run at any of its steps. A record holds only what changed, so going forwards
// applies records, and going back undoes them. Either takes time by the distance gone.
import type { Change, RowChange, Shape, TraceRecord } from './trace';

/** A variable, a part of an object, or a row of a panel. Without `text` it is gone. */
export interface Slot {
  text: string | undefined;
  ref?: number | undefined;
  faded?: boolean | undefined;
  /** The index of the record that set it. */
  changedAt: number;
}

/** A frame, named by its routine, or an object, named by its type. */
export interface Holder {
  name: string | undefined;
  slots: Map<string, Slot>;
}

export function present<Key>(slots: Map<Key, Slot>): [Key, Slot][] {
  return [...slots].filter(([, slot]) => slot.text !== undefined);
}

function entry<Key, Item>(map: Map<Key, Item>, key: Key, make: () => Item): Item {
  const item = map.get(key) ?? make();
  map.set(key, item);
  return item;
}

export class Replay {
  readonly objects = new Map<number, Holder>();
  readonly panels = new Map<string, Map<number, Slot>>();
  /** Of the whole run; `outputLength` and `shapeCount` say how much of them there is by now. */
  readonly output: string;
  readonly shapes: Shape[];
  outputLength = 0;
  shapeCount = 0;
  index = -1;

  private readonly stacks = new Map<number, Holder[]>();
  private readonly undoing: (() => unknown)[] = [];
  /** How long `undoing` was before each record that is applied. */
  private readonly marks: number[] = [];

  constructor(readonly records: TraceRecord[]) {
    this.output = records.map((record) => record.output ?? '').join('');
    this.shapes = records.flatMap((record) => record.draw ?? []);
  }

  get record(): TraceRecord {
    return this.records[this.index] ?? {};
  }

  get lastIndex(): number {
    return this.records.length - 1;
  }

  /** Those of the thread that is running, the outermost first. */
  get frames(): Holder[] {
    return entry(this.stacks, this.record.thread ?? 1, () => []);
  }

  goTo(index: number): void {
    const goal = Math.max(0, Math.min(index, this.lastIndex));
    while (this.index < goal) this.forwards();
    while (this.index > goal) this.back();
  }

  private forwards(): void {
    this.index++;
    this.marks.push(this.undoing.length);
    const record = this.record;
    this.outputLength += record.output?.length ?? 0;
    this.shapeCount += record.draw?.length ?? 0;
    if (record.pop || record.push) this.changeStack(record);
    for (const { object, type } of record.new ?? [])
      entry(this.objects, object, () => ({ name: type, slots: new Map<string, Slot>() }));
    for (const change of record.set ?? []) this.changeSlot(change);
    for (const change of record.rows ?? []) this.changeRow(change);
  }

  private back(): void {
    this.outputLength -= this.record.output?.length ?? 0;
    this.shapeCount -= this.record.draw?.length ?? 0;
    const mark = this.marks.pop() ?? 0;
    while (this.undoing.length > mark) this.undoing.pop()?.();
    this.index--;
  }

  private changeStack({ pop = 0, push = [] }: TraceRecord): void {
    const frames = this.frames;
    const kept = Math.max(0, frames.length - pop);
    const ended = frames.splice(kept);
    for (const { name } of push) frames.push({ name, slots: new Map() });
    this.undoing.push(() => {
      frames.length = kept;
      for (const frame of ended) frames.push(frame);
    });
  }

  private changeSlot({ frame, object = 0, name, value, ref }: Change): void {
    const holder = frame === undefined ? this.objects.get(object) : this.frames[frame];
    if (holder) this.put(holder.slots, name, { text: value, ref, changedAt: this.index });
  }

  private changeRow({ panel, key, text, faded }: RowChange): void {
    const rows = entry(this.panels, panel, () => new Map<number, Slot>());
    this.put(rows, key, { text, faded, changedAt: this.index });
  }

  // A slot that is gone stays in its map, so that it is in the same place when undoing brings it back.
  private put<Key>(slots: Map<Key, Slot>, key: Key, slot: Slot): void {
    const before = slots.get(key);
    slots.set(key, slot);
    this.undoing.push(() => (before ? slots.set(key, before) : slots.delete(key)));
  }
}
