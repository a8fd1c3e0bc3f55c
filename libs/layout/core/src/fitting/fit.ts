import type { Fold } from '../model/folds';
import type { Job } from '../model/job';
import type { PlacePart } from '../packing/pack';
import { fitTree } from './fit-tree';
import { screenOf, type Screen } from './screen';

/** What the steps of fitting share while they work on one part. Nodes are numbered as in the part. */
export interface Fitting {
  readonly job: Job;
  /** Absent without `aspectRatio`. */
  readonly screen?: Screen;
  readonly earlier: (node: number) => Fold | undefined;
  readonly record: (node: number, fold: Omit<Fold, 'id'>) => void;
}

/**
 * Puts the steps that stack and wrap around `place`. They keep to the folds from `before`, and replace those of the job.
 */
export function fitted(job: Job, place: PlacePart, before: ReadonlyMap<string, Fold> = new Map()): PlacePart {
  const { scene, settings, folds } = job;
  folds.clear();
  const screen = screenOf(job);
  if (!settings.considerEdges || settings.algorithm !== 'tree') return place;
  return (part) => {
    const idOf = (node: number): string => scene.nodes[part.nodes[node]]?.id;
    const fitting: Fitting = {
      job,
      screen,
      earlier: (node) => before.get(idOf(node)),
      record: (node, fold) => folds.set(idOf(node), { ...folds.get(idOf(node)), ...fold, id: idOf(node) }),
    };
    return fitTree(fitting, part, place);
  };
}
