import { boxOf, EPSILON } from '../geometry/rect';
import type { Drawing } from '../model/drawing';
import { edgeOf, SOURCE, TARGET } from '../model/ends';
import type { Job } from '../model/job';
import { Flow } from '../pins/flow';
import { append, range } from '../util/buckets';

/** More than this, and drawing the tree again does better. It also ends the pushing in a drawing that is not tidy. */
const MOST_PUSHES = 200;

/**
 * Hangs new nodes into a tidy tree, each at its place in its row, and pushes the nodes after it aside as far as they
 * must go. A parent stays between its outer children, which keeps trunks apart. Tells if that worked.
 */
export function pushAside(job: Job, drawing: Drawing): boolean {
  const { nodeCount, endNode } = job.scene.graph;
  const { nodeSpacing, layerSpacing } = job.settings;
  const flow = new Flow(job, drawing, endNode);
  const [at, breadth] = job.frame.transposed ? [drawing.y, drawing.height] : [drawing.x, drawing.width];
  const centreOf = (node: number): number => at[node] + breadth[node] / 2;
  const centreAfter = (before: number, node: number): number =>
    at[before] + breadth[before] + nodeSpacing + breadth[node] / 2;
  // Rounded, since a start is worked out from the far side where the flow is upward or to the left.
  const rowOf = (node: number): number => Math.floor(flow.startOf(boxOf(drawing, node)) + EPSILON);
  const parentOf = (node: number): number | undefined => flow.neighbours(node, SOURCE)[0];
  const childrenOf = (node: number): number[] => flow.neighbours(node, TARGET).sort((a, b) => a - b);
  const rows = new Map<number, number[]>();
  const isOld = (node: number): boolean => !isNaN(at[node]);
  const nodes = range(nodeCount);
  for (const node of nodes.filter(isOld).sort((a, b) => at[a] - at[b])) append(rows, rowOf(node), node);

  const before = at.slice();
  let pushes = 0;
  const push = (node: number | undefined, centre: number): void => {
    if (node === undefined || !(centre > centreOf(node) + EPSILON) || ++pushes > MOST_PUSHES) return;
    at[node] = centre - breadth[node] / 2;
    pushOthers(node);
  };
  const pushOthers = (node: number): void => {
    const row = rows.get(rowOf(node)) ?? [];
    const [next, parent] = [row[row.indexOf(node) + 1], parentOf(node)];
    push(next, centreAfter(node, next));
    push(childrenOf(node).findLast(isOld), centreOf(node));
    if (parent !== undefined && childrenOf(parent).find(isOld) === node) push(parent, centreOf(node));
  };

  for (const node of nodes.filter((node) => !isOld(node))) {
    const parent = parentOf(node);
    if (parent === undefined || !isOld(parent) || flow.neighbours(node).filter(isOld).length > 1) return false;
    const [start, nextStart = Infinity] = [...rows.keys()].filter((row) => row > rowOf(parent)).sort((a, b) => a - b);
    const row = rows.get(start);
    const own = boxOf(drawing, node);
    if (!row || start + flow.lengthOf(own) + layerSpacing > nextStart + 1) return false;
    const follows = (other: number): boolean =>
      parentOf(other) === parent ? other > node : centreOf(parentOf(other) ?? other) > centreOf(parent);
    const slot = row.findLastIndex((other) => !follows(other)) + 1;
    const isFirst = !slot || parentOf(row[slot - 1]) !== parent;
    ({ x: drawing.x[node], y: drawing.y[node] } = flow.startingAt(own, flow.startOf(boxOf(drawing, row[0]))));
    const wanted = isFirst ? Math.min(centreOf(parent), ...childrenOf(parent).filter(isOld).map(centreOf)) : -Infinity;
    at[node] = Math.max(wanted, slot ? centreAfter(row[slot - 1], node) : wanted) - breadth[node] / 2;
    row.splice(slot, 0, node);
    pushOthers(node);
    const family = childrenOf(parent).filter(isOld).map(centreOf);
    push(parent, (family[0] + family[family.length - 1]) / 2);
  }
  // A route that still touches its node would be kept, off its centre.
  endNode.forEach((node, end) => at[node] === before[node] || (drawing.routes[edgeOf(end)] = undefined));
  return pushes <= MOST_PUSHES;
}
