import type { Rect } from 'ngx-autolayout';
import type { ChartDirection } from '../model/stored-chart';

export type Axis = 'x' | 'y';
export const EXTENT = { x: 'width', y: 'height' } as const;

/** Where a person's card is. The layout chooses where to stack, so only the picture can tell. */
export interface Seat extends Rect {
  id: string;
  /** The same for colleagues. */
  team: string;
}

/** The axis along which a seat's colleagues follow each other: across the flow in a row, and with it in a stack. */
export function orderAxis({ id }: Seat, seats: readonly Seat[], direction: ChartDirection): Axis {
  const [flow, across] = axesOf(direction);
  return (nextInStack(id, seats, direction, -1) ?? nextInStack(id, seats, direction, 1)) === undefined ? across : flow;
}

/** The next colleague in the same column of a stack: towards the manager for -1, and away from them for 1. */
export function nextInStack(
  id: string,
  seats: readonly Seat[],
  direction: ChartDirection,
  step: -1 | 1,
): string | undefined {
  const [flow, across] = axesOf(direction);
  const own = seats.find((seat) => seat.id === id);
  if (!own) return undefined;
  const distance = (seat: Seat): number => step * (seat[flow] - own[flow]);
  return seats
    .filter((seat) => seat.team === own.team && overlapOn(across, seat, own) && distance(seat) > 0)
    .sort((a, b) => distance(a) - distance(b))
    .at(0)?.id;
}

function axesOf(direction: ChartDirection): [flow: Axis, across: Axis] {
  return direction === 'DOWN' ? ['y', 'x'] : ['x', 'y'];
}

function overlapOn(axis: Axis, a: Rect, b: Rect): boolean {
  return a[axis] < b[axis] + b[EXTENT[axis]] && b[axis] < a[axis] + a[EXTENT[axis]];
}
