// A drawing on a canvas. The view holds all that the run will ever draw, so it stays still while
// the picture grows. Shapes have y upwards, and headings in degrees clockwise from up.
import { element } from './dom';
import type { Shape } from './trace';

const SIDE = 1000;
const MARGIN = 40;
const SMALLEST_VIEW = 200;
const TURTLE = 26;

const radians = (degrees: number) => (degrees * Math.PI) / 180;
const colourOf = ({ colour = 0 }: Shape) => `#${colour.toString(16).padStart(6, '0')}`;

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

function outline(pen: CanvasRenderingContext2D, shape: Shape): void {
  const { points, size = 0, heading = 0, angle = 0 } = shape;
  const [x = 0, y = 0] = points;
  if (shape.shape === 'arc') {
    const start = radians(heading - 90);
    pen.moveTo(x + size * Math.cos(start), size * Math.sin(start) - y);
    pen.arc(x, -y, size, start, start + radians(angle), angle < 0);
    return;
  }
  pen.moveTo(x, -y);
  for (let i = 2; i + 1 < points.length; i += 2) pen.lineTo(points[i] ?? 0, -(points[i + 1] ?? 0));
}

function turned(pen: CanvasRenderingContext2D, shape: Shape, draw: () => void): void {
  const [x = 0, y = 0] = shape.points;
  pen.save();
  pen.translate(x, -y);
  pen.rotate(radians(shape.heading ?? 0));
  draw();
  pen.restore();
}

function fill(pen: CanvasRenderingContext2D, shape: Shape): void {
  pen.fillStyle = colourOf(shape);
  if (shape.shape === 'polygon') {
    outline(pen, shape);
    pen.fill('evenodd');
  } else if (shape.shape === 'label') {
    pen.font = `${String(shape.size ?? 0)}px sans-serif`;
    turned(pen, shape, () => {
      pen.fillText(shape.text ?? '', 0, 0);
    });
  }
}

// Lines of one pen are stroked together, which is many times faster than one by one.
function paint(pen: CanvasRenderingContext2D, shapes: Shape[], scale: number): void {
  const MOST_IN_A_STROKE = 200;
  const isStroke = ({ shape }: Shape) => shape === 'line' || shape === 'arc';
  pen.lineCap = pen.lineJoin = 'round';
  pen.beginPath();
  shapes.forEach((shape, index) => {
    const next = shapes[index + 1];
    if (isStroke(shape)) {
      outline(pen, shape);
      const isSamePen =
        next && isStroke(next) && next.colour === shape.colour && next.width === shape.width;
      if (isSamePen && index % MOST_IN_A_STROKE) return;
      pen.strokeStyle = colourOf(shape);
      pen.lineWidth = Math.max(shape.width ?? 1, 1.5 / scale);
      pen.stroke();
    } else {
      fill(pen, shape);
    }
    pen.beginPath();
  });
}

function paintTurtle(pen: CanvasRenderingContext2D, turtle: Shape, scale: number): void {
  turned(pen, turtle, () => {
    pen.scale(TURTLE / scale, TURTLE / scale);
    const body = new Path2D('M0,-1.4 L0.9,0.9 L0,0.4 L-0.9,0.9 Z');
    [pen.fillStyle, pen.strokeStyle, pen.lineWidth] = ['#1a9850', '#0b3d20', 0.1];
    pen.fill(body);
    pen.stroke(body);
  });
}

const TURTLE_AT_HOME: Shape = { shape: 'turtle', points: [0, 0], shown: true };

export class Drawing {
  readonly element = element('canvas', {
    class: 'drawing',
    role: 'img',
    'aria-label': 'The drawing',
  });
  private readonly bounds: DOMRect;
  private readonly scale: number;
  private shown = -1;

  constructor(private readonly shapes: Shape[]) {
    const { width, height } = (this.bounds = boundsOf([TURTLE_AT_HOME, ...shapes]));
    this.scale = (SIDE - 2 * MARGIN) / Math.max(width, height, SMALLEST_VIEW);
    this.element.width = SIDE;
    this.element.height = Math.max(SIDE / 2, height * this.scale + 2 * MARGIN);
  }

  /** Shows the first so many shapes. */
  show(count: number): void {
    const pen = this.element.getContext('2d');
    if (!pen || count === this.shown) return;
    this.shown = count;
    const shapes = this.shapes.slice(0, count);
    const latest = (kind: string) => shapes.findLastIndex(({ shape }) => shape === kind);
    const background = shapes[latest('background')];
    const turtle = shapes[latest('turtle')] ?? TURTLE_AT_HOME;
    const { x, y, width, height } = this.bounds;
    pen.resetTransform();
    pen.fillStyle = background ? colourOf(background) : 'white';
    pen.fillRect(0, 0, SIDE, this.element.height);
    pen.setTransform(this.scale, 0, 0, this.scale, SIDE / 2, this.element.height / 2);
    pen.translate(-x - width / 2, -y - height / 2);
    paint(
      pen,
      shapes.slice(latest('clear') + 1).filter(({ shape }) => shape !== 'turtle'),
      this.scale,
    );
    if (turtle.shown) paintTurtle(pen, turtle, this.scale);
  }
}
