import { hullOf } from '../geometry/hull';
import { encloses, grown } from '../geometry/rect';
import { isAlike, isSameEdge, isSamePlace, isSameRoute, staysPut } from '../incremental/compare';
import { differenceOf, MOST_EDITS } from '../incremental/difference';
import { areasOf, excerptOf, marginFor, type Items } from '../incremental/excerpt';
import { extentOfEdge, extentOfNode, hullOfOthers } from '../incremental/listing';
import { pointsOf } from '../incremental/packed-edge';
import { remember, type Memory } from '../incremental/recall';
import { boundsOf, type Drawing } from '../model/drawing';
import { targetEnd } from '../model/ends';
import { LayoutError } from '../model/errors';
import { NONE } from '../model/graph';
import type { Rect } from '../model/input';
import type { Job } from '../model/job';
import type { GraphLayout } from '../model/output';
import { drawsTrees } from '../model/settings';
import { checkCounts } from '../validation/limits';
import { Problems } from '../validation/problems';
import { completeRoutes } from './complete-routes';
import { layoutOf, placedNode, routedEdge, toLayout } from './result';
import { startJob, type Call } from './start';
import { keepSurvey, suitsExcerpts, surveyOf, type Compared } from './survey';

/** Below this, the whole drawing is dealt with in a frame. */
const FEWEST_NODES = 500;
/** The margins to try, as multiples of the usual one. In a full row, the nearest free room may be far. */
const WIDENINGS = [1, 2, 4, 8, 16];
/** These name items all over the drawing, and an excerpt could not repeat them. */
const WARNINGS_OF_THE_WHOLE: readonly unknown[] = ['not-a-tree', 'label-overlap'];

/** Places the nodes of an excerpt, or declines. */
export type PlaceLocally = (job: Job, memory: Memory) => Promise<Drawing | undefined>;

/**
 * Makes a small edit to a large drawing in an excerpt around it, and copies the rest. It gives nothing for any other
 * edit, nor for invalid input, whose error must name the items by their place in the whole.
 */
export function editLocally(
  call: Call,
  previous: Compared,
  input: Items,
  place: PlaceLocally,
): Promise<GraphLayout | undefined> {
  return attempt(call, previous, input, place).catch((error: unknown) => {
    if (error instanceof LayoutError && error.code === 'invalid-input') return undefined;
    throw error;
  });
}

async function attempt(
  call: Call,
  previous: Compared,
  input: Items,
  place: PlaceLocally,
): Promise<GraphLayout | undefined> {
  if (
    previous.nodes.length < FEWEST_NODES ||
    previous.warningCodes.some((code) => WARNINGS_OF_THE_WHOLE.includes(code))
  )
    return;
  const start = (items: Items): Job => startJob(call, items, new Problems(), previous.options);
  const { options, anchorId } = start({ nodes: [], edges: [] });
  if (!isAlike(options, previous.options) || options.edgeRouting === 'none') return;
  const nodes = differenceOf(previous.nodes, input.nodes, staysPut);
  const edges = nodes && differenceOf(previous.edges, input.edges, isSameEdge);
  const survey = edges && surveyOf(call, previous, options);
  if (!survey) return;
  keepSurvey(survey, previous.edges);
  checkCounts(input.nodes.length, input.edges.length, call.engine);

  const { faults } = survey;
  const drawn = { nodes: [...faults.nodes, ...nodes.before], edges: [...faults.edges, ...edges.before] };
  const edited = areasOf(survey, drawn, { nodes: nodes.after, edges: edges.after });
  // A new node without an edge or a pin goes beside the whole drawing.
  if (nodes.after.length && !edited.length) return;
  const named = { nodes: [...drawn.nodes, ...nodes.after], edges: edges.after };
  const margin = marginFor(options);
  // A new node needs room beyond what is drawn, and seldom finds it within the first margin.
  for (const widening of WIDENINGS.slice(input.nodes.length > previous.nodes.length ? 1 : 0)) {
    const around = (by: number): Rect[] => edited.map((area) => grown(area, by * margin));
    // What lies at the rim of the areas needs its neighbours too.
    const excerpt = excerptOf(survey, around(widening + 1 / 2), named, anchorId);
    const job = start({
      nodes: excerpted(input.nodes, nodes.oldIndex, excerpt.hasNode),
      edges: excerpted(input.edges, edges.oldIndex, excerpt.hasEdge),
    });
    const memory = remember(job, { ...previous, ...excerpt });
    const drawing = suitsExcerpts(job) && !mayUnmakeTree(job, memory) && (await place(job, memory));
    if (!drawing) return;
    completeRoutes(job, drawing, false);
    const part = toLayout(job, drawing);
    const strays = changesOutside(around(widening), memory, part);
    if (strays.length > MOST_EDITS) return;
    edited.push(...strays);
    if (strays.length) continue;

    const placed = merged(input.nodes, nodes.oldIndex, excerpt.hasNode, survey.nodes.items, part.nodes, placedNode);
    const routed = merged(input.edges, edges.oldIndex, excerpt.hasEdge, survey.edges.items, part.edges, (edge, old) =>
      routedEdge(edge, pointsOf(old), old),
    );
    keepSurvey(survey, routed);
    const ids = new Set(excerpt.nodes.map(({ id }) => id));
    for (const fold of previous.folds ?? []) if (!ids.has(fold.id)) job.folds.set(fold.id, { ...fold });
    const hulls = [hullOfOthers(survey.nodes, excerpt.hasNode), hullOfOthers(survey.edges, excerpt.hasEdge)];
    return layoutOf(job, placed, routed, hullOf(part.nodes.length ? [...hulls, boundsOf(drawing)] : hulls));
  }
  return;
}

/** A new edge to an old node may close a cycle, and the rest of that need not be in the excerpt. */
function mayUnmakeTree({ scene, options: { algorithm } }: Job, memory: Memory): boolean {
  const entersOldNode = (old: unknown, edge: number): unknown =>
    !old && memory.nodes[scene.graph.endNode[targetEnd(edge)]];
  return drawsTrees(algorithm) && memory.edges.some(entersOldNode);
}

/** The extents of what has changed outside `areas`, where an excerpt does not know what is in the way. */
function changesOutside(areas: readonly Rect[], memory: Memory, part: GraphLayout): Rect[] {
  const nodes = part.nodes.filter((node, at) => !memory.nodes[at] || !isSamePlace(memory.nodes[at], node));
  const edges = part.edges.filter((edge, at) => !memory.edges[at] || !isSameRoute(memory.edges[at], edge));
  const extents = [...nodes.map(extentOfNode), ...edges.map(extentOfEdge)];
  return extents.filter((extent) => !areas.some((area) => encloses(area, extent)));
}

/** Each given item as the excerpt has drawn it, or else as a copy with the geometry that it had. */
function merged<Given, Old, Drawn>(
  given: readonly Given[],
  oldIndex: Int32Array,
  isInExcerpt: Uint8Array,
  olds: readonly Old[],
  redrawn: readonly Drawn[],
  copy: (given: Given, old: Old) => Drawn,
): Drawn[] {
  const all = new Array<Drawn>(given.length);
  for (let index = 0, next = 0; index < all.length; index++) {
    const old = oldIndex[index];
    all[index] = old === NONE || isInExcerpt[old] ? redrawn[next++] : copy(given[index], olds[old]);
  }
  return all;
}

/** The given items that are new or changed, or whose old selves are in an excerpt. */
function excerpted<Given>(given: readonly Given[], oldIndex: Int32Array, isInExcerpt: Uint8Array): Given[] {
  const some: Given[] = [];
  for (let index = 0; index < given.length; index++)
    if (oldIndex[index] === NONE || isInExcerpt[oldIndex[index]]) some.push(given[index]);
  return some;
}
