import { boxOf } from '../geometry/rect';
import type { Drawing } from '../model/drawing';
import { sourceEnd, TARGET, targetEnd } from '../model/ends';
import type { Job } from '../model/job';
import { warnOfPins } from '../pins/audit';
import { Flow } from '../pins/flow';
import { changesOf } from './changes';
import { staysPut } from './compare';
import { pushAside } from './push-aside';
import { carriedOver, type Memory } from './recall';
import { patch, pinsWithAnchor, placeUpdate } from './update';

/** In nodes side by side. Farther off, a new node would be out of sight, and does better between two rows. */
const FARTHEST_ROOM = 6;

/**
 * Makes a small edit to an excerpt of a large drawing without drawing its rows again. In layers, old nodes stay and
 * new ones take free room in a row. In a tree, a few step aside. It gives nothing where that would not read well.
 */
export async function placeInFreeRoom(job: Job, memory: Memory): Promise<Drawing | undefined> {
  const { scene, options } = job;
  if (!changesOf(job, memory).any) return placeUpdate(job, memory);
  const onlyAddsOrRemoves = memory.nodes.every((old, node) => !old || staysPut(old, scene.nodes[node]));
  if (!onlyAddsOrRemoves || options.mergeEdges || options.aspectRatio || !options.considerEdges) return undefined;
  const pins = pinsWithAnchor(job, memory);
  let drawing: Drawing;
  if (options.algorithm === 'layered' && !options.preserveOrder) {
    drawing = await patch(job, memory, pins, true);
    if (hasStrayed(job, memory, drawing)) drawing = await patch(job, memory, pins);
    if (!readsWell(job, memory, drawing)) return undefined;
  } else {
    drawing = carriedOver(job, memory);
    const isPlain = options.algorithm === 'tree' && !scene.groups.length && !scene.graph.nodeWishes.length;
    const onlyAdds = memory.edges.filter(Boolean).length === memory.previous.edges.length;
    if (!isPlain || !onlyAdds || !pushAside(job, drawing)) return undefined;
  }
  const warningCount = job.warnings.length;
  warnOfPins(job, drawing);
  const breaksPin = (axis: 'x' | 'y'): unknown =>
    pins?.[axis].some((pin, node) => Math.abs(pin - drawing[axis][node]) > 0);
  return job.warnings.length > warningCount || breaksPin('x') || breaksPin('y') ? undefined : drawing;
}

/** Whether the rows were so full that a new node lies far to the side of all its neighbours. */
function hasStrayed(job: Job, memory: Memory, drawing: Drawing): boolean {
  const flow = new Flow(job, drawing, job.scene.graph.endNode);
  const [at, breadth] = job.frame.transposed ? [drawing.y, drawing.height] : [drawing.x, drawing.width];
  const isFar = (node: number, other: number): boolean =>
    Math.abs(at[node] - at[other]) > FARTHEST_ROOM * (breadth[node] + job.settings.nodeSpacing);
  return memory.nodes.some((old, node) => !old && flow.neighbours(node).every((other) => isFar(node, other)));
}

/** Whether no old node had to step aside, and every new edge runs with the flow or closes a loop of old ones. */
function readsWell(job: Job, memory: Memory, drawing: Drawing): boolean {
  const { endNode } = job.scene.graph;
  const flow = new Flow(job, drawing, endNode);
  const follows = (first: number, second: number): boolean =>
    flow.startOf(boxOf(drawing, second)) > flow.endOf(boxOf(drawing, first));
  const leadsTo = (from: number, to: number): boolean => {
    const reached = new Set([from]);
    for (const node of reached)
      for (const next of flow.neighbours(node, TARGET)) if (follows(node, next)) reached.add(next);
    return reached.has(to);
  };
  const isInOrder = (source: number, target: number): boolean => follows(source, target) || leadsTo(target, source);
  return (
    memory.nodes.every((old, node) => !old || (old.x === drawing.x[node] && old.y === drawing.y[node])) &&
    memory.edges.every((old, edge) => old || isInOrder(endNode[sourceEnd(edge)], endNode[targetEnd(edge)]))
  );
}
