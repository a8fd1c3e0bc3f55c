import fc from 'fast-check';
import { diagramOf, line, shape } from '../editor.fixture';
import { overlaps, turn } from '../geometry/plane';
import { makeRoom } from './make-room';

const corners = ({ shapes }) => shapes.map(({ x, y }) => `${x},${y}`).join(' ');
const roomIn = (...shapes) => makeRoom(diagramOf(shapes), 'new', line('a', 'b'));

it('moves nothing where there is room', () => {
  expect(corners(roomIn(shape('a', 0, 0), shape('b', 0, 400), shape('new', 0, 200)))).toBe('0,0 0,400 0,200');
});

it('moves a group as one, and leaves a pinned shape', () => {
  const group = [shape('g', 0, 0, { kind: 'group' }), shape('b', 0, 150, { parentId: 'g' })];
  const diagram = roomIn(shape('a', 0, 0), ...group, shape('p', 300, 150, { pinned: true }), shape('new', 0, 50));
  expect(corners(diagram)).toBe('0,0 -20,220 0,260 300,150 0,110');
});

it('leaves no overlap in a grid of shapes, whichever way the line runs', () => {
  const property = fc.property(fc.constantFrom(0, 90, 180, 270), fc.integer({ min: 50, max: 100 }), (angle, along) => {
    const at = (id, x, y) => {
      const point = turn({ x, y }, angle);
      return shape(id, Math.round(point.x), Math.round(point.y));
    };
    const grid = [-150, 150].flatMap((x) => [0, 150, 300].map((y) => at(`${x} ${y}`, x, y)));
    const { shapes } = roomIn(at('a', 0, 0), at('b', 0, 150), at('c', 0, 300), ...grid, at('new', 0, along));
    expect(shapes.filter((one) => shapes.some((other) => one !== other && overlaps(one, other, 30)))).toEqual([]);
  });
  fc.assert(property, { seed: 1, numRuns: 30 });
});
