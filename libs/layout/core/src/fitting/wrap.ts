import { clamp } from '../geometry/rect';
import { boundsOf, type Drawing } from '../model/drawing';
import type { Rect } from '../model/input';
import type { Part } from '../model/tasks';
import { ARROW_ROOM } from '../trees/chart/stubs';
import { countBelow, evenCuts, MOST_LINES, possibleCuts, type Cut } from './cuts';
import type { Fitting } from './fit-part';
import { LEAST_GAIN, MOST_LOSS, type Screen } from './screen';
import { intoStrips } from './strips';

/** Each line across a cut, on average, counts like a drawing that is this much smaller on the screen. */
const COST_OF_LINE = 0.02;
/** Each number of strips that is tried is this many times the last, rounded up. */
const COUNT_STEP = 1.1;
/** With fewer layers in a strip, on average, nothing would be left of the flow. */
const LEAST_LAYERS = 2;

export interface Wrapping {
  readonly flat: Drawing;
  /** Where `flat` is cut. */
  readonly levels: readonly number[];
  readonly drawing: Drawing;
  readonly cost: number;
}

/** Wraps a drawing that is too long for the screen, at cuts that few edges cross (Rüegg, von Hanxleden 2018). */
export function wrap(
  { earlier, hasPast }: Fitting,
  { ratio, least, costOf }: Screen,
  part: Part,
  flat: Drawing,
  blocks: readonly Rect[] = [],
): Wrapping {
  const bounds = boundsOf(flat);
  const isLong = bounds.height > Math.max(bounds.width / ratio, least);
  const wasWrapped = part.nodes.some((_, node) => earlier(node)?.strip);
  if (!isLong && !wasWrapped) return { flat, levels: [], drawing: flat, cost: costOf(bounds) };

  const cuts = possibleCuts(part, flat, blocks);
  const wrappedAt = (chosen: readonly Cut[]) => {
    part.settings.checkpoint();
    const levels = chosen.map(({ y }) => y);
    const drawing = intoStrips(flat, levels, part.settings);
    const size = boundsOf(drawing);
    const lines = chosen.reduce((sum, cut) => sum + cut.lines / chosen.length, 0);
    return { flat, levels, drawing, size, cost: costOf(size) * (1 + COST_OF_LINE * lines) };
  };
  const kept = wrappedAt(earlierCuts(cuts, flat, bounds, earlier));
  let best = kept;
  // With fewer strips it would still be too long, even if each were as wide as the whole.
  const fewest = Math.floor(
    Math.sqrt((ratio * bounds.height) / (bounds.width + part.settings.nodeSpacing + 2 * ARROW_ROOM)),
  );
  const most = Math.floor((cuts.length + 1) / LEAST_LAYERS);
  for (let count = clamp(fewest - 1, 1, most); count <= Math.max(most, 1); count = Math.ceil(count * COUNT_STEP)) {
    const tried = wrappedAt(evenCuts(cuts, bounds, count));
    if (tried.cost * (best !== kept ? 1 : hasPast ? MOST_LOSS : LEAST_GAIN) < best.cost) best = tried;
    if (tried.size.width / ratio > tried.size.height || tried.levels.length < count - 1) break;
  }
  return best;
}

/**
 * The cuts before the layers whose nodes all lay in a later strip than those of the layer before. New layers at the end
 * start a strip of their own once the last one is full.
 */
function earlierCuts(cuts: readonly Cut[], flat: Drawing, bounds: Rect, earlier: Fitting['earlier']): Cut[] {
  const levels = cuts.map(({ y }) => y);
  const stripUnder = cuts.map(() => Infinity);
  flat.y.forEach((y, node) => {
    const cut = countBelow(levels, y) - 1;
    const fold = earlier(node);
    if (fold && cut >= 0) stripUnder[cut] = Math.min(stripUnder[cut], fold.strip ?? 0);
  });
  const chosen: Cut[] = [];
  const firstNew = stripUnder.findLastIndex((strip) => strip < Infinity) + 1;
  let [strip, top, longest] = [0, bounds.y, 0];
  cuts.forEach((cut, index) => {
    const isFull = strip > 0 && cut.y - top >= longest && cut.lines <= MOST_LINES;
    if (index < firstNew ? stripUnder[index] <= strip || stripUnder[index] === Infinity : !isFull) return;
    chosen.push(cut);
    [strip, top, longest] = [stripUnder[index], cut.y, Math.max(longest, cut.y - top)];
  });
  return chosen;
}
