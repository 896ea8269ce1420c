// Shapes on a canvas. They have y upwards, and headings in degrees clockwise from up.
import type { Shape } from './trace';

const TURTLE = 26;
/** Just under a pixel: browsers draw such lines many times faster than wider ones. */
const HAIRLINE = 0.99;

const radians = (degrees: number) => (degrees * Math.PI) / 180;
export const colourOf = ({ colour = 0 }: Shape) => `#${colour.toString(16).padStart(6, '0')}`;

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
export function paint(
  pen: CanvasRenderingContext2D,
  shapes: Shape[],
  scale: number,
  isCrowded: boolean,
): void {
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
      const pixels = (shape.width ?? 1) * scale;
      pen.lineWidth = (isCrowded && pixels < 3 ? HAIRLINE : Math.max(pixels, 1.5)) / scale;
      pen.stroke();
    } else {
      fill(pen, shape);
    }
    pen.beginPath();
  });
}

export function paintTurtle(pen: CanvasRenderingContext2D, turtle: Shape, scale: number): void {
  turned(pen, turtle, () => {
    pen.scale(TURTLE / scale, TURTLE / scale);
    const body = new Path2D('M0,-1.4 L0.9,0.9 L0,0.4 L-0.9,0.9 Z');
    [pen.fillStyle, pen.strokeStyle, pen.lineWidth] = ['#1a9850', '#0b3d20', 0.1];
    pen.fill(body);
    pen.stroke(body);
  });
}
