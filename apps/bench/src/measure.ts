// The process that measures one contender on one case, or the edits to one graph.
import { existsSync, readFileSync } from 'node:fs';
import type { Drawing } from 'ngx-autolayout/testing';
import { CONTENDERS } from './contenders';
import { type Figures, type Job, median, type Signal } from './run/figures';

/** Passes are repeated until they have taken this long together. */
const BUDGET_MS = 1000;
/** A first pass shorter than this was mostly spent warming up, so a second one follows. */
const WARM_UP_MS = 2500;

const report = (signal: Signal<object>): Promise<unknown> => new Promise((sent) => process.send!(signal, sent));
const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0);

async function measure(contender: string, graphs: Job['graphs']): Promise<Figures> {
  const draw = await CONTENDERS[contender].load();
  const times: number[] = [];
  let drawings: Drawing[];
  let megabytes: number | undefined;
  do {
    drawings = [];
    await report('start');
    const start = performance.now();
    for (const graph of graphs) drawings.push(await draw(graph));
    times.push(performance.now() - start);
    megabytes ??= peakKilobytes() / 1024;
    await report('stop');
  } while (sum(times) < (times.length > 1 ? BUDGET_MS : WARM_UP_MS));

  const { measureLayout, measureStress } = await import('ngx-autolayout/testing');
  const metrics = drawings.map(measureLayout);
  const organic = graphs.every(({ options }) => options?.algorithm === 'force' || options?.algorithm === 'stress');
  return {
    ms: median(times) / graphs.length,
    megabytes,
    crossings: sum(metrics.map((each) => each.crossings)),
    area: sum(metrics.map((each) => each.area)) / 1e6,
    stress: organic ? sum(drawings.map(measureStress)) / graphs.length : undefined,
  };
}

/** On Linux `maxRSS` starts from the size of the parent process, which the kernel's own record does not. */
function peakKilobytes(): number {
  const status = existsSync('/proc/self/status') ? readFileSync('/proc/self/status', 'utf8') : '';
  return Number(/VmHWM:\s*(\d+)/.exec(status)?.[1] ?? process.resourceUsage().maxRSS);
}

process.once('message', ({ contender, graphs }: Job) => {
  const work: Promise<object> = contender
    ? measure(contender, graphs)
    : import('./run/edits').then(({ measureEdits }) => measureEdits(graphs[0]));
  work.then(report, (error) =>
    report({
      failure: `failed: ${String(error?.message ?? error)
        .split('\n')[0]
        .slice(0, 80)}`,
    }),
  );
});
