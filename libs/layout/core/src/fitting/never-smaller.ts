import { componentsOf } from '../graph/components';
import { liftEnds } from '../graph/lift-ends';
import { reversedEdges } from '../layered/cycles/break-cycles';
import { hasLayerWishes } from '../layered/ranking/layer-constraints';
import { boundsOf, type Drawing } from '../model/drawing';
import { FRAMES } from '../model/frame';
import { graphWith } from '../model/graph';
import type { Job } from '../model/job';
import { syncPortShares } from '../model/scene';
import { screenOf } from './screen';
import { isFolded } from './unfold';

/**
 * Each part and each group is fitted by itself, and what suits them all may not suit the whole. So where there are
 * several, the drawing without `aspectRatio` is made too, and stands if it is larger on the screen.
 */
export async function neverSmaller(job: Job, place: (job: Job) => Promise<Drawing>): Promise<Drawing> {
  const { scene, options, folds } = job;
  const screen = screenOf({ ...job, frame: FRAMES.DOWN });
  if (!screen) return place(job);
  const closesGroups = mayCloseGroups(job);
  let fitted = await place({ ...job, closesGroups });
  if (closesGroups && !isFolded(folds)) fitted = await place(job);
  const isOnePart = !isFolded(folds) || componentsOf(scene.nodes.length, scene.graph.endNode).count === 1;
  if (!scene.groups.length && isOnePart) return fitted;

  const shares = [...scene.ports.share];
  const plain = await place({ ...job, options: { ...options, aspectRatio: undefined }, folds: new Map() });
  if (screen.heightFor(boundsOf(plain)) < screen.heightFor(boundsOf(fitted))) {
    folds.forEach((fold) => Object.assign(fold, { columns: 0, strip: 0, dx: 0, dy: 0 }));
    return plain;
  }
  // Placement moves the ports of groups.
  Object.assign(scene.ports.share, shares);
  syncPortShares(scene);
  return fitted;
}

/**
 * Groups that share layers cannot be wrapped or stacked. They can if each takes one place in the layers around it, which
 * is allowed where it turns no further edge against the flow.
 */
export function mayCloseGroups({ scene, settings, options }: Job): boolean {
  const { graph, groups } = scene;
  if (!options.aspectRatio || settings.algorithm !== 'layered' || !groups.length) return false;
  if (hasLayerWishes(graph)) return false;
  const reversed = reversedEdges(graph);
  return reversedEdges(graphWith(graph, { endNode: liftEnds(scene) })).every(
    (isReversed, edge) => isReversed <= reversed[edge],
  );
}
