import { NONE } from '../../model/graph';
import { wayToLane } from '../clusters/clusters';
import { facingOf, otherFace, otherHalf, vertexOfFace } from '../proper-graph/halves';
import {
  degreeOf,
  DUMMY,
  faceAt,
  firstHalf,
  isAgainstFlow,
  NODE,
  type ProperGraph,
} from '../proper-graph/proper-graph';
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
  /** The node that a half leads to, perhaps past a label, if it has no other edge on that face and no other lane. */
  const branchAt = (half: number): number => {
    let far = otherHalf(half);
    const isLabel = kind[halfVertex[far]] === DUMMY && !holdsNodes[row[halfVertex[far]]];
    if (isLabel) far = otherHalf(firstHalf(proper, halfVertex[far], facingOf(half)));
    const isBranch =
      kind[halfVertex[far]] === NODE &&
      degreeOf(proper, faceAt(proper, far)) === 1 &&
      !isAgainstFlow(proper, half) &&
      !wayToLane(proper, halfVertex[half], halfVertex[far]);
    return isBranch ? halfVertex[far] : NONE;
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
    const fork = { node, left: branchAt(left), right: branchAt(right) };
    if (isSymmetric && fork.left !== NONE && fork.right !== NONE) forks.push(fork);
  }
  return forks;
}
