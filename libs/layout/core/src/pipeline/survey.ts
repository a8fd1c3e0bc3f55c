import { grown } from '../geometry/rect';
import { haveSameLabels, isAlike, isSameEdge, isSamePlace, isSameRoute, staysPut } from '../incremental/compare';
import { differenceOf, MOST_EDITS, type Difference } from '../incremental/difference';
import { excerptOf, marginFor, type DrawnItems, type Listings } from '../incremental/excerpt';
import { extentOfEdge, extentOfNode, listingOf, touchesAny } from '../incremental/listing';
import { hasPoints, packed, unpacked, type PackedEdge } from '../incremental/packed-edge';
import { asInput, carriedOver, keepPorts, remember } from '../incremental/recall';
import type { Point, Rect } from '../model/input';
import type { Job } from '../model/job';
import type { GraphLayout, LayoutResult, PlacedNode, ResolvedLayoutOptions, RoutedEdge } from '../model/output';
import { warnOfPins } from '../pins/audit';
import { Problems } from '../validation/problems';
import { readPrevious, type Previous } from '../validation/read-previous';
import { checkRoutes } from './complete-routes';
import { placedNode, routedEdge, toLayout } from './result';
import { startJob, type Call } from './start';

/**
 * A private copy of a large layout, known to be valid, and sound but for its `faults`. It depends on that layout alone.
 * An older survey only saves work: what has not changed since is neither copied nor checked again.
 */
export interface Survey extends Listings {
  readonly options: ResolvedLayoutOptions;
  readonly faults: DrawnItems;
}

/** An earlier layout, and how it differs from a survey if there is one that it resembles. */
export interface Compared extends Previous {
  readonly since?: {
    readonly older: Survey;
    readonly nodes: Difference<PlacedNode, PlacedNode>;
    readonly edges: Difference<PackedEdge, RoutedEdge>;
  };
}

/** The other wishes tie together nodes that may be far apart, which an excerpt cannot see. */
const LOCAL_WISHES = ['shape', 'label', 'children', 'assistant', 'weight', 'sourceLabel', 'targetLabel'];

const NO_POINTS: Point[] = [];

/** By the edges of a layout, which an app that moves nodes passes on as they are. A survey goes when its layout does. */
const surveys = new WeakMap<object, Survey>();
/** For a layout that has been copied since. */
let latest: WeakRef<Survey> | undefined;

/** Offers a survey as the start for that of a layout with these edges. */
export function keepSurvey(survey: Survey, edges: object): void {
  surveys.set(edges, survey);
  latest = new WeakRef(survey);
}

/** Checks an earlier layout, but for what a survey vouches for. */
export function readCompared(earlier: LayoutResult, problems: Problems): Compared {
  const given = earlier as GraphLayout;
  const older = surveys.get(given?.edges) ?? latest?.deref();
  const nodes = older && differenceOf(older.nodes.items, given?.nodes, isNodeAsSurveyed);
  const edges = nodes && differenceOf(older.edges.items, given.edges, isEdgeAsSurveyed);
  const since = edges && { older, nodes, edges };
  return { ...readPrevious(earlier, problems, since), since };
}

function isNodeAsSurveyed(old: PlacedNode, node: PlacedNode): boolean {
  return isSamePlace(old, node) && isAlike(old.leastSize, node.leastSize) && staysPut(old, node);
}

function isEdgeAsSurveyed(old: PackedEdge, edge: RoutedEdge): boolean {
  return hasPoints(old, edge.points) && haveSameLabels(old, edge) && isSameEdge(old, edge);
}

/** `options` are those that the layout was made with, and become the survey's own. */
export function surveyOf(call: Call, previous: Compared, options: ResolvedLayoutOptions): Survey | undefined {
  const { older, nodes, edges } = previous.since ?? {};
  const copyNode = (node: PlacedNode): PlacedNode =>
    Object.assign(placedNode(node, node), node.leastSize && { leastSize: { ...node.leastSize } });
  const copyEdge = (edge: RoutedEdge): PackedEdge => packed(routedEdge(edge, NO_POINTS, edge), edge.points);
  const hints = older?.hints ?? new Map<unknown, number>();
  const copied = nodes?.after ?? previous.nodes;
  copied.forEach((node, index) => hints.set(node.id, nodes ? previous.nodes.lastIndexOf(node) : index));
  const all = {
    hints,
    hasGroups: !!older?.hasGroups || copied.some(({ parentId, leastSize }) => parentId != null || leastSize),
    nodes: listingOf(previous.nodes, copyNode, extentOfNode, older?.nodes, nodes?.oldIndex),
    edges: listingOf(previous.edges, copyEdge, extentOfEdge, older?.edges, edges?.oldIndex),
  };
  let items: DrawnItems = { nodes: all.nodes.items, edges: previous.edges };
  let areas: Rect[] | undefined;
  if (nodes && edges && older && isAlike(older.options, options)) {
    const doubted = {
      nodes: [...older.faults.nodes, ...nodes.before, ...nodes.after],
      edges: [...older.faults.edges, ...edges.before.map(unpacked), ...edges.after],
    };
    const around = (boxes: Rect[]): Rect[] => boxes.map((box) => grown(box, marginFor(options) / 2));
    areas = around([...doubted.nodes.map(extentOfNode), ...doubted.edges.map(extentOfEdge)]);
    items = excerptOf(all, around(areas), { nodes: [], edges: [] });
  }
  const faults = faultsOf(call, previous, items, areas);
  // They are kept, so they must not be the app's.
  return (
    faults && { ...all, options, faults: { ...faults, edges: faults.edges.map((edge) => unpacked(copyEdge(edge))) } }
  );
}

/** What an edit would have to mend or warn of. With `areas`, only what touches them has its neighbours, and is judged. */
function faultsOf(call: Call, previous: Previous, items: DrawnItems, areas?: readonly Rect[]): DrawnItems | undefined {
  const job = startJob(call, { nodes: asInput(items.nodes), edges: items.edges }, new Problems(), previous.options);
  // An excerpt tells groups by their `leastSize`, which a layout from elsewhere may lack.
  if (!suitsExcerpts(job) || job.scene.groups.some((group) => !items.nodes[group].leastSize)) return undefined;
  const drawing = carriedOver(job, remember(job, { ...previous, ...items }));
  keepPorts(job, drawing, items.nodes);
  warnOfPins(job, drawing);
  checkRoutes(job, drawing);
  const checked = toLayout(job, drawing);
  const named = new Set(job.warnings.flatMap(({ ids }) => ids));
  const isJudged = (extent: Rect): boolean => !areas || touchesAny(areas, extent);
  const nodes = items.nodes.filter(
    (old, node) => named.has(old.id) || (!isSamePlace(old, checked.nodes[node]) && isJudged(extentOfNode(old))),
  );
  const edges = items.edges.filter(
    (old, edge) => !drawing.routes[edge] || (!isSameRoute(old, checked.edges[edge]) && isJudged(extentOfEdge(old))),
  );
  return nodes.length + edges.length > MOST_EDITS ? undefined : { nodes, edges };
}

/** Whether all wishes concern single nodes and edges, and are heeded. The job must be new. */
export function suitsExcerpts({ scene: { graph }, warnings }: Job): boolean {
  const isLocal = (wishes: object = {}): boolean =>
    Object.entries(wishes).every(([name, value]) => !value || LOCAL_WISHES.includes(name));
  return graph.nodeWishes.every(isLocal) && graph.edgeWishes.every(isLocal) && !warnings.some(({ ids }) => ids.length);
}
