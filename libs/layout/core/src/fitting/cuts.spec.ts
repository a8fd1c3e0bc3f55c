import { evenCuts } from './cuts';

const BOUNDS = { x: 0, y: 0, width: 100, height: 1200 };

/** The levels chosen from cuts at 100, 200, … with these numbers of lines. */
const levels = (lines: number[], count: number): number[] =>
  evenCuts(
    lines.map((own, index) => ({ y: 100 * (index + 1), lines: own })),
    BOUNDS,
    count,
  ).map(({ y }) => y);

describe('evenCuts', () => {
  it('makes strips of equal length where all cuts are alike', () => {
    expect(levels(new Array(11).fill(1), 3)).toEqual([400, 800]);
  });

  it('goes a little out of its way for fewer lines, but not far', () => {
    expect(levels([3, 3, 3, 3, 3, 3, 1, 3, 3, 3, 3], 2)).toEqual([700]);
    expect(levels([1, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3], 2)).toEqual([600]);
  });

  it('never cuts where many lines cross', () => {
    expect(levels(new Array(11).fill(9), 3)).toEqual([]);
  });
});
