import fc from 'fast-check';
import type { ɵPositions as Positions, ɵTreeTask as TreeTask } from 'ngx-autolayout/core';
import { measureLayout } from 'ngx-autolayout/testing';
import { drawingOf, smallestGap, treeTask, type Sketch } from '../organic/sketch.fixture';
import { placeRadial } from './radial-tree';
import { placeTree } from './tidy-tree';

const RUNS = { seed: 1, numRuns: 150 };

/** `span` limits how far back a parent may be, which makes trees anything from chains to bushes. */
const trees = fc
  .tuple(
    fc.array(fc.tuple(fc.nat(999), fc.nat(200), fc.nat(90)), { minLength: 1, maxLength: 70, size: 'max' }),
    fc.constantFrom(2, 5, 99),
  )
  .map(([rows, span]): Sketch => ({
    sizes: rows.map(([, width, height]) => [width, height]),
    links: rows.slice(1).map(([pick], i) => [i - (pick % Math.min(i + 1, span)), i + 1]),
  }));

const even = (parents: number[]): Sketch => ({
  sizes: [0, ...parents].map(() => [50, 20]),
  links: parents.map((parent, i) => [parent, i + 1]),
});

function childrenOf({ children }: TreeTask, node: number): number[] {
  return [...children.items.subarray(children.start[node], children.start[node + 1])];
}

function centres({ width }: TreeTask, { x }: Positions): number[] {
  return [...x].map((left, node) => left + width[node] / 2);
}

describe('placeTree', () => {
  it('keeps each row in order and spaced, with parents midway above their children', () => {
    fc.assert(
      fc.property(trees, (sketch) => {
        const task = treeTask(sketch);
        const { x, y } = placeTree(task);
        const centre = centres(task, { x, y });
        task.order.forEach((node, i) => {
          const before = task.order[i - 1];
          if (task.depth[before] === task.depth[node])
            expect(x[node] - x[before] - task.width[before]).toBeGreaterThan(49.999);
          const below = childrenOf(task, node);
          if (below.length) expect(centre[node]).toBeCloseTo((centre[below[0]] + centre[below.at(-1)!]) / 2);
        });
      }),
      RUNS,
    );
  });

  it('draws a mirrored tree as the mirror image', () => {
    fc.assert(
      fc.property(trees, (sketch) => {
        const [task, mirrored] = [treeTask(sketch), treeTask(sketch)];
        const { start, items } = mirrored.children;
        for (const node of mirrored.order) items.subarray(start[node], start[node + 1]).reverse();
        const [left, right] = [task, mirrored].map((each) => centres(each, placeTree(each)));
        left.forEach((centre, node) => expect(centre - left[0]).toBeCloseTo(right[0] - right[node]));
      }),
      RUNS,
    );
  });

  it('spreads small subtrees evenly between large ones', () => {
    const task = treeTask(even([0, 0, 0, 0, 1, 1, 1, 1, 1, 1, 4, 4, 4, 4, 4, 4]));
    const centre = centres(task, placeTree(task));
    expect(centre.slice(1, 5).map((at) => at - centre[0])).toEqual([-300, -100, 100, 300]);
  });
});

describe('placeRadial', () => {
  it('puts each depth on its own ring, with no overlap and no crossing', () => {
    fc.assert(
      fc.property(trees, (sketch) => {
        const task = treeTask(sketch);
        const drawing = drawingOf(sketch, placeRadial(task));
        const radii = drawing.nodes.map(({ x, y, width, height }) => Math.hypot(x + width / 2, y + height / 2));
        task.order.slice(1).forEach((node, i) => {
          const before = task.order[i];
          if (task.depth[before] === task.depth[node]) expect(radii[node]).toBeCloseTo(radii[before]);
          else expect(radii[node]).toBeGreaterThan(radii[before] + 49.999);
        });
        expect(smallestGap(drawing)).toBeGreaterThanOrEqual(25);
        expect(measureLayout(drawing).crossings).toBe(0);
      }),
      RUNS,
    );
  });

  it('spreads the leaves of a star evenly, clockwise from the top', () => {
    const { x, y } = placeRadial(treeTask(even([0, 0, 0, 0])));
    const degrees = [1, 2, 3, 4].map((node) => (Math.atan2(x[node] - x[0], y[0] - y[node]) * 180) / Math.PI);
    expect(degrees.map((angle) => Math.round(angle + 360) % 360)).toEqual([0, 90, 180, 270]);
  });
});

it('takes a chain deeper than the stack', () => {
  const task = treeTask(even(Array.from({ length: 30_000 }, (_, i) => i)));
  expect(new Set(placeTree(task).x).size).toBe(1);
  expect(new Set(placeRadial(task).y).size).toBe(30_001);
});
