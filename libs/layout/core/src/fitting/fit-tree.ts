import { clamp } from '../geometry/rect';
import { withLabelRoom } from '../labels/label-room';
import type { Drawing } from '../model/drawing';
import { BOTTOM } from '../model/graph';
import { warn, type Job } from '../model/job';
import type { Part } from '../model/tasks';
import type { PlacePart } from '../packing/pack';
import { arrange, type Arrangement } from '../trees/chart/arrange';
import { branchesOf, type Branch } from '../trees/chart/branches';
import { drawChart } from '../trees/chart/draw-chart';
import { planStacks } from '../trees/chart/plan-stacks';
import type { Fitting } from './fit-part';
import { LEAST_GAIN, MOST_LOSS, NOTICEABLE_GAIN, type Screen } from './screen';

/** Each height that is tried for a chart is at least this many times the last. */
const HEIGHT_STEP = 1.08;
/** A chart that is too wide by some factor needs about its square root in height. A step goes half of that way. */
const STRIDE = 0.25;

/** No engine has stacks, assistants or mind maps, so the core draws a tree that has any. All others go to `place`. */
export function fitTree(fitting: Fitting, part: Part, place: PlacePart): Promise<Drawing> {
  return withLabelRoom(
    part,
    fitting.job.frame.sides[BOTTOM],
    async (roomy) => chartOf(fitting, roomy, roomy === part) ?? place(roomy),
  );
}

/** Gives nothing if all children come out in rows. */
function chartOf(fitting: Fitting, part: Part, isExact: boolean): Drawing | undefined {
  const { job, screen, earlier, record } = fitting;
  const { nodeWishes } = part.graph;
  const branches = branchesOf(part, earlier);
  const chart = screen
    ? bestChart(fitting, screen, part, branches)
    : arrange(part, branches, planStacks(part, branches, earlier));
  let isPlain = true;
  for (const { index, node, parent, way, assistants } of branches) {
    const { slots, fold } = chart.families[index];
    const isBothSides = !!parent && !parent.parent && nodeWishes[parent.node]?.children === 'both-sides';
    if (fold) record(node, fold);
    if (fold?.columns)
      slots.forEach(({ members, columns }, slot) =>
        members.forEach((child) => record(child.node, { slot, slotColumns: columns })),
      );
    if (isBothSides) record(node, { way });
    isPlain &&= way > 0 && !assistants.length && slots.every(({ columns }) => !columns);
  }
  warnOfMisfits(job, part, branches);
  if (isPlain) return undefined;
  if (Object.keys(job.settings.engineOptions).length)
    warn(job, 'option-ignored', 'The "engineOptions" have no effect on a tree with stacks, assistants or two sides.');
  return drawChart(part, branches, chart, isExact);
}

/** Tries ever higher charts, until one is no longer too wide for the screen. */
function bestChart(
  { earlier }: Fitting,
  { ratio, least, costOf }: Screen,
  part: Part,
  branches: readonly Branch[],
): Arrangement {
  const search = (recall: Fitting['earlier']): Arrangement => {
    const chartUpTo = (limit: number): Arrangement =>
      arrange(part, branches, planStacks(part, branches, recall, limit));
    const flat = chartUpTo(0);
    let [best, chart] = [flat, flat];
    const excess = (): number => chart.width / ratio / Math.max(chart.height, least);
    for (
      let limit = least / 2;
      excess() > 1 && limit < costOf(best);
      limit *= clamp(excess() ** STRIDE, HEIGHT_STEP, 2)
    ) {
      part.settings.checkpoint();
      chart = chartUpTo(limit);
      if (costOf(chart) * (best === flat ? LEAST_GAIN : NOTICEABLE_GAIN) < costOf(best)) best = chart;
    }
    return best;
  };
  const fresh = search((node) => ({ ...earlier(node), id: '', columns: undefined }));
  if (!branches.some(({ node }) => earlier(node)?.columns !== undefined)) return fresh;
  const kept = search(earlier);
  return costOf(kept) > MOST_LOSS * costOf(fresh) ? fresh : kept;
}

function warnOfMisfits(job: Job, { graph, nodes }: Part, branches: readonly Branch[]): void {
  for (const { node, parent } of branches) {
    const wishes = graph.nodeWishes[node];
    if (parent ? wishes?.children !== 'both-sides' : !wishes?.assistant) continue;
    const problem = parent
      ? `"children" can be 'both-sides' only at a root`
      : '"assistant" needs a parent in the same group';
    warn(job, 'option-ignored', `The layout option ${problem}: {ids}.`, [job.scene.nodes[nodes[node]].id]);
  }
}
