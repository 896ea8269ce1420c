// The source, coloured, with the current statement marked.
import { card, div, element, reveal, span, type Child } from './dom';
import { sourceAt, type PlacedSource } from './positions';
import type { Span, Styled } from './trace';

/** Of a longer file, only so many lines around the current one are put on the page. */
const MOST_LINES = 2000;

function stylesByLine({ styles, placed }: PlacedSource): Styled[][] {
  const lines: Styled[][] = [];
  for (const styled of styles)
    for (let line = placed.line(styled[0]); line <= placed.line(styled[1] - 1); line++)
      (lines[line] ??= []).push(styled);
  return lines;
}

/** The rest of a wrapped line stands further in than its start, so that it is not taken for a line. */
function hangOf(line: string): string {
  const indent = Math.max(0, line.search(/[^ ]/));
  return `${String(Math.min(indent + 4, 16))}ch`;
}

export class Listing {
  private readonly title = span('');
  private readonly box = element('div', { class: 'lines', tabindex: '0', 'aria-label': 'Source' });
  readonly element = card(this.title, 'listing', this.box);

  private source: PlacedSource | undefined;
  private styles: Styled[][] = [];
  private rows = new Map<number, HTMLElement>();
  private marked: number[] = [];

  constructor(
    private readonly sources: PlacedSource[],
    private readonly runTo: (line: Span) => void,
  ) {}

  /** `tone` is the class of the mark. */
  show(at: Span | undefined, tone: string): void {
    const home = sourceAt(this.sources, at);
    const source = home ?? this.source ?? this.sources[0];
    if (!source) return;
    const first = home && at ? source.placed.line(at[0]) : 1;
    if (source !== this.source || !this.rows.has(first)) this.fill(source, first);
    for (const line of this.marked.splice(0)) this.paint(source, line);
    if (!home || !at) return;
    const last = source.placed.line(at[1] - 1);
    for (let line = first; line <= Math.max(first, last) && this.rows.has(line); line++) {
      // Of a compound statement only the first line is marked strongly: the others have own steps.
      this.paint(source, line, at, line === first ? tone : 'within');
      this.marked.push(line);
    }
    const row = this.rows.get(first);
    if (row) reveal(this.box, row);
  }

  private fill(source: PlacedSource, middle: number): void {
    if (source !== this.source) this.styles = stylesByLine(source);
    this.source = source;
    this.title.textContent = source.name;
    this.rows = new Map();
    this.marked = [];
    const first = Math.max(1, middle - MOST_LINES / 2);
    for (let line = first; line < first + MOST_LINES && line <= source.placed.lineCount; line++) {
      const row = div('line');
      row.dataset.line = String(line);
      row.style.setProperty('--hang', hangOf(source.placed.slice(...source.placed.lineSpan(line))));
      row.addEventListener('click', () => {
        if (getSelection()?.isCollapsed ?? true) this.runTo(source.placed.lineSpan(line));
      });
      this.rows.set(line, row);
      this.paint(source, line);
    }
    this.box.replaceChildren(...this.rows.values());
  }

  private paint(source: PlacedSource, line: number, at: Span = [0, 0], tone = ''): void {
    const row = this.rows.get(line);
    if (!row) return;
    const [start, end] = source.placed.lineSpan(line);
    const clamp = (position: number) => Math.max(start, Math.min(position, end));
    const [from, to] = tone === 'within' ? [start, start] : [clamp(at[0]), clamp(at[1])];
    const part = (low: number, high: number) => this.coloured(source, line, low, high);
    const mark = from < to ? element('mark', {}, part(from, to)) : '';
    row.className = `line ${tone}`;
    row.replaceChildren(element('code', {}, part(start, from), mark, part(to, end)));
  }

  private coloured({ placed }: PlacedSource, line: number, from: number, to: number): Child {
    const pieces = document.createDocumentFragment();
    const text = (start: number, end: number) => placed.slice(start, end).replace('\n', '');
    let done = from;
    for (const [start, end, style] of this.styles[line] ?? []) {
      if (end <= from || start >= to) continue;
      const [low, high] = [Math.max(start, from), Math.min(end, to)];
      pieces.append(text(done, low), span(`style-${style}`, text(low, high)));
      done = high;
    }
    pieces.append(text(done, to));
    return pieces;
  }
}
