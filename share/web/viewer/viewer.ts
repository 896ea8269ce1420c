// The visualizer: walks through a trace. Both lw-show's page and the playground hold one.
import { Controls, stepIndex, stepName } from './controls';
import { card, div, element, span } from './dom';
import { Drawing } from './drawing';
import { Listing } from './listing';
import { Memory } from './memory';
import { narrate } from './narrate';
import { showPanels } from './panels';
import { placeSources, type PlacedSource } from './positions';
import { Replay } from './replay';
import type { Span, Trace } from './trace';

/** Of more output than this, only the end is shown. */
const MOST_OUTPUT = 20_000;
/** Browsers refuse to change the address too often. */
const SETTLING_TIME = 150;

export class Viewer {
  readonly element: HTMLElement;
  private readonly replay: Replay;
  private readonly sources: PlacedSource[];
  private readonly controls: Controls;
  private readonly listing: Listing;
  private readonly drawing: Drawing;
  private readonly memory = new Memory();
  private readonly words = element('p', { class: 'words', role: 'status' });
  private readonly output = element('pre', { class: 'scroll', tabindex: '0' });
  private readonly panels = div('panels');
  private readonly closing = new AbortController();
  private settling: number | undefined;

  /** The records must be `completed`. `onStep` hears where the visitor has come to rest. */
  constructor(
    trace: Trace,
    private readonly onStep: (step: string) => void,
  ) {
    const replay = (this.replay = new Replay(trace.records));
    this.sources = placeSources(trace.sources);
    this.controls = new Controls(replay.lastIndex, this.goTo.bind(this));
    this.listing = new Listing(this.sources, this.runTo.bind(this));
    this.drawing = new Drawing(replay.shapes);
    const picture = card('Drawing', 'picture', this.drawing.element);
    const output = card('Output', 'output', this.output);
    // What the run never has is left out. The rest is there from the start, so nothing jumps.
    picture.hidden = replay.shapes.length === 0;
    output.hidden = replay.output === '';
    this.memory.element.hidden = !trace.records.some(({ set, push }) => set ?? push?.at(-1)?.name);
    const program = div('column', this.listing.element, output);
    const state = div('column state', picture, this.panels, this.memory.element);
    const bar = div('bar', this.controls.element, this.words);
    this.element = div('viewer', bar, div('columns', program, state));
    const { signal } = this.closing;
    addEventListener('keydown', this.controls.takeKey.bind(this.controls), { signal });
  }

  get step(): string {
    return stepName(this.replay.index, this.replay.lastIndex);
  }

  /** Call it once the element is on the page. */
  open(step: string | null | undefined): void {
    this.controls.jump(stepIndex(step ?? '') ?? 0);
  }

  close(): void {
    this.controls.pause();
    this.closing.abort();
    clearTimeout(this.settling);
    this.element.remove();
  }

  private goTo(index: number): void {
    const { replay } = this;
    replay.goTo(index);
    const { at, outcome = '' } = replay.record;
    const hasFailed = outcome !== '' && outcome !== 'finished';
    this.controls.show(replay.index);
    this.words.textContent = narrate(replay, this.sources);
    this.words.classList.toggle('failed', hasFailed);
    this.listing.show(at, hasFailed ? 'failed' : 'current');
    this.showOutput();
    this.drawing.show(replay.shapeCount);
    showPanels(this.panels, replay);
    this.memory.show(replay);
    clearTimeout(this.settling);
    this.settling = window.setTimeout(() => {
      this.onStep(this.step);
    }, SETTLING_TIME);
  }

  private showOutput(): void {
    const { output, outputLength, record } = this.replay;
    const start = Math.max(0, outputLength - MOST_OUTPUT);
    const fresh = Math.max(start, outputLength - (record.output?.length ?? 0));
    this.output.replaceChildren(
      start ? div('gap', 'earlier output is left out') : '',
      output.slice(start, fresh),
      span('changed', output.slice(fresh, outputLength)),
    );
    this.output.scrollTop = this.output.scrollHeight;
  }

  /** Goes to the next step in the line, or if none is to come, to the first that there was. */
  private runTo([start, end]: Span): void {
    const { records, index: now } = this.replay;
    const isThere = (index: number) => {
      const position = records[index]?.at?.[0] ?? 0;
      return start <= position && position < end;
    };
    const next = records.findIndex((_, index) => index > now && isThere(index));
    const goal = next >= 0 ? next : records.findIndex((_, index) => isThere(index));
    if (goal >= 0) this.controls.jump(goal);
    else this.words.textContent = 'No step of this run begins in that line.';
  }
}
