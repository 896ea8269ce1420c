// A drawing at any stage. The view holds all that the run will ever draw, so it stays still while
// the picture grows. Some stages of a large one are kept, so that a step repaints only a part.
import { element } from './dom';
import { colourOf, paint, paintTurtle } from './paint';
import type { Shape } from './trace';

const SIDE = 1000;
const MARGIN = 40;
const SMALLEST_VIEW = 200;
const MOST_STAGES = 16;
const CROWD = 10_000;
const TURTLE_AT_HOME: Shape = { shape: 'turtle', points: [0, 0], shown: true };

/** How far a shape may reach from its points. */
function reachOf({ shape, size = 0, width = 0, text = '' }: Shape): number {
  return shape === 'label' ? size * Math.max(1, 0.6 * text.length) : size + width / 2;
}

function boundsOf(shapes: Shape[]): DOMRect {
  let [left, right, bottom, top] = [Infinity, -Infinity, Infinity, -Infinity];
  for (const shape of shapes)
    for (let i = 0, reach = reachOf(shape); i + 1 < shape.points.length; i += 2) {
      const [x, y] = [shape.points[i] ?? 0, shape.points[i + 1] ?? 0];
      [left, right] = [Math.min(left, x - reach), Math.max(right, x + reach)];
      [bottom, top] = [Math.min(bottom, y - reach), Math.max(top, y + reach)];
    }
  return left > right ? new DOMRect() : new DOMRect(left, -top, right - left, top - bottom);
}

export class Drawing {
  readonly element = element('canvas', {
    class: 'drawing',
    role: 'img',
    'aria-label': 'The drawing',
  });
  private readonly bounds: DOMRect;
  private readonly scale: number;
  /** The stage with the number n has the first n times `stride` shapes, and no background. */
  private readonly stages: HTMLCanvasElement[] = [];
  private readonly stride: number;
  private shown = -1;

  constructor(private readonly shapes: Shape[]) {
    const { width, height } = (this.bounds = boundsOf([TURTLE_AT_HOME, ...shapes]));
    this.scale = (SIDE - 2 * MARGIN) / Math.max(width, height, SMALLEST_VIEW);
    this.stride = Math.ceil(Math.max(CROWD / 2, shapes.length / MOST_STAGES));
    this.element.width = SIDE;
    this.element.height = Math.max(SIDE / 2, height * this.scale + 2 * MARGIN);
  }

  /** Shows the first so many shapes. */
  show(count: number): void {
    const pen = this.element.getContext('2d');
    if (!pen || count === this.shown) return;
    this.shown = count;
    const latest = (kind: string) =>
      this.shapes.findLast(({ shape }, i) => i < count && shape === kind);
    const background = latest('background');
    const turtle = latest('turtle') ?? TURTLE_AT_HOME;
    pen.resetTransform();
    pen.fillStyle = background ? colourOf(background) : 'white';
    pen.fillRect(0, 0, SIDE, this.element.height);
    this.paintFirst(pen, count);
    if (turtle.shown) paintTurtle(pen, turtle, this.scale);
  }

  private paintFirst(pen: CanvasRenderingContext2D, count: number): void {
    const stage = Math.max(0, Math.ceil(count / this.stride) - 1);
    const rest = this.shapes.slice(stage * this.stride, count);
    const cleared = rest.findLastIndex(({ shape }) => shape === 'clear') + 1;
    if (stage > 0 && !cleared) pen.drawImage(this.stage(stage), 0, 0);
    const { x, y, width, height } = this.bounds;
    pen.setTransform(this.scale, 0, 0, this.scale, SIDE / 2, this.element.height / 2);
    pen.translate(-x - width / 2, -y - height / 2);
    const visible = rest.slice(cleared).filter(({ shape }) => shape !== 'turtle');
    paint(pen, visible, this.scale, this.shapes.length > CROWD);
  }

  private stage(number: number): HTMLCanvasElement {
    const kept = this.stages[number];
    if (kept) return kept;
    const canvas = element('canvas', { width: String(SIDE), height: String(this.element.height) });
    const pen = canvas.getContext('2d');
    if (pen) this.paintFirst(pen, number * this.stride);
    return (this.stages[number] = canvas);
  }
}
