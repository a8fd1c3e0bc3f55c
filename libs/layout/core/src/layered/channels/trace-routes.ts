import { EPSILON, simplified } from '../../geometry/rect';
import type { Drawing } from '../../model/drawing';
import { LEFT, RIGHT } from '../../model/graph';
import type { Point } from '../../model/input';
import { LABEL_GAP } from '../../model/settings';
import { isTurn } from '../proper-graph/proper-graph';
import type { Wiring } from './end-positions';
import type { Tracks } from './tracks';

/** Where each row begins and ends along the flow. */
export interface Bands {
  readonly top: Float64Array;
  readonly bottom: Float64Array;
}

/** Follows every walk through the channels, and writes its route and its label into `drawing`. */
export function traceRoutes({ rows, tipX }: Wiring, tracks: Tracks, { top, bottom }: Bands, drawing: Drawing): void {
  const { graph, firstLink, entry, row, tipVertex, tipEnd, labelVertex } = rows;
  const orthogonal = rows.settings.routing === 'orthogonal';
  const rimOf = (tip: number): number => (tip & 1 ? top : bottom)[row[tipVertex[tip]]];
  const onFlank = (tip: number): boolean => graph.endSide[tipEnd[tip]] === LEFT || graph.endSide[tipEnd[tip]] === RIGHT;
  const endPoint = (tip: number, x: number): Point => {
    const node = tipVertex[tip];
    const end = tipEnd[tip];
    if (!onFlank(tip)) return { x, y: drawing.y[node] + (tip & 1 ? 0 : graph.height[node]) };
    const lateral = drawing.x[node] + (graph.endSide[end] === LEFT ? 0 : graph.width[node]);
    return { x: lateral, y: drawing.y[node] + graph.endShare[end] * graph.height[node] };
  };

  for (let edge = 0; edge < graph.edgeCount; edge++) {
    if (firstLink[edge] === firstLink[edge + 1]) continue;
    let to = entry[firstLink[edge]];
    let x = tipX[to];
    const points = [endPoint(to, x)];
    const moveAcross = (toX: number, y: number): void => {
      points.push({ x, y }, { x: toX, y });
      x = toX;
    };
    if (onFlank(to)) points.push({ x, y: points[0].y });
    for (let link = firstLink[edge]; link < firstLink[edge + 1]; link++) {
      const from = entry[link];
      const channel = row[tipVertex[2 * link]];
      const depth = tracks.depth[link];
      to = entry[isTurn(rows, from ^ 1) ? ++link : link] ^ 1;
      if (depth) {
        const height = top[channel + 1] - bottom[channel];
        const belowTracks = top[channel + 1] - height / (2 * tracks.count[channel] + 2);
        const leaving = tracks.sidestep.get(from);
        const arriving = tracks.sidestep.get(to);
        if (leaving !== undefined) moveAcross(leaving, belowTracks);
        moveAcross(arriving ?? tipX[to], bottom[channel] + depth * height);
        if (arriving !== undefined) moveAcross(tipX[to], belowTracks);
      } else if (Math.abs(tipX[to] - x) >= EPSILON && !orthogonal) {
        points.push({ x, y: rimOf(from) }, { x: (x = tipX[to]), y: rimOf(to) });
      }
      if (tipVertex[to] === labelVertex[edge]) {
        const [width, height] = [graph.labelWidth[edge], graph.labelHeight[edge]];
        const at = row[labelVertex[edge]];
        drawing.labels[edge] = { x: x + LABEL_GAP, y: (top[at] + bottom[at] - height) / 2, width, height };
      }
    }
    const last = endPoint(to, x);
    if (onFlank(to)) points.push({ x, y: last.y });
    points.push(last);
    drawing.routes[edge] = orthogonal ? points : simplified(points);
  }
}
