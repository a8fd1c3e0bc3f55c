import type { Drawing } from '../../model/drawing';
import { edgeOf, sourceEnd } from '../../model/ends';
import { NONE } from '../../model/graph';
import { EDGE_SPACING, LABEL_GAP } from '../../model/settings';
import { append } from '../../util/buckets';
import type { ProperGraph } from '../proper-graph/proper-graph';
import type { Tips } from './spread-ends';

/** A loop without ports, on a lateral side of its node. */
export interface Loop {
  readonly edge: number;
  /** From the node's centre to the loop's far side; negative on the left. */
  readonly depth: number;
  /** Half the distance between its ends. */
  readonly spread: number;
}

/** Nests the loops on the lateral sides, each around the label of the one before, and adds the room they take to `tips`. */
export function planLoops({ graph }: ProperGraph, { reach, height }: Tips): Loop[] {
  const { endNode, endSide, labelWidth, labelHeight } = graph;
  const byNode = new Map<number, number[]>();
  for (let end = 0; end < endNode.length; end += 2) {
    const isPlain = endSide[end] === NONE && endSide[end + 1] === NONE;
    if (isPlain && graph.height[endNode[end]] >= 1 && endNode[end] === endNode[end + 1])
      append(byNode, endNode[end], edgeOf(end));
  }
  const loops: Loop[] = [];
  for (const [node, edges] of byNode) {
    const firstFlank = reach[2 * node] < reach[2 * node + 1] ? 0 : 1;
    edges.forEach((edge, i) => {
      const lateral = 2 * node + ((firstFlank + i) & 1);
      const onFlank = (edges.length + 1 - (i & 1)) >> 1;
      reach[lateral] += i < 2 ? 2 * EDGE_SPACING : EDGE_SPACING;
      const spread = (graph.height[node] * ((i >> 1) + 1)) / (2 * onFlank + 2);
      loops.push({ edge, depth: lateral & 1 ? reach[lateral] : -reach[lateral], spread });
      if (labelWidth[edge] < 0) return;
      reach[lateral] += LABEL_GAP + labelWidth[edge];
      height[node] = Math.max(height[node], labelHeight[edge]);
    });
  }
  return loops;
}

export function drawLoops({ graph }: ProperGraph, loops: readonly Loop[], drawing: Drawing): void {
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
