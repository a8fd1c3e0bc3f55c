import fc from 'fast-check';
import { boxOver, sideBySide, type Silhouette } from './silhouette';

/** Boxes from the top down, each as its half width and its height. */
type Tower = [half: number, height: number][];

const silhouetteOf = (tower: Tower): Silhouette =>
  tower.reduceRight<Silhouette | undefined>((below, [half, height]) => boxOver(-half, half, height, below), undefined)!;

/** The half width at each unit of height. */
const halvesOf = (tower: Tower): number[] => tower.flatMap(([half, height]) => new Array<number>(height).fill(half));

describe('sideBySide', () => {
  it('tucks a short subtree over the wide foot of its neighbour', () => {
    const { row, x } = sideBySide(
      [
        silhouetteOf([
          [5, 10],
          [50, 10],
        ]),
        silhouetteOf([[5, 10]]),
      ],
      2,
    );
    expect(x).toEqual([0, 12]);
    expect(row).toMatchObject({ minX: -50, maxX: 50, height: 20 });
  });

  it('spreads short subtrees evenly between tall ones', () => {
    const [tall, short]: Tower[] = [
      [
        [5, 10],
        [45, 10],
      ],
      [[5, 10]],
    ];
    expect(sideBySide([tall, short, short, tall].map(silhouetteOf), 0).x).toEqual([0, 30, 60, 90]);
  });

  it('keeps every two apart, in the width that trying all pairs gives', () => {
    const tower = fc.array(fc.tuple(fc.nat(40), fc.integer({ min: 1, max: 6 })), { minLength: 1, maxLength: 5 });
    fc.assert(
      fc.property(fc.array(tower, { minLength: 1, maxLength: 8 }), (towers) => {
        const halves = towers.map(halvesOf);
        const apart = (a: number, b: number) =>
          Math.max(...halves[a].map((half, y) => half + 3 + (halves[b][y] ?? -Infinity)));
        const tight = [0];
        for (let b = 1; b < towers.length; b++) tight.push(Math.max(...tight.map((at, a) => at + apart(a, b))));

        const { x } = sideBySide(towers.map(silhouetteOf), 3);
        expect(x.at(-1)).toBeCloseTo(tight.at(-1)!);
        x.forEach((right, b) =>
          x.slice(0, b).forEach((left, a) => expect(right - left).toBeGreaterThan(apart(a, b) - 1e-6)),
        );
      }),
      { seed: 1, numRuns: 300 },
    );
  });
});
