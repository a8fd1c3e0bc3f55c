import type { Fold } from '../model/folds';
import { NONE } from '../model/graph';
import type { Point, Size } from '../model/input';
import type { GraphLayout, LayoutResult, PlacedNode, RoutedEdge } from '../model/output';
import { checkCounts } from './limits';
import { A_NUMBER, A_SIZE, isCoordinate, isRecord, isSize, Problems } from './problems';
import { complainer, type Complain } from './read-nodes';
import { readOptions, type GivenOptions } from './read-options';

/** An earlier layout whose geometry can be relied on. */
export interface Previous {
  readonly nodes: readonly PlacedNode[];
  readonly edges: readonly RoutedEdge[];
  readonly options: GivenOptions;
  readonly folds?: readonly Fold[];
  readonly warningCodes: readonly unknown[];
}

/** For each node and edge, `NONE` unless it is known to be valid, and to share its id with no other. */
type Known = Record<'nodes' | 'edges', { oldIndex: Int32Array }>;

/** Checks a layout that may have been stored, edited or made elsewhere, and throws if it is damaged. */
export function readPrevious(previous: GraphLayout | LayoutResult, problems: Problems, known?: Known): Previous {
  if (!isRecord(previous)) problems.add('previous', 'an earlier layout', previous);
  problems.throwIfAny();
  const { version, options, warnings, ...lists } = previous as Partial<GraphLayout>;
  if (version != null && version !== 1)
    problems.add('previous.version', '1; a later format needs a later release', version);
  const nodes = problems.list('previous.nodes', lists.nodes as PlacedNode[]);
  const edges = problems.list('previous.edges', lists.edges ?? []);
  checkCounts(nodes.length, edges.length);
  const ids = new Set<string>();
  const aboutNode = complainer(problems, nodes, (index) => `previous.nodes[${index}]`);
  const checkSize = (index: number, path: string, { width, height }: Size): void => {
    if (!isSize(width)) aboutNode(index, `${path}.width`, A_SIZE, width);
    if (!isSize(height)) aboutNode(index, `${path}.height`, A_SIZE, height);
  };
  for (let index = 0; index < nodes.length; index++) {
    if (known && known.nodes.oldIndex[index] !== NONE) continue;
    const node: PlacedNode = nodes[index];
    if (!isRecord(node)) {
      aboutNode(index, '', 'a node', node);
      continue;
    }
    const { id, ports, leastSize } = node;
    checkPosition(node, index, aboutNode);
    if (typeof id !== 'string' || ids.size === ids.add(id).size)
      aboutNode(index, '.id', 'a string that no other node has', id);
    checkSize(index, '', node);
    if (leastSize != null) checkSize(index, '.leastSize', leastSize);
    if (ports != null && !(Array.isArray(ports) && ports.every(isRecord)))
      aboutNode(index, '.ports', 'an array of ports', ports);
  }
  const aboutEdge = complainer(problems, edges, (index) => `previous.edges[${index}]`);
  for (let index = 0; index < edges.length; index++) {
    if (known && known.edges.oldIndex[index] !== NONE) continue;
    const edge: RoutedEdge = edges[index];
    if (!isRecord(edge)) aboutEdge(index, '', 'an edge', edge);
    else if (!arePoints(edge.points)) {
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
  const warningCodes = Array.isArray(warnings) ? warnings.map((warning) => warning?.code) : [];
  return { nodes, edges, options: inherited, folds, warningCodes };
}

/** Checks the positions of nodes. Whatever else is wrong with them is left to the other checks. */
export function checkPlaced(nodes: readonly (Point & { id: string })[], path: string, problems: Problems): void {
  const complain = complainer(problems, nodes, (index) => `${path}[${index}]`);
  nodes.forEach((node, index) => isRecord(node) && checkPosition(node, index, complain));
}

function checkPosition({ x, y }: Point, index: number, complain: Complain): void {
  if (!isCoordinate(x)) complain(index, '.x', A_NUMBER, x);
  if (!isCoordinate(y)) complain(index, '.y', A_NUMBER, y);
}

function arePoints(points: readonly Point[]): boolean {
  if (!Array.isArray(points)) return false;
  for (let index = 0; index < points.length; index++) if (!isPoint(points[index])) return false;
  return true;
}

export function isPoint(value: Partial<Point> | null | undefined): value is Point {
  return isCoordinate(value?.x) && isCoordinate(value.y);
}
