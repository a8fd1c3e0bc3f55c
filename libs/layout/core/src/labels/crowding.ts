import { edgeOf } from '../model/ends';
import { NONE } from '../model/graph';
import type { Rect } from '../model/input';
import { warn } from '../model/job';
import { avoidsNodes } from '../model/settings';
import { captionId, endLabelId, segmentsOf, type ObstacleMap } from '../routing/obstacle-map';
import { cutsSolid } from '../routing/soundness';
import { sticksOut } from './node-labels';

/** Warns of what is still in each other's way. Of the routes and their labels, only those of `touched` are in doubt. */
export function warnOfCrowding(map: ObstacleMap, touched: readonly number[]): void {
  const { scene, drawing, solids, labels } = map;
  const { routes, nodeLabels, endLabels } = drawing;
  // Straight routes, and the labels in their middle, promise to keep off nothing.
  const keepsOff = avoidsNodes(map.settings);
  const edges = keepsOff ? touched : [];
  const segments = keepsOff && nodeLabels.length + endLabels.length ? segmentsOf(map) : undefined;
  const isCrowded = (label: Rect, id: number): boolean =>
    solids.firstWithin(label, 0, id) !== NONE ||
    (keepsOff && labels.firstWithin(label, 0) !== NONE) ||
    !!segments?.countThrough(label);
  const crowded = new Set<string>();
  nodeLabels.forEach((label, node) => {
    if (label && (isCrowded(label, captionId(map, node)) || sticksOut(map, node, label)))
      crowded.add(scene.nodes[node].id);
  });
  endLabels.forEach(
    (label, end) => label && isCrowded(label, endLabelId(map, end)) && crowded.add(scene.edges[edgeOf(end)].id),
  );
  for (const edge of edges) {
    const label = drawing.labels[edge];
    if (label && (solids.firstWithin(label, 0) !== NONE || labels.firstWithin(label, 0, edge) !== NONE))
      crowded.add(scene.edges[edge].id);
  }
  warn(map, 'label-overlap', 'There was no free place for the labels of: {ids}.', [...crowded]);
  const blocked = edges.filter((edge) => cutsSolid(map, routes[edge] ?? [])).map((edge) => scene.edges[edge].id);
  warn(
    map,
    'route-blocked',
    'These edges pass through a node or a label, because an end is walled in: {ids}.',
    blocked,
  );
}
