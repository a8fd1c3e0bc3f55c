import { simplified } from '../geometry/rect';
import { rotateBack, rotateSize } from '../geometry/rotate';
import { blankDrawing, copyLabels, shiftDrawing, type Drawing } from '../model/drawing';
import type { Point } from '../model/input';
import { syncPortShares, type Scene } from '../model/scene';
import type { Attempt } from './level-part';
import type { Levels } from './levels';

/** The whole drawing as it is shown: makes all coordinates absolute, from the outside inward, and joins each edge's sections. */
export function assemble(scene: Scene, { byGroup }: Levels, attempt: Attempt, broken: Uint8Array): Drawing {
  const whole = blankDrawing(scene.graph);
  const pieces = whole.routes.map((): { sequence: number; points: Point[] }[] => []);
  for (const { group, job, members, sections } of [...byGroup.values()].reverse()) {
    const rotated = attempt.drawings.get(group) as Drawing;
    const size = attempt.sizes.get(group);
    // Flipping mirrors at 0, and the group's corner must stay there.
    if (size && job.frame.flipped) shiftDrawing(rotated, 0, -rotateSize(size, job.frame).height);
    const drawing = rotateBack(rotated, job.frame);
    if (size) shiftDrawing(drawing, whole.x[group], whole.y[group]);
    members.forEach((member, node) => {
      for (const field of ['x', 'y', 'width', 'height'] as const) whole[field][member] = drawing[field][node];
      if (drawing.nodeLabels[node]) whole.nodeLabels[member] = drawing.nodeLabels[node];
    });
    sections.forEach(({ edge, sequence }, local) => {
      const points = drawing.routes[local];
      if (points) pieces[edge].push({ sequence, points });
      else broken[edge] = 1;
      copyLabels(drawing, local, whole, edge);
    });
  }
  pieces.forEach((sections, edge) => {
    if (broken[edge]) whole.labels[edge] = undefined;
    else
      whole.routes[edge] = simplified(sections.sort((a, b) => a.sequence - b.sequence).flatMap(({ points }) => points));
  });
  attempt.portShares.forEach((share, port) => (scene.ports.share[port] = share));
  syncPortShares(scene);
  return whole;
}
