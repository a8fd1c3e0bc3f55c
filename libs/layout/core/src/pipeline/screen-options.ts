import { warn, type Job } from '../model/job';
import { flows } from '../model/settings';
import { didYouMean } from '../validation/hints';
import { shown } from '../validation/problems';
import { MISPLACED, OPTION_NAMES } from '../validation/read-options';

type Screening = Pick<Job, 'engine' | 'options' | 'warnings'>;

/** Warns of the options that do not exist, or mean nothing to the algorithm. */
export function screenOptions(job: Screening, unknown: readonly string[]): void {
  const { algorithm, direction, preserveOrder } = job.options;
  for (const name of unknown) {
    if (name.startsWith(MISPLACED)) ignore(job, `${shown(name)} is ignored: options go inside "options".`);
    else ignore(job, `There is no option ${shown(name)}${didYouMean(name, OPTION_NAMES)}.`);
  }
  if (flows(algorithm)) return;
  if (direction !== 'DOWN') ignore(job, `The option "direction" has no effect on '${algorithm}'.`);
  if (preserveOrder && algorithm !== 'radial')
    ignore(job, `With '${algorithm}', the option "preserveOrder" only orders disconnected parts.`);
}

/**
 * The engine's own options that it will heed, with a warning for each of the others.
 * Those that are other names for ours are written into `job.options`.
 */
export function screenEngineOptions(job: Screening): Record<string, unknown> {
  const { engine, options } = job;
  const { engineOptions: byEngine = {}, considerEdges } = options;
  const passed = {};
  for (const key of Object.keys(byEngine)) {
    if (key !== engine.name && key.toLowerCase().replace(/\W?(js|hierarchy)$/, '') === engine.name)
      ignore(job, `The engine reads the entry "${engine.name}" of engineOptions, not ${shown(key)}.`);
  }
  for (const [name, value] of Object.entries(byEngine[engine.name] ?? {})) {
    if (value == null || !engine.judgeOption) continue;
    let verdict = engine.judgeOption(name, value, options);
    if (typeof verdict !== 'string' && verdict.pass && !considerEdges)
      verdict = 'has no effect without "considerEdges"';
    if (typeof verdict === 'string')
      ignore(job, `The option ${shown(name)} of the engine "${engine.name}" ${verdict}.`);
    else {
      Object.assign(passed, verdict.pass);
      Object.assign(options, verdict.ours);
    }
  }
  return passed;
}

function ignore(job: Screening, message: string): void {
  warn(job, 'option-ignored', message);
}
