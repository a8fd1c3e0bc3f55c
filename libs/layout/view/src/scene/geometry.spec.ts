import { fitting, revealing, visibleArea } from '../viewport/camera';
import { MOST_IN_DETAIL, cull } from './cull';
import { edgeContext } from './edge-shapes';

const box = (id: string, x: number, y: number, size = 10) => ({ id, x, y, width: size, height: size });
const ids = (items: readonly { id: string }[]) => items.map(({ id }) => id);
const level = (y: number, ...xs: number[]) => xs.map((x) => ({ x, y }));

describe('cull', () => {
  it('keeps an edge that crosses the area though both its ends lie outside', () => {
    const edge = (id: string, y: number) => ({ id, sourceId: 'a', targetId: 'b', points: level(y, -90, 500) });
    const frame = {
      nodes: [box('a', -100, 0), box('b', 500, 0), box('c', 95, 95)],
      edges: [edge('across', 5), edge('below', 200)],
    };
    const { nodes, edges } = cull(frame, () => true, box('', 0, 0, 100));
    expect([ids(nodes), ids(edges)]).toEqual([['c'], ['across']]);
  });

  it('draws every one of too many nodes in a few paths', () => {
    const many = Array.from({ length: MOST_IN_DETAIL + 1 }, (_, index) => box(`${index}`, index, 0));
    const { nodes, plain } = cull({ nodes: many, edges: [] }, () => true, box('', 0, 0, 1e4));
    expect([nodes, plain.leaves.join('').match(/M/g)?.length]).toEqual([[], many.length]);
  });
});

describe('the camera', () => {
  const screen = { width: 800, height: 600 };

  it('fits bounds that do not start at the origin', () => {
    const area = visibleArea(fitting({ x: -3000, y: 500, width: 4000, height: 100 }, screen, 1), screen);
    expect(area.x + area.width / 2).toBeCloseTo(-1000);
    expect(area.width / 4000).toBeCloseTo(800 / 776);
  });

  it('pans no further than it must to reveal a box', () => {
    const camera = { x: 0, y: 0, k: 2 };
    expect(revealing(camera, box('', 100, 100), screen)).toEqual(camera);
    expect(revealing(camera, box('', 400, -10), screen)).toEqual({ x: -32, y: 32, k: 2 });
  });
});

it('points an arrowhead along the last segment that has a length, and ends the line inside it', () => {
  const { path, head, middle } = edgeContext({ sourceId: 'a', targetId: 'b' }, level(0, 0, 100, 100), 'sharp', 1);
  const numbers = (d: string) => d.match(/-?[\d.]+/g)!.map(Number);
  expect([numbers(path), numbers(head), middle]).toEqual([
    [0, 0, 97, 0],
    [100, 0, 91, -4.25, 91, 4.25],
    { x: 50, y: 0 },
  ]);
});
