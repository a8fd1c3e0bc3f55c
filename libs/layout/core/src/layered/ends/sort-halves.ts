import { float64s, int32s } from '../../util/arrays';
import { bucket } from '../../util/buckets';
import { sortByKey } from '../../util/sort';
import { Ordering } from '../ordering/ordering';
import { otherHalf, vertexOfFace } from '../proper-graph/halves';
import { degreeOf, faceAt, isUTurn, NODE, U_TURN } from '../proper-graph/proper-graph';

/** Sorts the halves on each face of a node by where they are heading, so that they do not cross on their way out. */
export function sortHalves({ proper, place, farVertex, farPort }: Ordering): void {
  const { halves, kind, halfVertex, graph } = proper;
  const { start, items } = halves;
  const heading = float64s(items.length);
  const spare = int32s(items.length);
  /** For a half that doubles back, the node that it returns to. */
  const goalOf = (half: number): number => {
    const first = start[faceAt(proper, otherHalf(half))];
    return halfVertex[otherHalf(items[first] === otherHalf(half) ? items[first + 1] : items[first])];
  };
  // Those that double back leave from the corner nearest their goal, the shortest one outermost.
  const offsetOf = (half: number): number => place[goalOf(half)] - place[halfVertex[half]] || 0.5;
  const cornerOf = (half: number): number => (isUTurn(proper, otherHalf(half)) ? Math.sign(offsetOf(half)) : 0);
  const nestingOf = (half: number): number => (goalOf(half) < halfVertex[half] ? -half : half);
  const compare = (a: number, b: number): number =>
    cornerOf(a) - cornerOf(b) ||
    (cornerOf(a) ? offsetOf(b) - offsetOf(a) || nestingOf(a) - nestingOf(b) : heading[a] - heading[b]);

  for (let face = 0; face < 2 * graph.nodeCount; face++) {
    if (degreeOf(proper, face) < 2 || kind[vertexOfFace(face)] !== NODE) continue;
    let doublesBack = false;
    for (let slot = start[face]; slot < start[face + 1]; slot++) {
      heading[items[slot]] = place[farVertex[slot]] + farPort[slot];
      doublesBack ||= kind[farVertex[slot]] === U_TURN;
    }
    if (doublesBack) bucket(halves, face).sort(compare);
    else sortByKey(items, start[face], start[face + 1], heading, spare);
  }
}
