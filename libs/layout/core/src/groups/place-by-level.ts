import { rotateBack, rotateGraph } from '../geometry/rotate';
import type { Drawing } from '../model/drawing';
import type { Job } from '../model/job';
import type { PlacePart } from '../packing/pack';
import { wholePart } from '../packing/parts';
import { assemble } from './assemble';
import { enclose } from './enclose';
import { alongTheFlow, orderFromOutside } from './external-port-order';
import { partOf, type PortKeys } from './level-part';
import { levelsOf, type Attempt, type Level } from './levels';
import { cutIntoSections, type HeightsIn } from './sections';
import { headingsOf, isTier, outwardFrom } from './tier-order';

/** Trying other orders at the borders of groups multiplies the work, which only graphs up to this many edges get. */
const MOST_EDGES_TO_RETRY = 3000;
/** Each try at another order in a tier draws the levels around it again. */
const MOST_TIER_RETRIES = 8;

/**
 * Lays out the levels from the inside outward, each flowing downward, and returns the drawing as it is shown.
 * `placerFor` is asked once for each frame, before anything is placed.
 */
export async function placeByLevel(
  job: Job,
  placerFor: (job: Job) => PlacePart,
  heightsIn?: HeightsIn,
): Promise<Drawing> {
  const { scene, settings, frame } = job;
  if (!scene.groups.length)
    return rotateBack(await placerFor(job)(wholePart(job, rotateGraph(scene.graph, frame), heightsIn?.(frame))), frame);
  const levels = levelsOf(job);
  const broken = cutIntoSections(job, levels, heightsIn);
  const insideOut = [...levels.byGroup.values()];
  const placers = new Map([...new Set(insideOut.map((level) => level.job))].map((own) => [own, placerFor(own)]));
  const keys: PortKeys = new Map();
  const place = (level: Level, attempt: Attempt): ReturnType<PlacePart> =>
    (placers.get(level.job) as PlacePart)(partOf(levels, level, attempt, keys));

  /** Draws the levels that `sequence` lists, and takes the rest from an earlier attempt. */
  const draw = async (sequence: (attempt: Attempt) => Iterable<Level>, earlier?: Attempt): Promise<Attempt> => {
    const attempt: Attempt = {
      drawings: new Map(earlier?.drawings),
      sizes: new Map(earlier?.sizes),
      externalShares: new Map(earlier?.externalShares),
      portShares: [...(earlier?.portShares ?? scene.ports.share)],
      headings: earlier?.headings,
    };
    for (const level of sequence(attempt)) {
      // A level with no say in any order comes out the same every time.
      const holdsGroups = level.members.some((member) => levels.byGroup.has(member));
      if (earlier && level.externalPorts.length < 2 && !holdsGroups && !isTier(level)) continue;
      const drawing = await place(level, attempt);
      if (level.group < scene.nodes.length) enclose(level, drawing, attempt);
      attempt.drawings.set(level.group, drawing);
    }
    return attempt;
  };
  let best = await draw(() => insideOut);

  // So far each group has ordered its external ports to suit itself. These are the other orders worth a try.
  const hasChoice = (member: number): boolean => (levels.byGroup.get(member)?.externalPorts.length ?? 0) > 1;
  const withChoice = insideOut.filter(({ members }) => members.some(hasChoice)).reverse();
  const followEarlierGroups = (): Promise<Attempt> =>
    draw((attempt) => alongTheFlow(levels, best, attempt, keys), best);
  const followOutside = (): Promise<Attempt> => {
    for (const level of withChoice) orderFromOutside(levels, level, best.drawings.get(level.group) as Drawing, keys);
    return draw(() => insideOut, best);
  };
  const mayRetry =
    job.engine.ordersBorders &&
    settings.algorithm === 'layered' &&
    !heightsIn &&
    scene.edges.length <= MOST_EDGES_TO_RETRY;
  for (const retry of mayRetry ? [followEarlierGroups, followOutside] : []) {
    if (!withChoice.some(({ group }) => best.drawings.get(group)?.crossings)) break;
    const attempt = await retry();
    if (crossingsOf(attempt) < crossingsOf(best)) best = attempt;
  }

  // Tiers follow their neighbours one at a time, and twice, as those may have moved meanwhile.
  const tiers = mayRetry ? insideOut.filter(isTier) : [];
  for (const tier of [...tiers, ...tiers].slice(0, MOST_TIER_RETRIES)) {
    if (!crossingsOf(best)) break;
    const headings = new Map([...(best.headings ?? []), ...headingsOf(levels, tier, best)]);
    const attempt = await draw(() => outwardFrom(levels, tier), { ...best, headings });
    if (crossingsOf(attempt) < crossingsOf(best)) best = attempt;
  }
  return assemble(scene, levels, best, broken);
}

function crossingsOf({ drawings }: Attempt): number {
  return [...drawings.values()].reduce((sum, { crossings = 0 }) => sum + crossings, 0);
}
