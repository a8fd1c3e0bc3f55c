import { BoxIndex, cellSizeFor } from '../geometry/box-index';
import { boxOf, encloses, grown, overlaps } from '../geometry/rect';
import type { Drawing } from '../model/drawing';
import { NONE } from '../model/graph';
import { warn, type Job } from '../model/job';
import { isInside, isLane } from '../model/scene';
import { leastGap } from '../model/settings';
import { bucket, range } from '../util/buckets';

/** Names the nodes that pins leave too close together, or outside their group. */
export function warnOfPins(job: Job, drawing: Drawing): void {
  const { scene } = job;
  const { nodes, parent } = scene;
  const gap = leastGap(job.settings);
  const cellSize = cellSizeFor(drawing);
  const crowded = new Set<number>();
  for (const group of [...scene.groups, nodes.length]) {
    const members = bucket(scene.members, group);
    const index = new BoxIndex(cellSize);
    members.forEach((node, slot) => index.set(slot, boxOf(drawing, node)));
    members.forEach((node, slot) => {
      const box = index.boxes[slot];
      const isTooNear = (other: number): boolean =>
        other !== slot &&
        overlaps(box, index.boxes[other], isLane(scene, node) && isLane(scene, members[other]) ? 0 : gap);
      if (index.find(grown(box, gap), isTooNear) !== NONE) crowded.add(node);
    });
  }
  const all = range(nodes.length);
  const outside = all.filter(
    (node) => parent[node] < nodes.length && !encloses(boxOf(drawing, parent[node]), boxOf(drawing, node)),
  );
  if (outside.length) {
    // A node outside its group can hit any other.
    const index = new BoxIndex(cellSize);
    for (const node of all) index.set(node, boxOf(drawing, node));
    for (const node of outside) {
      const struck = index
        .near(index.boxes[node])
        .filter((other) => other !== node && !isInside(scene, other, node) && !isInside(scene, node, other));
      for (const other of struck) crowded.add(node).add(other);
    }
  }
  const idsOf = (numbers: readonly number[]): string[] => numbers.map((node) => nodes[node].id);
  const tooClose = all.filter((node) => crowded.has(node));
  warn(
    job,
    'pins-overlap',
    `Nodes that had to stay in place overlap, or are less than ${gap} apart: {ids}.`,
    idsOf(tooClose),
  );
  warn(job, 'outside-group', 'Nodes that had to stay in place lie outside their group: {ids}.', idsOf(outside));
}
