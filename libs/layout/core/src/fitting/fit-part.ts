import type { Drawing } from '../model/drawing';
import type { Fold, Folds } from '../model/folds';
import type { Point } from '../model/input';
import type { Job } from '../model/job';
import type { Part } from '../model/tasks';
import { arrangesChildren } from '../model/wishes';
import type { PlacePart } from '../packing/pack';
import { countBelow } from './cuts';
import { withFanTrunks } from './fans';
import { fitTree } from './fit-tree';
import { screenOf, type Screen } from './screen';
import { stackFans } from './stack-fans';
import { wrap } from './wrap';

/** What the steps of fitting share while they work on one part. Nodes are numbered as in the part. */
export interface Fitting {
  readonly job: Job;
  /** Absent without `aspectRatio`. */
  readonly screen?: Screen;
  /** The part was fitted before the edit. */
  readonly hasPast: boolean;
  readonly earlier: (node: number) => Fold | undefined;
  /** Notes a choice, and how far it has moved the node from its place in the layers. */
  readonly record: (node: number, choice: Omit<Fold, 'id'>, shift?: Point) => void;
}

/** The steps of fitting, in order: a tree's chart or the stacking of fans, then wrapping. */
export async function fitPart(job: Job, part: Part, place: PlacePart, before?: Folds): Promise<Drawing> {
  const { scene, settings, frame, folds } = job;
  const screen = screenOf(job);
  const idOf = (node: number): string => scene.nodes[part.nodes[node]]?.id;
  const earlier: Fitting['earlier'] = (node) => before?.get(idOf(node));
  const record: Fitting['record'] = (node, choice, { x, y } = { x: 0, y: 0 }) => {
    const id = idOf(node);
    const fold: Fold = { id, ...folds.get(id), ...choice };
    if (frame.flipped) y = -y;
    if (frame.transposed) [x, y] = [y, x];
    if (x || y) [fold.dx, fold.dy] = [(fold.dx ?? 0) + x, (fold.dy ?? 0) + y];
    if (id !== undefined) folds.set(id, fold);
  };
  if (screen)
    part.nodes.forEach((_, node) => {
      folds.delete(idOf(node));
      record(node, { strip: 0 });
    });
  const hasPast = !!screen && part.nodes.some((_, node) => earlier(node)?.strip !== undefined);
  const fitting: Fitting = { job, screen, hasPast, earlier, record };
  const isTree = settings.algorithm === 'tree';
  // What is first or last, a stack that was asked for and a mind map would not be that any more.
  if (!screen || part.nesting || part.graph.nodeWishes.some((wishes) => wishes?.layer || arrangesChildren(wishes)))
    return isTree ? fitTree(fitting, part, place) : place(part);

  const { flat, levels, drawing } = isTree
    ? wrap(fitting, screen, part, await fitTree(fitting, part, place))
    : await stackFans(fitting, screen, withFanTrunks(scene, part), place);
  flat.y.forEach((y, node) =>
    record(node, { strip: countBelow(levels, y) }, { x: drawing.x[node] - flat.x[node], y: drawing.y[node] - y }),
  );
  return drawing;
}
