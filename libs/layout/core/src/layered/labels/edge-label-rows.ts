import type { Drawing } from '../../model/drawing';
import { endsOfEdge, sourceEnd } from '../../model/ends';
import { NONE } from '../../model/graph';
import type { Rect } from '../../model/input';
import { LABEL_GAP } from '../../model/settings';
import { endLabelOf, isShaped } from '../../model/wishes';
import { float64s } from '../../util/arrays';
import { range } from '../../util/buckets';
import { EndPositions } from '../channels/end-positions';
import type { Ends } from '../ends/spread-ends';
import { extendTo, raiseTo, type Extents } from '../proper-graph/extents';
import { ABOVE, facingOf } from '../proper-graph/halves';
import { degreeOf, DUMMY, faceAt, halfOfEnd, type ProperGraph } from '../proper-graph/proper-graph';

/** An edge's label, beside one of its dummies. */
export interface LabelSpot {
  readonly edge: number;
  readonly dummy: number;
  /** From the dummy and the middle of its row. */
  readonly box: Rect;
}

/** Gives each label the row to which it adds least, and the outer side of its edge, and makes room for it. */
export function planEdgeLabels(proper: ProperGraph, extents: Extents): LabelSpot[] {
  const { graph, firstSegment, entry, halfVertex, kind, row, halves } = proper;
  const lengthOf = (edge: number): number => firstSegment[edge + 1] - firstSegment[edge];
  const edges = graph.labelWidth.some((width) => width >= 0) ? range(graph.edgeCount) : [];
  const rowHeight = float64s(proper.rowCount);
  for (let node = 0; edges.length && node < graph.nodeCount; node++) raiseTo(rowHeight, row[node], graph.height[node]);

  // Short edges have the least choice, so they go first.
  return edges
    .filter((edge) => graph.labelWidth[edge] >= 0)
    .sort((a, b) => lengthOf(a) - lengthOf(b))
    .flatMap((edge): LabelSpot[] => {
      const [width, height] = [graph.labelWidth[edge], graph.labelHeight[edge]];
      const dummies = Array.from(
        entry.subarray(firstSegment[edge] + 1, firstSegment[edge + 1]),
        (half) => halfVertex[half],
      ).filter((vertex) => kind[vertex] === DUMMY);
      if (!dummies.length) return [];
      // The answers to a decision belong near it.
      const isAnswer = graph.nodeWishes[graph.endNode[sourceEnd(edge)]]?.shape === 'diamond';
      const best = isAnswer ? 0 : (dummies.length - 1) / 2;
      const costs = dummies.map((dummy, i) => Math.max(height - rowHeight[row[dummy]], 0) + Math.abs(i - best));
      const dummy = dummies[costs.indexOf(costs.reduce((least, cost) => Math.min(least, cost)))];
      raiseTo(rowHeight, row[dummy], height);

      // The branches of a shape leave by different tips, so a label is more in the way among the edges of a join.
      const [first, last] = endsOfEdge(edge).map((end) => halfOfEnd(proper, end));
      const joins = dummy === dummies.at(-1) && degreeOf(proper, faceAt(proper, last)) > 1;
      const isAlone = isShaped(graph, halfVertex[first]) || degreeOf(proper, faceAt(proper, first)) === 1;
      const half = joins && isAlone ? last : first;
      const face = faceAt(proper, half);
      const isLeftmost = degreeOf(proper, face) > 1 && halves.items[halves.start[face]] === half;
      const box = { x: isLeftmost ? -LABEL_GAP - width : LABEL_GAP, y: -height / 2, width, height };
      extendTo(extents, dummy, box);
      return [{ edge, dummy, box }];
    });
}

export function drawEdgeLabels(
  { proper, centre }: EndPositions,
  spots: readonly LabelSpot[],
  middle: Float64Array,
  drawing: Drawing,
): void {
  for (const { edge, dummy, box } of spots)
    drawing.labels[edge] = { ...box, x: box.x + centre[dummy], y: box.y + middle[proper.row[dummy]] };
}

/** Keeps the room beside each labelled end free. The labels themselves are placed once all routes are known. */
export function makeRoomForEndLabels(
  { graph, halfEnd, halfVertex }: ProperGraph,
  extents: Extents,
  { offset }: Ends,
): void {
  for (let half = 0; graph.edgeWishes.length && half < halfEnd.length; half++) {
    const size = halfEnd[half] === NONE ? undefined : endLabelOf(graph, halfEnd[half]);
    if (!size) continue;
    const node = halfVertex[half];
    const x = offset[half] + (offset[half] < 0 ? -LABEL_GAP - size.width : LABEL_GAP);
    const top = -extents.overMiddle[node];
    const y = facingOf(half) === ABOVE ? top - LABEL_GAP - size.height : top + graph.height[node] + LABEL_GAP;
    extendTo(extents, node, { ...size, x, y });
  }
}
