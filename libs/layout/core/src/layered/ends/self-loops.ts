import type { Drawing } from '../../model/drawing';
import { sourceEnd, targetEnd } from '../../model/ends';
import { isSelfLoop, NONE } from '../../model/graph';
import { EDGE_SPACING, LABEL_GAP } from '../../model/settings';
import { append } from '../../util/buckets';
import { raiseTo, type Extents } from '../proper-graph/extents';
import { faceOf, FACINGS, LEFTWARD, RIGHTWARD, sideOf } from '../proper-graph/halves';
import type { ProperGraph } from '../proper-graph/proper-graph';
import { closeSide, LOOP_ROOM, type SideEnds } from './plan-side-ends';

/** A loop without ports, on the left or the right of its node. */
export interface Loop {
  readonly edge: number;
  /** From the node's centre to the loop's far side; negative on the left. */
  readonly depth: number;
  /** Half the distance between its ends. */
  readonly spread: number;
}

/** Nests the self-loops on both sides by turns, each around the label of the one before, and makes room for them. */
export function planSelfLoops({ graph }: ProperGraph, { across, along }: Extents, sides: SideEnds): Loop[] {
  const { endNode, endSide, labelWidth, labelHeight } = graph;
  const byNode = new Map<number, number[]>();
  for (let edge = 0; edge < graph.edgeCount; edge++) {
    const node = endNode[sourceEnd(edge)];
    const isPlain = endSide[sourceEnd(edge)] === NONE && endSide[targetEnd(edge)] === NONE;
    if (isPlain && isSelfLoop(graph, edge) && graph.height[node] >= 1) append(byNode, node, edge);
  }
  const loops: Loop[] = [];
  for (const [node, edges] of byNode) {
    const firstWay = across[sideOf(node, LEFTWARD)] < across[sideOf(node, RIGHTWARD)] ? LEFTWARD : RIGHTWARD;
    [firstWay, -firstWay].forEach((way, parity) => {
      const side = sideOf(node, way);
      edges
        .filter((_, i) => i % 2 === parity)
        .forEach((edge, inner, { length }) => {
          closeSide(sides, node, way);
          across[side] += inner ? EDGE_SPACING : LOOP_ROOM;
          loops.push({
            edge,
            depth: way * across[side],
            spread: (graph.height[node] * (inner + 1)) / (2 * length + 2),
          });
          if (labelWidth[edge] < 0) return;
          across[side] += LABEL_GAP + labelWidth[edge];
          for (const facing of FACINGS) raiseTo(along, faceOf(node, facing), labelHeight[edge] / 2);
        });
    });
  }
  return loops;
}

export function drawSelfLoops({ graph }: ProperGraph, loops: readonly Loop[], drawing: Drawing): void {
  for (const { edge, depth, spread } of loops) {
    const node = graph.endNode[sourceEnd(edge)];
    const lateral = drawing.x[node] + (depth < 0 ? 0 : graph.width[node]);
    const far = drawing.x[node] + graph.width[node] / 2 + depth;
    const middle = drawing.y[node] + graph.height[node] / 2;
    drawing.routes[edge] = [
      { x: lateral, y: middle + spread },
      { x: far, y: middle + spread },
      { x: far, y: middle - spread },
      { x: lateral, y: middle - spread },
    ];
    const [width, height] = [graph.labelWidth[edge], graph.labelHeight[edge]];
    if (width < 0) continue;
    drawing.labels[edge] = {
      x: depth < 0 ? far - LABEL_GAP - width : far + LABEL_GAP,
      y: middle - height / 2,
      width,
      height,
    };
  }
}
