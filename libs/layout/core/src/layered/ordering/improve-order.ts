import { otherEnd, roleOf } from '../../model/ends';
import { NONE } from '../../model/graph';
import type { LayerTask } from '../../model/tasks';
import { float64s, uint8s } from '../../util/arrays';
import { NODE, type ProperGraph } from '../proper-graph/proper-graph';
import { sweeper } from './barycentre-sweeps';
import { Ordering, type KeptOrder } from './ordering';
import { sifter } from './sifting';

/** More than any number of crossings. */
export const RIGID = 1e9;
/** Sifting has all but always settled by then. */
const MOST_SIFTS = 6;

/** Improves the present order by up to `sweeps` sweeps, then by sifting. It never gets worse. */
export function improveOrder(ordering: Ordering, sweeps: number): void {
  let least = ordering.crossings();
  if (!least) return;
  const sweep = sweeper(ordering);
  const sift = sifter(ordering);
  const best = ordering.vertices.slice();
  for (let round = 0; round < sweeps && least; round++) {
    sweep(round % 2 === 0);
    const crossings = ordering.crossings();
    if (crossings >= least) continue;
    least = crossings;
    best.set(ordering.vertices);
  }
  ordering.restore(best);
  if (least) sift(MOST_SIFTS);
}

/** The order that a task demands: of its external ports, and with `preserveOrder` of its nodes. */
export function demandedOrder({ settings, borderOrder }: LayerTask, proper: ProperGraph): KeptOrder | undefined {
  if (!borderOrder) return settings.preserveOrder ? listedOrder(proper) : undefined;
  const kept = listedOrder(proper);
  if (!settings.preserveOrder) kept.stiffness.fill(0);
  borderOrder.forEach((key, node) => {
    if (!isNaN(key)) [kept.key[node], kept.stiffness[node]] = [key, RIGID];
  });
  return kept;
}

/** What `preserveOrder` asks for: nodes keep the order of their list, except where ports decide it. */
function listedOrder({ graph, vertexCount, kind }: ProperGraph): KeptOrder {
  const { nodeCount, endNode, endSide, endShare } = graph;
  const key = float64s(vertexCount);
  const stiffness = float64s(vertexCount);
  for (let node = 0; node < nodeCount; node++) {
    key[node] = node;
    if (kind[node] === NODE) stiffness[node] = RIGID;
  }
  // Only a node with a choice of ports has a say: by node, for edges that leave it and for those that enter.
  const lastPort = float64s(2 * nodeCount).fill(NaN);
  const hasChoice = uint8s(2 * nodeCount);
  endSide.forEach((side, end) => {
    if (side === NONE) return;
    const fan = 2 * endNode[end] + roleOf(end);
    const port = 2 * side + endShare[end];
    if (Math.abs(lastPort[fan] - port) > 0) hasChoice[fan] = 1;
    lastPort[fan] = port;
  });
  endSide.forEach(
    (side, end) =>
      side !== NONE && hasChoice[2 * endNode[end] + roleOf(end)] && (stiffness[endNode[otherEnd(end)]] = 0),
  );
  return { key, stiffness };
}
