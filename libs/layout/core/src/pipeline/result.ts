import { copyOf } from '../geometry/hull';
import { pointOnOutline } from '../geometry/outline';
import { boxOf, grown } from '../geometry/rect';
import { boundsOf, type Drawing } from '../model/drawing';
import { sourceEnd, targetEnd } from '../model/ends';
import { AXES } from '../model/graph';
import type { LayoutEdge, LayoutNode, Point, Rect } from '../model/input';
import type { Job } from '../model/job';
import type { GraphLayout, PlacedNode, RoutedEdge } from '../model/output';
import { isGroup } from '../model/scene';
import { withGetters } from '../util/with-getters';
import { isRecord } from '../validation/problems';
import { EDGE_RULES, NODE_RULES } from '../validation/wish-rules';

const NODE_FIELDS = ['ports', 'parentId', 'fixedX', 'fixedY'] as const;
const EDGE_FIELDS = ['label', 'type', 'sourcePort', 'targetPort'] as const;

/** What a layout adds to a node, and to an edge. */
type Place = Rect & Pick<PlacedNode, 'leastSize' | 'labelBox'> & { ports?: readonly Point[] };
type Labels = Pick<RoutedEdge, 'label' | 'sourceLabelBox' | 'targetLabelBox'>;

/** Turns numbers back into the caller's nodes and edges. */
export function toLayout(job: Job, drawing: Drawing): GraphLayout {
  const { scene } = job;
  const { start, side, share } = scene.ports;
  const nodes = scene.nodes.map((given, node) => {
    const place: Place = boxOf(drawing, node);
    if (given.ports) {
      const [first, shape] = [start[node], scene.graph.nodeWishes[node]?.shape];
      place.ports = given.ports.map((_, nth) => pointOnOutline(place, side[first + nth], share[first + nth], shape));
    }
    if (isGroup(scene, node)) place.leastSize = given;
    if (given.layoutOptions) place.labelBox = drawing.nodeLabels[node];
    return placedNode(given, place);
  });
  const edges = scene.edges.map((given, edge) =>
    routedEdge(given, drawing.routes[edge] ?? [], {
      label: drawing.labels[edge],
      sourceLabelBox: drawing.endLabels[sourceEnd(edge)],
      targetLabelBox: drawing.endLabels[targetEnd(edge)],
    }),
  );
  return layoutOf(job, nodes, edges, boundsOf(drawing));
}

/** `hull` is the box around all that is drawn. */
export function layoutOf(job: Job, nodes: PlacedNode[], edges: RoutedEdge[], hull: Rect): GraphLayout {
  const { options, engine, warnings } = job;
  const bounds = grown(hull, options.padding);
  // Rounding must not hide that a drawing starts at the origin.
  for (const axis of AXES) if (!nodes.length || Math.abs(bounds[axis]) < 1e-6) bounds[axis] = 0;
  const { width, height } = bounds;
  const folds = job.folds.size ? { folds: [...job.folds.values()] } : {};
  return { version: 1, nodes, edges, width, height, bounds, warnings, engine: engine.name, options, ...folds };
}

/** The caller's node at a place. It shares no object with that place. */
export function placedNode(given: LayoutNode, place: Place): PlacedNode {
  const node = Object.assign({ id: given.id, width: 0, height: 0, x: 0, y: 0 }, withGetters(given)) as PlacedNode;
  node.width = place.width;
  node.height = place.height;
  node.x = place.x;
  node.y = place.y;
  if (given.ports) {
    node.ports = given.ports.map((port, nth) => {
      const { x, y } = place.ports?.[nth] ?? place;
      // Adding fields to a spread copy is several times slower.
      const placed = Object.assign({ id: port.id, side: port.side, x, y }, withGetters(port));
      placed.x = x;
      placed.y = y;
      return placed;
    });
  }
  if (given.ports === null || given.parentId === null || given.fixedX === null || given.fixedY === null)
    dropNulls(node, NODE_FIELDS);
  if (place.leastSize) node.leastSize = { width: given.width, height: given.height };
  else if (node.leastSize) delete node.leastSize;
  if (given.layoutOptions || node.labelBox) {
    copyWishes(node, NODE_RULES);
    setBox(node, 'labelBox', place.labelBox);
  }
  return node;
}

/** The caller's edge with a route, which becomes its own, and with copies of `labels`. */
export function routedEdge(given: LayoutEdge, points: Point[], labels: Labels): RoutedEdge {
  const { id, sourceId, targetId } = given;
  const edge = Object.assign({ id, sourceId, targetId, points }, withGetters(given)) as RoutedEdge;
  edge.points = points;
  if (given.label) edge.label = { ...given.label, ...(labels.label && copyOf(labels.label)) } as Rect;
  if (given.label === null || given.type === null || given.sourcePort === null || given.targetPort === null)
    dropNulls(edge, EDGE_FIELDS);
  if (given.layoutOptions || edge.sourceLabelBox || edge.targetLabelBox) {
    copyWishes(edge, EDGE_RULES);
    setBox(edge, 'sourceLabelBox', labels.sourceLabelBox);
    setBox(edge, 'targetLabelBox', labels.targetLabelBox);
  }
  return edge;
}

/** A later edit must see what has changed, even if the app changes its own `layoutOptions` in place. */
function copyWishes(item: PlacedNode | RoutedEdge, rules: object): void {
  if (!item.layoutOptions) return;
  const entries = Object.entries(withGetters(item.layoutOptions, Object.keys(rules))).map(([name, value]) => [
    name,
    isRecord(value) ? { ...withGetters(value) } : value,
  ]);
  item.layoutOptions = Object.fromEntries(entries);
}

function setBox<Field extends string>(item: { [Name in Field]?: Rect }, field: Field, box?: Rect): void {
  if (box) item[field] = copyOf(box);
  else delete item[field];
}

/** In a result, what is absent is left out. */
function dropNulls<Item>(item: Item, fields: readonly (keyof Item)[]): void {
  for (const field of fields) if (item[field] === null) delete item[field];
}
