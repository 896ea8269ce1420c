// The stages count bytes of UTF-8, through all of a program's files; JavaScript counts units of
// UTF-16 in one string.
import type { Source, Span } from './trace';

/** The greatest index whose number is at most `wanted`, or 0. */
function lastAtMost(numbers: ArrayLike<number>, wanted: number): number {
  let [low, high] = [0, numbers.length];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if ((numbers[middle] ?? 0) <= wanted) low = middle;
    else high = middle;
  }
  return low;
}

/** Each half of a surrogate pair counts for half of its four bytes. */
function bytesOf(unit: number): number {
  if (unit < 0x80) return 1;
  return unit < 0x800 || (unit >= 0xd800 && unit < 0xe000) ? 2 : 3;
}

export class PlacedText {
  /** The position of each unit of the text, and of its end. */
  private readonly positions: Uint32Array;
  private readonly lineStarts = [0];
  readonly end: number;

  constructor(
    readonly text: string,
    readonly base = 1,
  ) {
    this.positions = new Uint32Array(text.length + 1);
    let position = base;
    for (let offset = 0; offset < text.length; offset++) {
      this.positions[offset] = position;
      position += bytesOf(text.charCodeAt(offset));
      if (text[offset] === '\n' && offset + 1 < text.length) this.lineStarts.push(offset + 1);
    }
    this.positions[text.length] = this.end = position;
  }

  get lineCount(): number {
    return this.lineStarts.length;
  }

  offset(position: number): number {
    return lastAtMost(this.positions, position);
  }

  /** Lines count from 1. */
  line(position: number): number {
    return lastAtMost(this.lineStarts, this.offset(position)) + 1;
  }

  /** With its line end. */
  lineSpan(line: number): Span {
    const start = (number: number) => this.positions[this.lineStarts[number - 1] ?? -1] ?? this.end;
    return [start(line), start(line + 1)];
  }

  slice(start: number, end: number): string {
    return this.text.slice(this.offset(start), this.offset(end));
  }
}

export interface PlacedSource extends Source {
  placed: PlacedText;
}

export function placeSources(sources: Source[]): PlacedSource[] {
  let base = 1;
  return sources.map((source) => {
    const placed = new PlacedText(source.text, base);
    base = placed.end + 1;
    return { ...source, placed };
  });
}

export function sourceAt(sources: PlacedSource[], at: Span | undefined): PlacedSource | undefined {
  return at && sources.find(({ placed }) => placed.base <= at[0] && at[0] <= placed.end);
}
