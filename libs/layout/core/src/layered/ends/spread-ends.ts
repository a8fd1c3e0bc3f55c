import { clamp } from '../../geometry/rect';
import { LEFT, NONE, RIGHT } from '../../model/graph';
import { EDGE_SPACING, LABEL_GAP } from '../../model/settings';
import { bucket } from '../../util/buckets';
import { sortByKey } from '../../util/sort';
import type { Ordering } from '../ordering/ordering';
import { NODE, placeOfTip, TURN, type ProperGraph } from '../proper-graph/proper-graph';

/** Where links meet their vertices, and the room that each vertex takes. All are measured from its centre. */
export interface Tips {
  readonly offset: Float64Array;
  /** Marks the tips that no port holds. Each side's tips are sorted from left to right in `rows.tips`. */
  readonly isFree: Uint8Array;
  /** How far vertex `v` reaches to the left, at `2 * v`, and to the right, at `2 * v + 1`. */
  readonly reach: Float64Array;
  readonly height: Float64Array;
}

/** Spreads the ends of edges along each node in the order that avoids crossings, and gives lateral side ports a lane each. */
export function spreadTips(ordering: Ordering): Tips {
  const { rows } = ordering;
  const { graph, vertexCount, kind, tipEnd, labelVertex } = rows;
  const { start, items } = rows.tips;
  const tips: Tips = {
    offset: new Float64Array(items.length),
    isFree: new Uint8Array(items.length),
    reach: new Float64Array(2 * vertexCount),
    height: new Float64Array(vertexCount),
  };
  const { offset, isFree, reach, height } = tips;
  const heading = headings(ordering);
  const spare = new Int32Array(items.length);
  height.set(graph.height);
  for (let side = 0; side < 2 * graph.nodeCount; side++) reach[side] = graph.width[side >> 1] / 2;
  for (let side = 0; side < 2 * graph.nodeCount; side++) {
    if (kind[side >> 1] !== NODE) continue;
    const first = start[side];
    const count = start[side + 1] - first;
    let freeCount = 0;
    for (let i = 0; i < count; i++)
      if (graph.endSide[tipEnd[items[first + i]]] === NONE) freeCount += isFree[items[first + i]] = 1;
    sortByKey(items, first, first + count, heading, spare);
    if (count === 1 && !freeCount && !(graph.endSide[tipEnd[items[first]]] & 1)) {
      offset[items[first]] = graph.width[side >> 1] * (graph.endShare[tipEnd[items[first]]] - 0.5);
    } else if (freeCount < count) spreadAroundPorts(rows, side, heading, tips);
    else
      for (let i = 0; i < count; i++) offset[items[first + i]] = graph.width[side >> 1] * ((i + 1) / (count + 1) - 0.5);
  }
  for (let edge = 0; edge < graph.edgeCount; edge++) {
    if (labelVertex[edge] === NONE) continue;
    reach[2 * labelVertex[edge] + 1] = LABEL_GAP + graph.labelWidth[edge];
    height[labelVertex[edge]] = graph.labelHeight[edge];
  }
  return tips;
}

/** Where the link from each tip is going, as a number that grows from left to right. */
function headings({ rows, place, farVertex, farPort }: Ordering): Float64Array {
  const { tips, kind, tipVertex, row } = rows;
  const heading = new Float64Array(tips.items.length);
  for (let slot = 0; slot < heading.length; slot++) {
    const tip = tips.items[slot];
    const far = farVertex[slot];
    heading[tip] = place[far] + farPort[slot];
    if (kind[far] !== TURN) continue;
    // Links that double back leave from the corner nearest their goal, the shortest one outermost.
    const first = tips.start[2 * far];
    const goal = tipVertex[tips.items[tips.items[first] === (tip ^ 1) ? first + 1 : first] ^ 1];
    const distance = place[goal] - place[tipVertex[tip]] || 0.5;
    const nesting = goal < tipVertex[tip] ? -tip : tip;
    heading[tip] = Math.sign(distance) * 4 * row.length - distance + nesting / (4 * heading.length);
  }
  return heading;
}

function spreadAroundPorts(
  rows: ProperGraph,
  side: number,
  heading: Float64Array,
  { offset, isFree, reach }: Tips,
): void {
  const { graph, tipEnd } = rows;
  const node = side >> 1;
  const width = graph.width[node];
  const tips = bucket(rows.tips, side);
  const held = [...tips].filter((tip) => !isFree[tip]).sort((a, b) => placeOfTip(rows, a) - placeOfTip(rows, b));
  for (const tip of held) offset[tip] = width * (graph.endShare[tipEnd[tip]] - 0.5);
  for (const lateral of [LEFT, RIGHT]) {
    const lanes = held.filter((tip) => graph.endSide[tipEnd[tip]] === lateral);
    const extent = 2 * node + (lateral === LEFT ? 0 : 1);
    (lateral === LEFT ? lanes.reverse() : lanes).forEach((tip, i) => {
      if (!i || placeOfTip(rows, tip) !== placeOfTip(rows, lanes[i - 1])) reach[extent] += EDGE_SPACING * (i ? 1 : 1.5);
      offset[tip] = lateral === LEFT ? -reach[extent] : reach[extent];
    });
  }
  if (held.length < tips.length) {
    // A free tip goes into the gap between ports that its heading falls in.
    const posts = [
      ...new Set([-width / 2, ...held.map((tip) => clamp(offset[tip], -width / 2, width / 2)), width / 2]),
    ];
    const gaps: number[][] = posts.map(() => []);
    let passed = 0;
    for (const tip of tips) {
      if (!isFree[tip]) passed++;
      else
        gaps[
          passed
            ? clamp(
                posts.findLastIndex((post) => post <= offset[held[passed - 1]]),
                0,
                Math.max(posts.length - 2, 0),
              )
            : 0
        ].push(tip);
    }
    gaps.forEach((inGap, gap) =>
      inGap.forEach(
        (tip, i) => (offset[tip] = posts[gap] + (((posts[gap + 1] ?? 0) - posts[gap]) * (i + 1)) / (inGap.length + 1)),
      ),
    );
  }
  tips.sort((a, b) => offset[a] - offset[b] || heading[a] - heading[b]);
}
