import { boxOf, distanceBetween, pointOnSide } from '../geometry/rect';
import { endOf, endsOfEdge, SOURCE, sourceEnd, TARGET } from '../model/ends';
import { NONE } from '../model/graph';
import type { Point } from '../model/input';
import { attachmentsOf } from './attachments';
import type { ObstacleMap } from './obstacle-map';
import { cutsSolid } from './soundness';

/** Whether the two ends of a self-loop are one point: at one port, or on a node without size. */
export function endsMeet({ scene: { graph }, drawing }: ObstacleMap, edge: number): boolean {
  const box = boxOf(drawing, graph.endNode[sourceEnd(edge)]);
  const [from, to] = endsOfEdge(edge).map(
    (end) => graph.endSide[end] !== NONE && pointOnSide(box, graph.endSide[end], graph.endShare[end]),
  );
  return from && to ? distanceBetween(from, to) < 1 : Math.min(box.width, box.height) < 1;
}

/** Such a loop goes out, once around a small square, and back. */
export function lasso(map: ObstacleMap, edge: number, parallel: number): Point[] {
  const end = endOf(edge, map.scene.graph.endSide[sourceEnd(edge)] === NONE ? TARGET : SOURCE);
  const shapes = attachmentsOf(map, end, 1, parallel).flatMap(({ point, stub }) =>
    [2 * map.clearance + 5 * parallel, map.clearance, map.clearance / 3].flatMap((size) =>
      [1, -1].map((hand) => {
        const [outX, outY] = [Math.round(stub.x - point.x) * size, Math.round(stub.y - point.y) * size];
        const at = (out: number, aside: number): Point => ({
          x: point.x + out * outX - hand * aside * outY,
          y: point.y + out * outY + hand * aside * outX,
        });
        return [at(0, 0), at(0.4, 0), at(0.4, 0.6), at(1, 0.6), at(1, 0), at(0, 0)];
      }),
    ),
  );
  return shapes.find((shape) => !cutsSolid(map, shape)) ?? shapes[0];
}
