import { WAYS } from '../proper-graph/halves';
import { sweeper } from './barycentre-sweeps';
import { blockSifter } from './block-sifting';
import { minimiseCrossings } from './minimise-crossings';
import { Ordering } from './ordering';
import { sifter } from './sifting';

/** What one pair of nodes changing sides is worth, in crossings. */
const COST_OF_SWAP = 0.06;
/** However many crossings it saves, no more pairs than this change sides: a few, and a share of all in the same row. */
const FEW_SWAPS = 14;
const SHARE_OF_SWAPS = 0.1;
/** That limit falls for a picture with this many times the crossings of a layout anew. */
const MUCH_WORSE = 1.5;
/** In a larger drawing, no one edit is worth the time of that comparison. */
const MOST_VERTICES_ANEW = 5000;
/** Up to this many crossings an edge, each one stands out, and is worth mending after any edit. */
const NEARLY_PLANAR = 0.4;
const POLISH_ROUNDS = 3;
/** Each try: the number of sweeps, and whether those may move every node. */
const TRIES = [
  [0, false],
  [1, false],
  [1, true],
  [2, true],
] as const;

export interface Edit {
  /** The nodes near the edit. */
  readonly isFree: (node: number) => boolean;
  /** How far a node may leave its place in the old shape. */
  readonly maxShiftOf: (node: number) => number;
  /** Whether it can have forced crossings. */
  readonly tangles: boolean;
  /** Whether it can have made crossings needless. */
  readonly eases: boolean;
}

/**
 * Sifting cannot undo a tangle that takes several moves, so edits would pile those up. This tries bolder orders,
 * first among the nodes that `isFree` marks, and takes one that is worth its swaps. Tells if any swapped.
 */
export function reorderAfterEdit(ordering: Ordering, { isFree, tangles, eases }: Edit): boolean {
  const { kept, proper, vertices, rowStart } = ordering;
  let swapped = false;
  const crossings = ordering.crossings();
  if (!kept || !crossings || (!tangles && !eases && crossings > NEARLY_PLANAR * proper.graph.edgeCount)) return swapped;
  const { key, stiffness } = kept;
  const isOld = (vertex: number): boolean => vertex < proper.graph.nodeCount && stiffness[vertex] > 0;
  const oldNodesByRow = (): Int32Array[] =>
    Array.from({ length: proper.rowCount }, (_, row) =>
      vertices.subarray(rowStart[row], rowStart[row + 1]).filter(isOld),
    );
  const pairs = oldNodesByRow().reduce((sum, { length }) => sum + (length * (length - 1)) / 2, 0);
  let mostSwaps = FEW_SWAPS + (tangles ? SHARE_OF_SWAPS * pairs : 0);

  let best = vertices.slice();
  let least = Infinity;
  const keepIfBest = (): void => {
    let swaps = 0;
    for (const nodes of oldNodesByRow()) {
      for (let next = 1; next < nodes.length && swaps <= mostSwaps; next++) {
        const node = nodes[next];
        let slot = next;
        for (; slot && key[nodes[slot - 1]] > key[node]; slot--, swaps++) nodes[slot] = nodes[slot - 1];
        nodes[slot] = node;
      }
    }
    const cost = ordering.crossings() + COST_OF_SWAP * swaps;
    if (least === Infinity || (swaps <= mostSwaps && cost < least))
      [least, best, swapped] = [cost, vertices.slice(), swaps > 0];
  };
  keepIfBest();

  const [sweep, sift, siftLongEdges] = [sweeper(ordering), sifter(ordering), blockSifter(ordering)];
  const reluctant = { key, stiffness: stiffness.map((_, vertex) => (isOld(vertex) ? COST_OF_SWAP : 0)) };
  const polishAndWeigh = (): void => {
    ordering.kept = reluctant;
    for (let round = 0; round < POLISH_ROUNDS; round++) {
      sift(2, true);
      siftLongEdges();
    }
    keepIfBest();
    ordering.restore(best);
  };
  for (const [sweeps, freesAll] of TRIES) {
    ordering.kept = {
      key,
      stiffness: stiffness.map((own, vertex) => (isOld(vertex) && !freesAll && !isFree(vertex) ? own : 0)),
    };
    for (let count = 0; count < sweeps; count++) sweep((sweeps + count) % 2 === 1);
    polishAndWeigh();
  }
  // Last, the order of a layout anew, and its mirror image.
  if ((tangles || eases) && proper.vertexCount <= MOST_VERTICES_ANEW) {
    ordering.kept = undefined;
    const isMuchWorse = ordering.crossings() > MUCH_WORSE * minimiseCrossings(ordering);
    if (isMuchWorse) mostSwaps = Infinity;
    const anew = Float64Array.from(ordering.place);
    for (const way of WAYS) {
      ordering.kept = undefined;
      ordering.sortBy(anew.map((place) => way * place));
      polishAndWeigh();
    }
  }
  ordering.kept = kept;
  return swapped;
}
