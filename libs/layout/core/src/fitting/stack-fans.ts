import { boxOf, centreOf, clamp, union } from '../geometry/rect';
import { subgraph } from '../graph/subgraph';
import { withLabelRoom } from '../labels/label-room';
import { boundsOf, type Drawing } from '../model/drawing';
import { edgeOf, otherEnd } from '../model/ends';
import { BOTTOM, NONE, TOP } from '../model/graph';
import type { Size } from '../model/input';
import type { Part } from '../model/tasks';
import type { PlacePart } from '../packing/pack';
import { merge, split } from '../packing/parts';
import { range } from '../util/buckets';
import { fansOf, OUTGOING, type Blade } from './fans';
import type { Fitting } from './fit-part';
import { drawGrid, gridOf } from './grid';
import { LEAST_GAIN, MOST_LOSS, NOTICEABLE_GAIN, type Screen } from './screen';
import { wrap, type Wrapping } from './wrap';

/** Each try is a drawing of the part. */
const MOST_TRIES = 3;
/** Gutters and uneven strips make a wrapped drawing about this many times as high as its area alone would. */
const WRAPPING_WASTE = 1.4;

/** Draws a part in layers, with its fans stacked in as many rows as suit the screen once it is wrapped. */
export async function stackFans(fitting: Fitting, screen: Screen, part: Part, place: PlacePart): Promise<Wrapping> {
  const { job, earlier, record, hasPast } = fitting;
  const fans = fansOf(job.scene, part).sort((a, b) => b.length - a.length);
  /** `columns` is by fan, and 0 for one that stays in its layer. */
  const drawnIn = async (columns: number[]) => {
    const flat = columns.some(Boolean)
      ? await withLabelRoom(part, job.frame.sides[BOTTOM], (roomy) => drawStacked(roomy, fans, columns, place))
      : await place(part);
    const blocks = fans.map((fan) => fan.map(({ node }) => boxOf(flat, node)).reduce(union));
    return { columns, blocks, ...wrap(fitting, screen, part, flat, blocks) };
  };
  const columnsBefore = (fan: Blade[]): number =>
    fan.reduce((most, { node }) => Math.max(most, earlier(node)?.columns ?? 0), 0);
  const kept = await drawnIn(fans.map((fan) => Math.min(Math.ceil(columnsBefore(fan)), fan.length)));
  const enough = kept.cost / (hasPast ? MOST_LOSS : LEAST_GAIN);
  let best = kept;
  for (let tries = 0; fans.length && tries < MOST_TRIES && enough > screen.least; tries++) {
    const rows = likelyRows(screen, part, fans[0], best.columns[0], boundsOf(best.flat));
    const columns = fans.map((fan) => (rows > 1 ? Math.ceil(fan.length / rows) : 0));
    const tried = columns[0] === best.columns[0] ? best : await drawnIn(columns);
    if (tried.cost * NOTICEABLE_GAIN >= best.cost) break;
    best = tried;
  }
  if (best.cost >= enough) best = kept;
  fans.forEach((fan, index) => {
    const columns = best.columns[index];
    const middle = centreOf(best.blocks[index]);
    for (const { node } of columns ? fan : []) {
      const { x, y } = centreOf(boxOf(best.flat, node));
      record(node, { columns }, { x: x - middle.x, y: y - middle.y });
    }
  });
  return best;
}

/** The best number of rows for the widest fan, if fans made up the width of the drawing and it could wrap anywhere. */
function likelyRows({ ratio, heightFor }: Screen, part: Part, fan: Blade[], columns: number, size: Size): number {
  const now = Math.ceil(fan.length / (columns || fan.length));
  const narrowest = gridOf(part, fan, 2);
  const pitch = (2 * narrowest.height) / fan.length;
  const guess = (rows: number): number => {
    const [width, height] = [Math.max((size.width * now) / rows, narrowest.width), size.height + (rows - now) * pitch];
    const wrapped = WRAPPING_WASTE * Math.sqrt((width * height) / ratio);
    return heightFor({ width, height: clamp(wrapped, rows * pitch, height) });
  };
  return fan.reduce((best, _, index) => (guess(index + 1) < guess(best) ? index + 1 : best), now);
}

/** `place` sees only the first node of each stacked fan, as large as the whole grid. */
async function drawStacked(
  whole: Part,
  fans: readonly Blade[][],
  columns: readonly number[],
  place: PlacePart,
): Promise<Drawing> {
  const { graph } = whole;
  const grids = fans.flatMap((fan, index) => (columns[index] ? gridOf(whole, fan, columns[index]) : []));
  const partOf = new Int32Array(graph.nodeCount);
  const reduced = subgraph(graph, range(graph.nodeCount), range(graph.edgeCount), (node) => node);
  // Each external port that is left out, with the one that stands for it.
  const twins: [number, number][] = [];
  for (const { fan, width, height, share } of grids) {
    const [{ node, ends }] = fan;
    [reduced.width[node], reduced.height[node]] = [width, height];
    if (reduced.nodeWishes[node]) reduced.nodeWishes[node] = undefined;
    for (const blade of fan.slice(1)) partOf[blade.node] = NONE;
    ends.forEach((end, role) => {
      if (end === NONE) return;
      [reduced.endSide[end], reduced.endShare[end]] = [role === OUTGOING ? BOTTOM : TOP, share];
      reduced.labelWidth[edgeOf(end)] = -1;
      reduced.edgeWishes[edgeOf(end)] = { weight: fan.length };
      const hub = graph.endNode[otherEnd(end)];
      for (const blade of fan) {
        const own = graph.endNode[otherEnd(blade.ends[role])];
        if (own !== hub) twins.push([own, hub]);
      }
    });
  }
  for (const [own] of twins) partOf[own] = NONE;
  const [piece] = split({ ...whole, graph: reduced }, { partOf, count: 1 });
  const drawing = merge(whole, [piece], [await place(piece.part)]);
  for (const [own, hub] of twins) [drawing.x[own], drawing.y[own]] = [drawing.x[hub], drawing.y[hub]];
  for (const grid of grids) drawGrid(graph, grid, drawing);
  drawing.width.set(graph.width);
  drawing.height.set(graph.height);
  return drawing;
}
