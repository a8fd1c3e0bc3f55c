import { givingWay } from './give-way';

const box = (x, y) => ({ x, y, width: 40, height: 20 });
const path = (id, x1, y1, x2, y2) => ({
  id,
  points: [
    { x: x1, y: y1 },
    { x: x2, y: y2 },
  ],
});
const label = { id: 'a', styled: box(0, 0), clear: box(100, 0) };

it.each([
  ['its own line', [], [path('a', 20, -50, 20, 50)], [], []],
  ['a corner of its own line', [], [{ ...path('a', 20, -50, 20, 10), corners: [{ x: 20, y: 10 }] }], [], ['a']],
  ['a line that passes its corner', [], [path('b', 30, 40, 60, 10)], [], []],
  ['another line', [], [path('b', 30, -50, 30, 50)], [], ['a']],
  ['a slanted line', [], [path('b', -20, -20, 50, 50)], [], ['a']],
  ['a shape', [], [], [box(30, 10)], ['a']],
  ['a label that was placed by hand', [{ id: 'b', styled: box(10, 10) }], [], [], ['a']],
  ['a label that can give way', [{ id: 'b', styled: box(10, 10), clear: box(-100, 0) }], [], [], ['b']],
])('decides for a label and %s', (_, others, paths, shapes, moved) => {
  expect([...givingWay([label, ...others], paths, shapes)]).toEqual(moved);
});
