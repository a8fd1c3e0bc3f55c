import { LayoutError } from '../model/errors';
import type { Job } from '../model/job';

/** What to throw for something that an engine threw. A cancelled call keeps its own reason. */
export function engineFailure({ engine, settings }: Job, cause: unknown): LayoutError {
  settings.checkpoint();
  if (cause instanceof LayoutError && cause.code !== 'invalid-input') return cause;
  const reason = String((cause as Partial<Error> | null)?.message ?? cause).replace(/\.$/, '');
  const other = engine.name === 'native' ? 'ElkLayoutEngine' : 'NativeLayoutEngine';
  const advice = `Check its engineOptions, or try another algorithm or engine, such as ${other}.`;
  return new LayoutError('engine-failed', `The engine "${engine.name}" failed: ${reason}. ${advice}`, { cause });
}
