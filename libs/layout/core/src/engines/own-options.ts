import { warn, type Job } from '../model/job';
import { didYouMean } from '../validation/hints';
import { OPTION_NAMES } from '../validation/read-options';

/** The verdict of an engine without options of its own. */
export function takesNoOptions(name: string): string {
  return `does not exist: it takes only those beside "engineOptions"${didYouMean(name, OPTION_NAMES)}`;
}

/** For options that the engine heeded in a phase which the core then had to do anew. */
export function warnOfUnheeded(job: Job, names: readonly string[] = []): void {
  const causes = '"edgeRouting", "preserveOrder", "layoutOptions", ports or groups';
  for (const name of names) {
    const problem = `The option "${name}" of the engine "${job.engine.name}" is lost`;
    warn(job, 'option-ignored', `${problem} where ${causes} make the core do that step itself.`);
  }
}
