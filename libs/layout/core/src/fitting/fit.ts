import type { Drawing } from '../model/drawing';
import { failToLoad } from '../model/errors';
import type { Folds } from '../model/folds';
import type { Job } from '../model/job';
import { flows } from '../model/settings';
import type { Part } from '../model/tasks';
import { arrangesChildren } from '../model/wishes';
import type { PlacePart } from '../packing/pack';

/**
 * Draws a part with `place`, and stacks and wraps it as its nodes and `aspectRatio` ask. It keeps to the folds of the
 * earlier layout that are given as `before`, and notes its own in the job.
 */
export async function fit(job: Job, part: Part, place: PlacePart, before?: Folds): Promise<Drawing> {
  const { algorithm, considerEdges } = job.settings;
  const isAsked =
    job.options.aspectRatio || part.graph.nodeWishes.some((wishes) => wishes?.assistant || arrangesChildren(wishes));
  if (!isAsked || !considerEdges || !flows(algorithm)) return place(part);
  // Most apps never get here, and need not download it.
  const { fitPart } = await import('./fit-part').catch(failToLoad);
  return fitPart(job, part, place, before);
}
