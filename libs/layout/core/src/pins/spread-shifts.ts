import { boxOf } from '../geometry/rect';
import type { Drawing } from '../model/drawing';
import type { Job } from '../model/job';
import { isLane } from '../model/scene';
import { flows } from '../model/settings';
import { append, bucket, mean, median, range } from '../util/buckets';
import { Flow } from './flow';
import { heldNodes } from './settle';

/** Enough for a gap to be shared over a dozen free nodes. In longer chains it stays nearer to their middle. */
const SMOOTHING_SWEEPS = 60;

/**
 * How far each node moves on one axis: a pinned one to its pin, any other as its nearest pinned neighbours do. Along
 * the flow, the nodes between two pins share the gap. Across it, those that lie in line stay so.
 */
export function spreadShifts(job: Job, flow: Flow, drawing: Drawing, pin: Float64Array, axis: 'x' | 'y'): Float64Array {
  const { parent, members, groups } = job.scene;
  const [at, size] = axis === 'x' ? [drawing.x, drawing.width] : [drawing.y, drawing.height];
  const isAcross = flows(job.settings.algorithm) && (axis === 'y') === job.frame.transposed;
  const isAlong = flows(job.settings.algorithm) && !isAcross;
  const shift = pin.map((place, node) => place - at[node]);
  const nodes = range(at.length);
  const around = nodes.map((node) => [
    ...flow.neighbours(node),
    ...bucket(members, node),
    ...(parent[node] < at.length ? [parent[node]] : []),
  ]);
  const isKnown = (node: number): boolean => !isNaN(shift[node]);
  const meanOf = (some: number[]): number => mean(some.map((other) => shift[other]));
  const reached = nodes.filter(isKnown);
  const pinCount = reached.length;
  const usual = median(reached.map((node) => shift[node]));

  // Breadth first from the pins. A straight line of nodes is reached all at once.
  const follow = (node: number, leader: number): void => {
    shift[node] = shift[leader];
    reached.push(node);
  };
  const isInLine = (a: number, b: number): boolean => Math.abs(at[a] + size[a] / 2 - at[b] - size[b] / 2) < 1;
  for (let next = 0, lined = 0; next < reached.length; next++) {
    for (; isAcross && lined < reached.length; lined++)
      for (const other of around[reached[lined]])
        if (!isKnown(other) && isInLine(other, reached[lined])) follow(other, reached[lined]);
    for (const other of around[reached[next]]) if (!isKnown(other)) follow(other, reached[next]);
  }
  const free = reached.slice(pinCount);
  for (let sweep = 0; !isAcross && sweep < SMOOTHING_SWEEPS; sweep++)
    for (const node of free) shift[node] = meanOf(around[node]);
  // Nodes of one layer that would nearly stay level do so exactly, with a pinned one for choice.
  const shiftsOfRow = new Map<number, number[]>();
  for (const node of isAlong ? reached : []) {
    const row = Math.round(flow.rowOf(boxOf(drawing, node)));
    const near = shiftsOfRow.get(row)?.find((other) => Math.abs(other - shift[node]) < job.settings.layerSpacing);
    if (near === undefined) append(shiftsOfRow, row, shift[node]);
    else if (isNaN(pin[node])) shift[node] = near;
  }
  for (const node of nodes) if (!isKnown(node)) shift[node] = usual;

  // A member goes with its group, unless a pin says otherwise. Lanes share their layers.
  const held = heldNodes(job, pin);
  for (const group of [...groups].reverse()) {
    if (isNaN(pin[group]) && (held[group] || (!isAcross && isLane(job.scene, group)))) continue;
    for (const member of bucket(members, group)) if (!held[member]) shift[member] = shift[group];
  }
  return shift;
}
