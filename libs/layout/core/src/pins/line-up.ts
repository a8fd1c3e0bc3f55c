import { BoxIndex, cellSizeFor } from '../geometry/box-index';
import { boxOf, centreOf, encloses, EPSILON, grown, padded, spanning } from '../geometry/rect';
import type { Drawing } from '../model/drawing';
import { NONE, type Positions } from '../model/graph';
import { realPadding, type Job } from '../model/job';
import { isGroup } from '../model/scene';
import { leastGap } from '../model/settings';
import { isShaped } from '../model/wishes';
import { range } from '../util/buckets';
import { Flow } from './flow';

/** What an edge costs, in bends: between two boxes that are out of line, and if it has to go round a node. */
const COST_OUT_OF_LINE = 2;
const COST_OF_DETOUR = 4;
/** With a shape at one end it can leave by a tip. */
const COST_FROM_TIP = 1;
/** A bend is worth this much length. */
const LENGTH_PER_BEND = 300;
/** Around a hub, no one line matters, and trying them all would take long. */
const MOST_EDGES = 40;
const ROUNDS = 3;

/**
 * Moves free nodes across the flow, onto the centre line of a neighbour, where that saves bends and there is room. A
 * node takes along those that are in line with it, or goes alone. Only `isDisturbed` edges give a reason to move.
 */
export function lineUp(
  job: Job,
  drawing: Drawing,
  pins: Positions,
  isDisturbed: (a: number, b: number) => boolean,
): void {
  const { scene, frame, settings } = job;
  const { graph, parent } = scene;
  const [at, breadth, pin] = frame.transposed
    ? [drawing.y, drawing.height, pins.y]
    : [drawing.x, drawing.width, pins.x];
  const flow = new Flow(job, drawing, graph.endNode);
  const leaves = range(graph.nodeCount).filter((node) => !isGroup(scene, node));
  const index = new BoxIndex(cellSizeFor(drawing));
  at.forEach((_, node) => index.set(node, boxOf(drawing, node)));
  const offset = (from: number, to: number): number => at[to] + breadth[to] / 2 - at[from] - breadth[from] / 2;
  const isFree = (node: number): boolean => isNaN(pin[node]) && !isGroup(scene, node) && !scene.nodes[node].ports;
  const isInLine = (a: number, b: number): boolean => Math.abs(offset(a, b)) < 1;
  const move = (block: readonly number[], to: readonly number[]): void =>
    block.forEach((node, nth) => ((at[node] = to[nth]), index.set(node, boxOf(drawing, node))));

  const costOfEdge = (a: number, b: number): number => {
    if (!isInLine(a, b)) {
      const bends = isShaped(graph, a) || isShaped(graph, b) ? COST_FROM_TIP : COST_OUT_OF_LINE;
      return bends + Math.abs(offset(a, b)) / LENGTH_PER_BEND;
    }
    const line = spanning(centreOf(index.boxes[a]), centreOf(index.boxes[b]));
    const isInWay = (other: number): boolean => other !== a && other !== b && !isGroup(scene, other);
    return index.find(line, isInWay) === NONE ? 0 : COST_OF_DETOUR;
  };
  const hasRoom = (node: number): boolean => {
    const [box, group] = [index.boxes[node], parent[node]];
    const isInWay = (other: number): boolean => other !== node && parent[other] === group;
    const isInside = group === graph.nodeCount || encloses(index.boxes[group], padded(box, realPadding(job, group)));
    return isInside && index.find(grown(box, leastGap(settings)), isInWay) === NONE;
  };

  const improve = (block: readonly number[]): void => {
    const links = block.flatMap((node) => flow.neighbours(node).map((other) => [node, other]));
    const stepsFor = ([a, b]: number[]): number[] => {
      if (!isInLine(a, b)) return [offset(a, b)];
      // A node that is in line, but behind another, may step out.
      return costOfEdge(a, b) ? [1, -1].map((way) => way * (breadth[a] + settings.nodeSpacing)) : [];
    };
    const steps = links.filter(([a, b]) => isDisturbed(a, b)).flatMap(stepsFor);
    if (!steps.length) return;
    // The neighbours' other edges count too, since the block may get in their way.
    const near = new Set(links.flat());
    const edges = [...near].flatMap((node) =>
      flow.neighbours(node).flatMap((other) => (other > node || !near.has(other) ? [[node, other]] : [])),
    );
    if (edges.length > MOST_EDGES) return;
    const cost = (): number => edges.reduce((sum, [a, b]) => sum + costOfEdge(a, b), 0);
    const start = block.map((node) => at[node]);
    let [best, least] = [start, cost() - EPSILON];
    for (const step of steps) {
      const places = start.map((place) => place + step);
      move(block, places);
      const tried = block.every(hasRoom) ? cost() : Infinity;
      if (tried < least) [best, least] = [places, tried];
    }
    move(block, best);
  };

  for (let round = 0; round < ROUNDS; round++) {
    for (const node of leaves.filter(isFree)) {
      settings.checkpoint();
      const block = new Set([node]);
      for (const member of block)
        for (const other of flow.neighbours(member))
          if (block.size < MOST_EDGES && isFree(other) && isInLine(member, other)) block.add(other);
      if (block.size > 1) improve([...block]);
      improve([node]);
    }
  }
}
