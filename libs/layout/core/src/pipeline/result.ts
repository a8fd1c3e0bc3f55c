import { pointOnOutline } from '../geometry/outline';
import { grown } from '../geometry/rect';
import { boundsOf, type Drawing } from '../model/drawing';
import { sourceEnd, targetEnd } from '../model/ends';
import type { Rect } from '../model/input';
import type { Job } from '../model/job';
import type { GraphLayout, PlacedNode, RoutedEdge } from '../model/output';
import { isGroup } from '../model/scene';
import { isRecord } from '../validation/problems';

const NODE_FIELDS = ['ports', 'parentId', 'fixedX', 'fixedY'] as const;
const EDGE_FIELDS = ['label', 'type', 'sourcePort', 'targetPort'] as const;

/** Turns numbers back into the caller's nodes and edges. */
export function toLayout(job: Job, drawing: Drawing): GraphLayout {
  const { scene, options, engine, warnings } = job;
  const { ports } = scene;
  const nodes = scene.nodes.map((given, index): PlacedNode => {
    const node = Object.assign({}, given) as PlacedNode;
    node.width = drawing.width[index];
    node.height = drawing.height[index];
    node.x = drawing.x[index];
    node.y = drawing.y[index];
    if (given.ports) {
      const first = ports.start[index];
      node.ports = given.ports.map((port, turn) => ({
        ...port,
        ...pointOnOutline(
          node,
          ports.side[first + turn],
          ports.share[first + turn],
          scene.graph.nodeWishes[index]?.shape,
        ),
      }));
    }
    if (given.ports === null || given.parentId === null || given.fixedX === null || given.fixedY === null)
      dropNulls(node, NODE_FIELDS);
    if (isGroup(scene, index)) node.leastSize = { width: given.width, height: given.height };
    else if (node.leastSize) delete node.leastSize;
    if (given.layoutOptions || node.labelBox) {
      copyWishes(node);
      setBox(node, 'labelBox', drawing.nodeLabels[index]);
    }
    return node;
  });
  const edges = scene.edges.map((given, index): RoutedEdge => {
    const edge = Object.assign({}, given) as RoutedEdge;
    edge.points = drawing.routes[index] ?? [];
    if (given.label) edge.label = { ...given.label, ...drawing.labels[index] } as Rect;
    if (given.label === null || given.type === null || given.sourcePort === null || given.targetPort === null)
      dropNulls(edge, EDGE_FIELDS);
    if (given.layoutOptions || edge.sourceLabelBox || edge.targetLabelBox) {
      copyWishes(edge);
      setBox(edge, 'sourceLabelBox', drawing.endLabels[sourceEnd(index)]);
      setBox(edge, 'targetLabelBox', drawing.endLabels[targetEnd(index)]);
    }
    return edge;
  });
  const bounds = grown(boundsOf(drawing), options.padding);
  // Rounding must not hide that a drawing starts at the origin.
  for (const axis of ['x', 'y'] as const) if (!nodes.length || Math.abs(bounds[axis]) < 1e-6) bounds[axis] = 0;
  return {
    version: 1,
    nodes,
    edges,
    width: bounds.width,
    height: bounds.height,
    bounds,
    warnings,
    engine: engine.name,
    options,
    ...(job.folds.size && { folds: [...job.folds.values()] }),
  };
}

/** A later edit must see what has changed, even if the app changes its own `layoutOptions` in place. */
function copyWishes(item: PlacedNode | RoutedEdge): void {
  if (!item.layoutOptions) return;
  const entries = Object.entries(item.layoutOptions).map(([name, value]) => [
    name,
    isRecord(value) ? { ...value } : value,
  ]);
  item.layoutOptions = Object.fromEntries(entries);
}

function setBox<Field extends string>(item: { [Name in Field]?: Rect }, field: Field, box?: Rect): void {
  if (box) item[field] = box;
  else delete item[field];
}

/** In a result, what is absent is left out. */
function dropNulls<Item>(item: Item, fields: readonly (keyof Item)[]): void {
  for (const field of fields) if (item[field] === null) delete item[field];
}
