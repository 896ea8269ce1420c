// Curves from dots to boxes, laid over the boxes once the browser has placed them.
import { svg } from './dom';

export interface Arrow {
  from: Element;
  to: Element;
  isChanged: boolean;
}

type Point = [x: number, y: number];

const HEAD = 7;
/** How far below a box's top, or right of its left edge, an arrow lands. */
const INSET = 11;

/** A box that lies beneath is entered from above, and any other from the left. */
function route(
  dot: DOMRect,
  box: DOMRect,
  startsInAnObject: boolean,
): { curve: string; head: string } {
  const [x, y] = [dot.x + dot.width / 2, dot.y + dot.height / 2];
  const points = (...all: Point[]) => all.map((point) => point.join(',')).join(' ');
  if (box.top > y && (startsInAnObject || box.left < x + 2 * HEAD)) {
    const tip = Math.max(box.left + INSET, Math.min(x, box.right - INSET));
    const [neck, bend] = [box.top - HEAD, Math.min(30, (box.top - y) * 0.6)];
    return {
      curve: `M${points([x, y])} C${points([x, y + bend], [tip, neck - bend], [tip, neck])}`,
      head: points([tip, box.top], [tip - HEAD / 2, neck], [tip + HEAD / 2, neck]),
    };
  }
  const isLevel = box.top + INSET < y && y < box.bottom - HEAD && box.left > x;
  const [neck, tip] = [box.left - HEAD, isLevel ? y : box.top + INSET];
  const bend = neck > x ? Math.max(16, (neck - x) / 2) : 48;
  return {
    curve: `M${points([x, y])} C${points([x + bend, y], [neck - bend, tip], [neck, tip])}`,
    head: points([box.left, tip], [neck, tip - HEAD / 2], [neck, tip + HEAD / 2]),
  };
}

export function drawArrows(sheet: HTMLElement, arrows: Arrow[]): void {
  const origin = sheet.getBoundingClientRect();
  const placeOf = (element: Element) => {
    const { x, y, width, height } = element.getBoundingClientRect();
    return new DOMRect(x - origin.x, y - origin.y, width, height);
  };
  const drawn = arrows.map(({ from, to, isChanged }) => {
    const { curve, head } = route(placeOf(from), placeOf(to), from.closest('.object') !== null);
    const classes = isChanged ? 'arrow new' : 'arrow';
    return svg(
      'g',
      { class: classes },
      svg('path', { d: curve }),
      svg('polygon', { points: head }),
    );
  });
  sheet.querySelector('svg')?.remove();
  sheet.append(svg('svg', { 'aria-hidden': 'true' }, ...drawn));
}
