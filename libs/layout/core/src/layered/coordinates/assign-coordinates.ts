import { clamp, EPSILON } from '../../geometry/rect';
import { NONE } from '../../model/graph';
import { EDGE_SPACING } from '../../model/settings';
import { SpacingProblem } from '../../util/spacing-problem';
import type { Tips } from '../ends/spread-ends';
import type { Ordering } from '../ordering/ordering';
import { DUMMY, EXTERNAL_PORT, NODE, TURN } from '../proper-graph/proper-graph';
import type { Anchors } from '../ranking/rank-nodes';

const EFFORT = 40;
const STRAIGHTENINGS = 2;
/** A link that misses being straight by this much pulls half as hard as a straight one. */
const NEAR_MISS = 30;
const LEAST_PULL = 0.03;
/** A long polyline may bend once in so many rows, which lets the drawing be much narrower. */
const ROWS_PER_BEND = 4;
/** Only breaks ties, where edges are as short either way. */
const CENTRING = 0.2;
/** Keeps together the parts that no edge joins. */
const COHESION = 1 / 128;

/**
 * The centre of every vertex across the flow. Long edges are held straight, and the sideways length of all
 * edges is made least. `anchors` are by vertex; where they give `NaN`, `start` tells where to begin.
 */
export function placeCentres(ordering: Ordering, tips: Tips, anchors?: Anchors, start?: Float64Array): Float64Array {
  const { vertexCount, linkCount, graph, settings } = ordering.rows;
  const { blockOf, count } = straightBlocks(ordering);
  const problem = new SpacingProblem(count, (anchors ? 2 : 1) * vertexCount + linkCount + graph.nodeCount);
  keepApart(problem, ordering, tips, blockOf);
  const wanted = new Float64Array(count);
  start?.forEach((x, vertex) => (wanted[blockOf[vertex]] = x));
  const { raised: value, lowered } = problem.repair(wanted);
  for (let block = 0; block < count; block++) value[block] = (value[block] + lowered[block]) / 2;
  const centres = (): Float64Array => new Float64Array(vertexCount).map((_, vertex) => value[blockOf[vertex]]);
  const { start: firstTip } = ordering.rows.tips;
  const isSettled = (x: number, vertex: number): boolean =>
    Math.abs(value[blockOf[vertex]] - x) < EPSILON &&
    (anchors?.weight[vertex] ?? 0) > firstTip[2 * vertex + 2] - firstTip[2 * vertex];
  if (anchors?.value.every(isSettled)) return centres();

  const firstPull = problem.termCount;
  pullStraight(problem, ordering, tips, blockOf, anchors);

  anchors?.value.forEach((x, vertex) => isNaN(x) || problem.attract(count, blockOf[vertex], x, anchors.weight[vertex]));
  const lastPull = problem.termCount;
  problem.improve(value, EFFORT, settings.checkpoint);
  if (centreForks(problem, ordering, blockOf, value, anchors?.maxShift))
    problem.improve(value, EFFORT / 3, settings.checkpoint);
  // A short jog has as many bends as a long one. So links that are nearly straight now win over those that are not.
  for (let round = 0; round < STRAIGHTENINGS && settings.routing === 'orthogonal'; round++) {
    problem.reweigh(firstPull, lastPull, value, pullAt);
    problem.improve(value, EFFORT / 3, settings.checkpoint);
  }
  return centres();
}

/** Pulls differ by a trace, or a node between two that pull alike would stay there, with a jog on each side. */
function pullAt(miss: number, link: number): number {
  return LEAST_PULL + ((1 - LEAST_PULL) * NEAR_MISS) / (NEAR_MISS + miss) - (link % 17) / 2048;
}

/** Joins the dummies of an edge into a block with one coordinate, up to where it crosses another such block. */
function straightBlocks({ rows, vertices, rowStart, place }: Ordering): { blockOf: Int32Array; count: number } {
  const { kind, tips, tipVertex } = rows;
  const blockOf = new Int32Array(rows.vertexCount);
  const above = new Int32Array(rows.vertexCount);
  const chainEnd: number[] = [];
  const before = new Int32Array(rows.vertexCount);
  let count = 0;
  for (let row = 0; row < rows.rowCount; row++) {
    // The longest run of links that do not cross each other, by patience sorting.
    let longest = 0;
    for (let slot = rowStart[row]; slot < rowStart[row + 1]; slot++) {
      const vertex = vertices[slot];
      blockOf[vertex] = NONE;
      if (kind[vertex] !== DUMMY) continue;
      above[vertex] = tipVertex[tips.items[tips.start[2 * vertex + 1]] ^ 1];
      if (kind[above[vertex]] !== DUMMY || (rows.settings.routing === 'polyline' && row % ROWS_PER_BEND === 0))
        continue;
      let length = longest;
      while (length && place[above[chainEnd[length - 1]]] > place[above[vertex]]) length--;
      before[vertex] = length ? chainEnd[length - 1] : NONE;
      chainEnd[length] = vertex;
      if (length === longest) longest++;
    }
    for (let vertex = longest ? chainEnd[longest - 1] : NONE; vertex !== NONE; vertex = before[vertex]) {
      blockOf[vertex] = blockOf[above[vertex]];
    }
    for (let slot = rowStart[row]; slot < rowStart[row + 1]; slot++) {
      if (blockOf[vertices[slot]] === NONE) blockOf[vertices[slot]] = count++;
    }
  }
  return { blockOf, count };
}

function keepApart(
  problem: SpacingProblem,
  { rows, vertices, rowStart }: Ordering,
  { reach }: Tips,
  blockOf: Int32Array,
): void {
  const { kind, settings } = rows;
  const gapByNodes = [EDGE_SPACING, Math.max(settings.nodeSpacing, EDGE_SPACING) / 2, settings.nodeSpacing];
  const weight = kind.includes(EXTERNAL_PORT) ? COHESION : 0;
  // Two long edges stay neighbours for many rows, which needs saying only once.
  const lastRight = new Int32Array(problem.count).fill(NONE);
  const lastDistance = new Float64Array(problem.count);
  for (let row = 0; row < rows.rowCount; row++) {
    for (let slot = rowStart[row], left = NONE; slot < rowStart[row + 1]; slot++) {
      const right = vertices[slot];
      if (kind[right] === TURN) continue;
      if (left !== NONE) {
        const block = blockOf[left];
        const gap = gapByNodes[(kind[left] === NODE ? 1 : 0) + (kind[right] === NODE ? 1 : 0)];
        const distance = reach[2 * left + 1] + gap + reach[2 * right];
        if (lastRight[block] !== blockOf[right] || lastDistance[block] < distance) {
          problem.separate(block, (lastRight[block] = blockOf[right]), (lastDistance[block] = distance), weight);
        }
      }
      left = right;
    }
  }
}

function pullStraight(
  problem: SpacingProblem,
  { rows }: Ordering,
  { offset }: Tips,
  blockOf: Int32Array,
  anchors?: Anchors,
): void {
  const { kind, entry, tipVertex, tips } = rows;
  const sharers = (tip: number): number =>
    tips.start[2 * tipVertex[tip] + (tip & 1) + 1] - tips.start[2 * tipVertex[tip] + (tip & 1)];
  const weightOf = (from: number, to: number): number => {
    const dummies = Number(kind[tipVertex[from]] === DUMMY) + Number(kind[tipVertex[to]] === DUMMY);
    // An edge that must bend does so at the end where others fan out too, so its label lies over the lone end.
    return dummies === 2 ? 2 : dummies && sharers(from) + sharers(to) === 2 ? 1.125 : 1;
  };
  for (let link = 0; link < rows.linkCount; link++) {
    const from = entry[link];
    const to = entry[kind[tipVertex[from ^ 1]] === TURN ? ++link : link] ^ 1;
    const [first, second] = [tipVertex[from], tipVertex[to]];
    const straight = offset[from] - offset[to];
    const asBefore = anchors?.maxShift ? anchors.value[second] - anchors.value[first] : NaN;
    const maxShift = anchors?.maxShift ? Math.max(anchors.maxShift[first], anchors.maxShift[second]) : 0;
    const distance = isNaN(asBefore) ? straight : clamp(straight, asBefore - maxShift, asBefore + maxShift);
    problem.attract(blockOf[first], blockOf[second], distance, weightOf(from, to));
  }
}

/** Where a node may lie anywhere between its two middle neighbours, draws it to the midpoint. Tells if any does. */
function centreForks(
  problem: SpacingProblem,
  { rows }: Ordering,
  blockOf: Int32Array,
  value: Float64Array,
  maxShift?: Float64Array,
): boolean {
  const { kind, tipVertex, tipEnd, graph } = rows;
  const { start, items } = rows.tips;
  let found = false;
  for (let side = 0; side < 2 * graph.nodeCount; side++) {
    const count = start[side + 1] - start[side];
    if (!count || maxShift?.[side >> 1] === 0 || count & 1 || count <= start[(side ^ 1) + 1] - start[side ^ 1])
      continue;
    const tip = items[start[side] + count / 2];
    const left = tipVertex[items[start[side] + count / 2 - 1] ^ 1];
    const right = tipVertex[tip ^ 1];
    const isBranch = (vertex: number): boolean =>
      (kind[vertex] === NODE || (kind[vertex] === DUMMY && !rows.holdsNodes[rows.row[vertex]])) &&
      start[2 * vertex + 2 - (side & 1)] - start[2 * vertex + 1 - (side & 1)] === 1;
    const isCentral =
      graph.endSide[tipEnd[tip]] === NONE ||
      graph.endShare[tipEnd[tip]] + graph.endShare[tipEnd[items[start[side] + count / 2 - 1]]] === 1;
    if (!isBranch(left) || !isBranch(right) || !isCentral) continue;
    const half = (value[blockOf[right]] - value[blockOf[left]]) / 2;
    problem.attract(blockOf[left], blockOf[side >> 1], half, CENTRING);
    found = true;
  }
  return found;
}
