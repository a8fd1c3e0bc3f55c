import type { Fold } from '../model/folds';
import type { Point } from '../model/input';
import type { GraphLayout, LayoutResult, PlacedNode, RoutedEdge } from '../model/output';
import { checkCounts } from './limits';
import { A_NUMBER, A_SIZE, isCoordinate, isRecord, isSize, Problems } from './problems';
import { complainer } from './read-nodes';
import { readOptions, type GivenOptions } from './read-options';

/** An earlier layout whose geometry can be relied on. */
export interface Previous {
  readonly nodes: readonly PlacedNode[];
  readonly edges: readonly RoutedEdge[];
  readonly options: GivenOptions;
  readonly folds?: readonly Fold[];
}

/** Checks a layout that may have been stored, edited or made elsewhere, and throws if it is damaged. */
export function readPrevious(previous: GraphLayout | LayoutResult, problems: Problems): Previous {
  if (!isRecord(previous)) problems.add('previous', 'an earlier layout', previous);
  problems.throwIfAny();
  const { version, options, ...lists } = previous as Partial<GraphLayout>;
  if (version != null && version !== 1)
    problems.add('previous.version', '1; a later format needs a later release', version);
  const nodes = problems.list('previous.nodes', lists.nodes as PlacedNode[]);
  const edges = problems.list('previous.edges', lists.edges ?? []);
  checkCounts(nodes.length, edges.length);
  checkPlaced(nodes, 'previous.nodes', problems);
  const ids = new Set<string>();
  const aboutNode = complainer(problems, nodes, (index) => `previous.nodes[${index}]`);
  for (let index = 0; index < nodes.length; index++) {
    const node: PlacedNode = nodes[index];
    if (!isRecord(node)) {
      aboutNode(index, '', 'a node', node);
      continue;
    }
    const { id, ports, leastSize } = node;
    if (typeof id !== 'string' || ids.size === ids.add(id).size)
      aboutNode(index, '.id', 'a string that no other node has', id);
    for (const field of ['width', 'height'] as const) {
      if (!isSize(node[field])) aboutNode(index, `.${field}`, A_SIZE, node[field]);
      if (leastSize != null && !isSize(leastSize[field]))
        aboutNode(index, `.leastSize.${field}`, A_SIZE, leastSize[field]);
    }
    if (ports != null && !(Array.isArray(ports) && ports.every(isRecord)))
      aboutNode(index, '.ports', 'an array of ports', ports);
  }
  const aboutEdge = complainer(problems, edges, (index) => `previous.edges[${index}]`);
  for (let index = 0; index < edges.length; index++) {
    const edge: RoutedEdge = edges[index];
    if (!isRecord(edge)) aboutEdge(index, '', 'an edge', edge);
    else if (!Array.isArray(edge.points) || edge.points.findIndex((point) => !isPoint(point)) >= 0) {
      aboutEdge(index, '.points', 'an array of points with finite x and y', edge.points);
    }
  }
  const inherited = readOptions(options, 'previous.options', problems);
  const folds = problems.list('previous.folds', lists.folds ?? []);
  const isFold = (fold: Fold): boolean =>
    isRecord(fold) && Object.entries(fold).every(([name, value]) => name === 'id' || isCoordinate(value));
  folds.forEach(
    (fold, index) => isFold(fold) || problems.add(`previous.folds[${index}]`, 'what a layout put there', fold),
  );
  problems.throwIfAny();
  return { nodes, edges, options: inherited, folds };
}

/** Checks the positions of nodes. Whatever else is wrong with them is left to the other checks. */
export function checkPlaced(nodes: readonly (Point & { id: string })[], path: string, problems: Problems): void {
  const complain = complainer(problems, nodes, (index) => `${path}[${index}]`);
  nodes.forEach((node, index) => {
    if (!isRecord(node)) return;
    if (!isCoordinate(node.x)) complain(index, '.x', A_NUMBER, node.x);
    if (!isCoordinate(node.y)) complain(index, '.y', A_NUMBER, node.y);
  });
}

export function isPoint(value: Partial<Point> | null | undefined): value is Point {
  return isCoordinate(value?.x) && isCoordinate(value.y);
}
