import { shiftEdge, type Drawing } from '../model/drawing';
import { sourceEnd, targetEnd } from '../model/ends';
import type { Folds } from '../model/folds';
import { blankPositions } from '../model/graph';
import type { Job } from '../model/job';
import { withMembers } from '../model/scene';

export const isFolded = (folds: Folds): boolean => [...folds.values()].some(({ strip, columns }) => strip || columns);

/** Puts the nodes of an earlier drawing, as it is shown, back in their layers. It loses the routes that this would break. */
export function unfold({ scene }: Job, drawing: Drawing, folds: Folds): Drawing {
  const { nodeCount, endNode } = scene.graph;
  const shift = blankPositions(nodeCount + 1);
  for (const node of withMembers(scene, nodeCount).slice(1)) {
    // A node that was added without a new layout has no place in the layers.
    const { dx = 0, dy = 0 } = folds.get(scene.nodes[node].id) ?? { dx: NaN, dy: NaN };
    drawing.x[node] -= shift.x[node] = dx + shift.x[scene.parent[node]];
    drawing.y[node] -= shift.y[node] = dy + shift.y[scene.parent[node]];
  }
  drawing.routes.forEach((_, edge) => {
    const [source, target] = [endNode[sourceEnd(edge)], endNode[targetEnd(edge)]];
    if (shift.x[source] !== shift.x[target] || shift.y[source] !== shift.y[target]) drawing.routes[edge] = undefined;
    else shiftEdge(drawing, edge, -shift.x[source], -shift.y[source]);
  });
  return drawing;
}
