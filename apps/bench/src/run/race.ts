import type { Case } from '../cases/cases';
import { CONTENDERS, contendersFor } from '../contenders';
import { succeeded, type CaseResult, type Job, type Outcome } from './figures';

/** Measures, one after another, the contenders that can draw every graph of the case. */
export async function race(subject: Case, measure: (job: Required<Job>) => Promise<Outcome>): Promise<CaseResult> {
  const graphs = subject.graphs();
  const able = graphs.map(contendersFor).reduce((all, names) => all.filter((name) => names.includes(name)));
  if (!able.length)
    throw new Error(`${subject.name} mixes placed graphs with unplaced ones. Give each kind its own file.`);
  const outcomes: Record<string, Outcome> = {};
  for (const contender of able) {
    const { wraps = '' } = CONTENDERS[contender];
    const peer: Outcome | undefined = outcomes[wraps];
    const hopeless = peer && !succeeded(peer) && peer.timedOut;
    outcomes[contender] = hopeless
      ? { failure: `not tried, as ${wraps} ran out of time` }
      : await measure({ contender, graphs });
  }
  return { name: subject.name, outcomes };
}
