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
 * Puts the steps that stack and wrap around `place`. With `isSteady` they keep to the job's folds, which are those of an
 * earlier layout. Either way they replace them.
 */
export function fitted(job: Job, place: PlacePart, isSteady = false): PlacePart {
  const { scene, settings, folds } = job;
  const before = new Map(isSteady ? folds : []);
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
