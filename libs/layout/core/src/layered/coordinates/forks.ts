import { NONE } from '../../model/graph';
import { otherFace, otherHalf, vertexOfFace } from '../proper-graph/halves';
import { degreeOf, DUMMY, faceAt, NODE, type ProperGraph } from '../proper-graph/proper-graph';
import type { MainPaths } from './main-paths';

/** A fork or a join, and the two middle ones of its branches. */
export interface Fork {
  readonly node: number;
  readonly left: number;
  readonly right: number;
}

/** The nodes with an even number of branches and none to go straight on, which belong midway between them. */
export function alikeForks(proper: ProperGraph, paths?: MainPaths, maxShift?: Float64Array): Fork[] {
  const { graph, kind, halfVertex, halfEnd, holdsNodes, row } = proper;
  const { start, items } = proper.halves;
  /** It leads to a node, perhaps past a label, that has no other edge on that face. */
  const isBranch = (half: number): boolean => {
    const far = halfVertex[otherHalf(half)];
    const isLabel = kind[far] === DUMMY && !holdsNodes[row[far]];
    return (kind[far] === NODE || isLabel) && degreeOf(proper, faceAt(proper, otherHalf(half))) === 1;
  };
  const shareOf = (half: number): number =>
    graph.endSide[halfEnd[half]] === NONE ? 0.5 : graph.endShare[halfEnd[half]];
  const forks: Fork[] = [];
  for (let face = 0; face < 2 * graph.nodeCount; face++) {
    const node = vertexOfFace(face);
    const count = degreeOf(proper, face);
    const isEvenFan = count > 0 && count % 2 === 0 && count >= degreeOf(proper, otherFace(face));
    const goesStraightOn = paths && paths.axis[face] !== NONE;
    if (!isEvenFan || goesStraightOn || maxShift?.[node] === 0) continue;
    const [left, right] = items.subarray(start[face] + count / 2 - 1);
    const isSymmetric = shareOf(left) + shareOf(right) === 1;
    if (isSymmetric && isBranch(left) && isBranch(right))
      forks.push({ node, left: halfVertex[otherHalf(left)], right: halfVertex[otherHalf(right)] });
  }
  return forks;
}
