import { BOTTOM, LEFT, RIGHT, TOP } from '../model/graph';
import { headingOf, nearestSide, outlineToward, pointOnOutline } from './outline';

const box = { x: 0, y: 0, width: 200, height: 100 };
const near = (x: number, y: number) => ({ x: expect.closeTo(x), y: expect.closeTo(y) });

describe('outlines', () => {
  it('meets each shape on the ray toward a corner', () => {
    const corner = { x: 200, y: 100 };
    expect(outlineToward(box, corner)).toEqual(corner);
    expect(outlineToward(box, corner, 'diamond')).toEqual({ x: 150, y: 75 });
    expect(outlineToward(box, corner, 'ellipse')).toEqual(near(100 + 100 * Math.SQRT1_2, 50 + 50 * Math.SQRT1_2));
  });

  it('gives a point for a node without size, and for an aim at the centre', () => {
    expect(outlineToward({ x: 5, y: 5, width: 0, height: 0 }, { x: 9, y: 5 }, 'ellipse')).toEqual({ x: 5, y: 5 });
    expect(outlineToward(box, { x: 100, y: 50 }, 'diamond')).toEqual({ x: 100, y: 100 });
  });

  it('moves a port squarely in', () => {
    expect(pointOnOutline(box, TOP, 0.25, 'diamond')).toEqual({ x: 50, y: 25 });
    expect(pointOnOutline(box, RIGHT, 0.8, 'ellipse')).toEqual(near(180, 80));
    expect(pointOnOutline(box, LEFT, 0.8)).toEqual({ x: 0, y: 80 });
  });

  it('names sides', () => {
    expect(nearestSide(box, { x: 190, y: 80 })).toBe(RIGHT);
    expect(headingOf({ x: 0, y: 0 }, { x: -3, y: 4 })).toBe(BOTTOM);
  });
});
