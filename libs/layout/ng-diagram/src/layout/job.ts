import type { Edge, Node } from 'ng-diagram';
import type { Patch, Snapshot } from '../canvas/canvas';
import type { Rerouter } from '../routes/rerouter';
import type { Route } from '../routes/route-keeper';
import type { Arranger, CanvasLayout } from './arranger';
import { nodePatches, placedNodes } from './node-patches';

/** A layout to run. One that was asked for has a promise to settle. */
export interface Job {
  readonly kind: 'all' | 'update' | 'some' | 'place';
  readonly ids?: readonly string[];
  /** It was asked for while a transaction of the app's was open, which may be waiting for it. */
  readonly inTransaction?: boolean;
  readonly resolve?: () => void;
  readonly reject?: (error: unknown) => void;
}

export function compute(job: Job, arranger: Arranger, previous: CanvasLayout | undefined): Promise<CanvasLayout> {
  switch (job.kind) {
    case 'all':
      return arranger.all();
    case 'update':
      return previous ? arranger.update(previous) : arranger.all();
    case 'some':
      return arranger.some(job.ids!);
    case 'place':
      return arranger.place(job.ids!);
  }
}

/** The changes that bring a job's layout, which was computed from `before`, into the model as it is `now`. */
export function changesFor(
  job: Job,
  layout: CanvasLayout,
  [before, now]: readonly [Snapshot, Snapshot],
  rerouter: Rerouter,
): [Patch<Node>[], Patch<Edge>[]] {
  const placed = placedNodes(layout);
  // A layout of a part leaves alone the edges between nodes that it has not moved.
  const isWanted = ({ edge, ends }: Route): boolean =>
    !job.ids || rerouter.isStale(edge.id) || ends.some((node) => node !== before.nodes.get(node.id));
  const routes = rerouter.routesOf(layout, placed).filter(isWanted);
  return [nodePatches(placed, before, now), rerouter.patchesFor(routes, now)];
}
