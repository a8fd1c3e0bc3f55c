import fc from 'fast-check';
import { distanceBetween, routeCuts } from '../geometry/rect';
import { BOTTOM, LEFT, RIGHT, TOP } from '../model/graph';
import type { Point, Rect } from '../model/input';
import type { Attachment } from './attachments';
import { Grid } from './grid';
import { COST_OF_BEND, EAGERNESS, PathSearch } from './search';

const STEPS = { [TOP]: [0, -1], [RIGHT]: [1, 0], [BOTTOM]: [0, 1], [LEFT]: [-1, 0] } as Record<number, number[]>;

/** An end whose stub is at `x`, `y`. */
function end(x: number, y: number, heading: number): Attachment {
  return { point: { x: x - STEPS[heading][0], y: y - STEPS[heading][1] }, stub: { x, y }, heading, cost: 0 };
}

function find(from: Attachment, to: Attachment, boxes: Rect[], toll = Infinity): Point[] | undefined {
  const [search, grid] = [new PathSearch(), new Grid(boxes, [from.stub, to.stub])];
  const tolls = search.prepare(grid);
  for (const box of boxes) grid.charge(tolls, { ...box, toll });
  return search.find(grid, [from], [to]);
}

const text = (route?: Point[]) => route?.map(({ x, y }) => `${x},${y}`).join(' ');

describe('the search for a route', () => {
  const [from, to] = [end(0, 0, RIGHT), end(300, 0, LEFT)];
  const wall = { x: 100, y: -20, width: 50, height: 100 };

  it('goes straight, or with the one bend that it needs', () => {
    expect(text(find(from, to, []))).toBe('-1,0 301,0');
    expect(text(find(from, end(300, 100, TOP), []))).toBe('-1,0 300,0 300,101');
  });

  it('goes round the nearer end of a wall', () => {
    expect(find(from, to, [wall])?.map(({ y }) => y)).toEqual([0, 0, -20, -20, 0, 0]);
  });

  it('pays a toll only where that is cheaper than four bends and the way round', () => {
    const detour = 4 * COST_OF_BEND + 40;
    expect(find(from, to, [wall], (0.8 * detour) / wall.width)).toHaveLength(2);
    expect(find(from, to, [wall], (1.3 * detour) / wall.width)).toHaveLength(6);
  });

  it('finds a route whenever there is one, within its eagerness of the cheapest on a full lattice', () => {
    const [unit, size] = [40, 8];
    const at = (most: number, least = 0) => fc.integer({ min: least, max: most }).map((n) => n * unit);
    const boxes = fc.array(fc.record({ x: at(5, 1), y: at(5), width: at(2, 1), height: at(3, 1) }), { maxLength: 6 });
    /** Bellman and Ford, over every point of the lattice and every heading. */
    const cheapest = (start: Point, goal: Point, walls: Rect[]): number => {
      const costs = new Map([[`${start.x} ${start.y} ${RIGHT}`, 0]]);
      for (const queue = [...costs.keys()]; queue.length;) {
        const state = queue.shift()!;
        const [x, y, heading] = state.split(' ').map(Number);
        for (const next of [TOP, RIGHT, BOTTOM, LEFT].filter((side) => Math.abs(side - heading) !== 2)) {
          const point = { x: x + unit * STEPS[next][0], y: y + unit * STEPS[next][1] };
          const cost = costs.get(state)! + unit + (next === heading ? 0 : COST_OF_BEND);
          const key = `${point.x} ${point.y} ${next}`;
          const isOff = Math.min(point.x, point.y) < 0 || Math.max(point.x, point.y) > size * unit;
          if (isOff || cost >= (costs.get(key) ?? Infinity)) continue;
          if (walls.some((box) => routeCuts([{ x, y }, point], box))) continue;
          costs.set(key, cost);
          queue.push(key);
        }
      }
      const arriving = (side: number) => costs.get(`${goal.x} ${goal.y} ${side}`) ?? Infinity;
      return Math.min(arriving(RIGHT), arriving(TOP) + COST_OF_BEND, arriving(BOTTOM) + COST_OF_BEND);
    };
    fc.assert(
      fc.property(at(size), at(size), boxes, (startY, goalY, walls) => {
        const [start, goal] = [end(0, startY, RIGHT), end(size * unit, goalY, LEFT)];
        const route = find(start, goal, walls)!;
        expect(walls.filter((box) => routeCuts(route, box))).toEqual([]);
        const length = route.reduce((sum, point, i) => sum + (i && distanceBetween(route[i - 1], point)), -2);
        const cost = length + (route.length - 2) * COST_OF_BEND;
        const least = cheapest(start.stub, goal.stub, walls);
        expect(cost).toBeGreaterThanOrEqual(least);
        expect(cost).toBeLessThanOrEqual(EAGERNESS * least);
      }),
      { seed: 1, numRuns: 60 },
    );
  });
});
