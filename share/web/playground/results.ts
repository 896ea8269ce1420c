// The tabs for what a run writes and draws.
import { div, element } from '../viewer/dom';
import { Drawing } from '../viewer/drawing';
import type { Shape, TraceRecord } from '../viewer/trace';
import type { Answer } from './protocol';

/** Laying out more would make the page stutter. */
const MOST_SHOWN = 100_000;
const REFRESH_TIME = 200;
/** The turtle is no part of the finished picture. */
const NO_TURTLE: Shape = { shape: 'turtle', points: [], shown: false };

export class Results {
  private readonly text = element('pre', { class: 'printed' });
  private readonly messages = element('pre', { class: 'messages', role: 'alert' });
  private readonly state = element('div', { class: 'gap', role: 'status' });
  readonly outputPane = element(
    'div',
    { class: 'scroll', tabindex: '0' },
    this.text,
    this.messages,
    this.state,
  );
  readonly drawingPane = div('canvas');
  output = '';
  private shapes: Shape[] = [];
  private refreshing: number | undefined;

  get hasDrawing(): boolean {
    return this.shapes.length > 0;
  }

  clear(state: string): void {
    this.output = '';
    this.shapes = [];
    this.messages.textContent = '';
    this.state.textContent = state;
    this.refresh();
    this.showDrawing();
  }

  take({ output = '', draw = [] }: TraceRecord): void {
    this.output += output;
    this.shapes.push(...draw);
    this.refreshing ??= window.setTimeout(this.refresh.bind(this), REFRESH_TIME);
  }

  finish({ status, messages }: Answer): void {
    this.messages.textContent = messages;
    this.state.textContent = status ? '' : 'The program has finished.';
    this.refresh();
    this.showDrawing();
  }

  private refresh(): void {
    clearTimeout(this.refreshing);
    this.refreshing = undefined;
    const gap = this.output.length > MOST_SHOWN ? div('gap', 'earlier output is left out') : '';
    this.text.replaceChildren(gap, this.output.slice(-MOST_SHOWN));
    this.outputPane.scrollTop = this.outputPane.scrollHeight;
  }

  private showDrawing(): void {
    if (this.hasDrawing) {
      const drawing = new Drawing([...this.shapes, NO_TURTLE]);
      drawing.show(this.shapes.length + 1);
      this.drawingPane.replaceChildren(drawing.element);
    } else {
      this.drawingPane.replaceChildren(div('gap', 'What a program draws is shown here.'));
    }
  }
}
