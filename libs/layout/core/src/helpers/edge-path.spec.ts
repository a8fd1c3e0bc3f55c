import { edgePath } from './edge-path';

const route = (...xy) => xy.map(([x, y]) => ({ x, y }));
const step = route([0, 0], [0, 40], [100, 40], [100, 80]);

describe('edgePath', () => {
  it('joins the points with lines by default', () => {
    expect(edgePath(step)).toBe('M0,0L0,40L100,40L100,80');
    expect(edgePath([])).toBe('');
    expect(edgePath(route([1 / 3, -2]), { shape: 'smooth' })).toBe('M0.333,-2');
  });

  it('rounds each bend by the radius', () => {
    expect(edgePath(step, { shape: 'rounded' })).toBe('M0,0L0,32Q0,40 8,40L92,40Q100,40 100,48L100,80');
  });

  it('shrinks the radius where two bends share a short segment', () => {
    expect(edgePath(route([0, 0], [0, 40], [6, 40], [6, 80]), { shape: 'rounded', radius: 20 })).toBe(
      'M0,0L0,37Q0,40 3,40L3,40Q6,40 6,43L6,80',
    );
  });

  it('draws a smooth curve that keeps a straight end for the arrowhead', () => {
    expect(edgePath(step, { shape: 'smooth' })).toBe('M0,0L0,4Q0,40 50,40L50,40Q100,40 100,76L100,80');
  });

  it('skips repeated points', () => {
    expect(edgePath(route([0, 0], [0, 0], [0, 9], [0, 9]), { shape: 'rounded' })).toBe('M0,0L0,9');
  });

  it.each([
    ['points', undefined, undefined],
    ['points[1]', [{ x: 0, y: 0 }, null], undefined],
    ['points[0]', route([NaN, 0]), undefined],
    ['options', step, 'rounded'],
    ['options.shape', step, { shape: 'wavy' }],
    ['options.radius', step, { radius: -1 }],
  ])('refuses bad %s', (path, points, options) => {
    expect(() => edgePath(points, options)).toThrow(
      expect.objectContaining({ code: 'invalid-input', issues: [expect.objectContaining({ path })] }),
    );
  });
});
