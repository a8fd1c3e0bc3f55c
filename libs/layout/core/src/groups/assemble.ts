import { simplified } from '../geometry/rect';
import { rotateBack, rotateSize } from '../geometry/rotate';
import { blankDrawing, copyLabels, shiftDrawing, type Drawing } from '../model/drawing';
import type { Point } from '../model/input';
import { syncPortShares, type Scene } from '../model/scene';
import { drawnOn } from './aimed-ends';
import type { Attempt, Levels } from './levels';

/** The whole drawing as it is shown: makes all coordinates absolute, from the outside inward, and joins each edge's sections. */
export function assemble(scene: Scene, { byGroup }: Levels, attempt: Attempt, broken: Uint8Array): Drawing {
  const whole = blankDrawing(scene.graph);
  const pieces = whole.routes.map((): { sequence: number; points: Point[]; isAimed?: boolean }[] => []);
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
    sections.forEach(({ edge, sequence, isAimed }, local) => {
      const points = drawing.routes[local];
      if (points) pieces[edge].push({ sequence, points, isAimed });
      else broken[edge] = 1;
      copyLabels(drawing, local, whole, edge);
    });
  }
  pieces.forEach((sections, edge) => {
    const points = sections.sort((a, b) => a.sequence - b.sequence).flatMap((section) => section.points);
    if (sections[0]?.isAimed) whole.routes[edge] = drawnOn(points, scene.graph, whole, edge);
    else if (!broken[edge]) whole.routes[edge] = simplified(points);
    if (!whole.routes[edge]) whole.labels[edge] = undefined;
  });
  attempt.portShares.forEach((share, port) => (scene.ports.share[port] = share));
  syncPortShares(scene);
  return whole;
}
