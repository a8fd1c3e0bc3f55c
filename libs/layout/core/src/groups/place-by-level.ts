import { blankDrawing, type Drawing } from '../model/drawing';
import type { Graph } from '../model/graph';
import type { Job } from '../model/job';
import { syncPortShares } from '../model/scene';
import { flows } from '../model/settings';
import type { PlacePart } from '../packing/pack';
import { wholePart } from '../packing/parts';
import { alongTheFlow, orderFromOutside } from './external-port-order';
import { assemble, enclose, partOf } from './level-drawing';
import { cutIntoLevels, type Level } from './levels';

/** Trying other orders at the borders of groups multiplies the work, which only graphs up to this many edges get. */
const MOST_EDGES_TO_RETRY = 3000;

/** One way to draw all levels. */
interface Attempt {
  readonly whole: Drawing;
  readonly drawings: ReadonlyMap<number, Drawing>;
  readonly portShares: readonly number[];
  readonly crossings: number;
}

/** Lays out each group from the inside outward, so that `place` only ever sees siblings. The result flows downward. */
export async function placeByLevel(job: Job, graph: Graph, place: PlacePart, height?: Float64Array): Promise<Drawing> {
  const { scene, settings } = job;
  if (!scene.groups.length) return place(wholePart(job, graph, height));
  const levels = cutIntoLevels(
    scene,
    graph,
    job.engine.drawsInLayers && flows(settings.algorithm) && settings.considerEdges,
    height,
  );
  const setShares = (shares: readonly number[]): void =>
    shares.forEach((share, port) => (scene.ports.share[port] = share));
  const holdsGroups = ({ members }: Level): boolean => members.some((member) => levels.byGroup.has(member));

  const insideOut = async (first?: Attempt, relays = false): Promise<Attempt> => {
    const whole = blankDrawing(graph);
    const drawings = new Map<number, Drawing>();
    let crossings = 0;
    for (const [group, level] of first && relays ? alongTheFlow(scene, levels, first.drawings) : levels.byGroup) {
      // A level with no say in any order comes out the same every time.
      const same = level.externalPorts.length < 2 && !holdsGroups(level) ? first?.drawings.get(group) : undefined;
      const drawing = same ?? (await place(partOf(job, graph, whole, group, level)));
      if (first && same)
        [whole.width[group], whole.height[group]] = [first.whole.width[group], first.whole.height[group]];
      else if (group < graph.nodeCount) enclose(job, whole, group, level, drawing);
      drawings.set(group, drawing);
      crossings += drawing.crossings ?? 0;
    }
    return { whole, drawings, crossings, portShares: [...scene.ports.share] };
  };
  let best = await insideOut();

  // So far each group has ordered its external ports to suit itself. Next they follow the groups before them, then the outside.
  const mayRetry =
    job.engine.ordersBorders && settings.algorithm === 'layered' && !height && graph.edgeCount <= MOST_EDGES_TO_RETRY;
  const hasChoice = (member: number): boolean => (levels.byGroup.get(member)?.externalPorts.length ?? 0) > 1;
  for (const way of mayRetry ? ['relay', 'free', 'present'] : []) {
    const { drawings } = best;
    if (![...levels.byGroup].some(([group, { members }]) => drawings.get(group)?.crossings && members.some(hasChoice)))
      break;
    for (const [group, level] of way === 'relay' ? [] : [...levels.byGroup].reverse()) {
      if (!level.members.some(hasChoice)) continue;
      const drawing =
        way === 'free' ? await place(partOf(job, graph, best.whole, group, level, true)) : drawings.get(group);
      if (drawing) orderFromOutside(scene, levels, level, drawing);
    }
    const attempt = await insideOut(best, way === 'relay');
    if (attempt.crossings < best.crossings) best = attempt;
  }
  setShares(best.portShares);
  syncPortShares(scene);
  assemble(best.whole, levels, best.drawings);
  return best.whole;
}
