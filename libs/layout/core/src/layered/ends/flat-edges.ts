import { boxOf, pointOnSide, simplified } from '../../geometry/rect';
import type { Drawing } from '../../model/drawing';
import { edgeOf, isTarget, otherEnd, sourceEnd, targetEnd } from '../../model/ends';
import { LEFT, opposite, RIGHT } from '../../model/graph';
import { LABEL_GAP } from '../../model/settings';
import { Ordering } from '../ordering/ordering';
import { raiseTo, type Extents } from '../proper-graph/extents';
import { ABOVE, BELOW, faceOf, LEFTWARD, sideOf } from '../proper-graph/halves';
import { halfOfEnd, NODE, type ProperGraph } from '../proper-graph/proper-graph';
import { closeSide, cornerOf, type SideEnds } from './plan-side-ends';
import { ARROW_ROOM } from './spread-ends';

/** Finds the edges between neighbours in a layer, which need no U-turn, and makes room for their labels. */
export function planFlatEdges({ proper, vertices }: Ordering, extents: Extents, sides: SideEnds): void {
  const { graph, row, kind, firstSegment } = proper;
  let slotOf: Map<number, number> | undefined;
  for (let edge = 0; edge < graph.edgeCount; edge++) {
    const source = graph.endNode[sourceEnd(edge)];
    const target = graph.endNode[targetEnd(edge)];
    if (row[source] !== row[target] || firstSegment[edge + 1] - firstSegment[edge] !== 2) continue;
    slotOf ??= new Map(
      Array.from(
        vertices.filter((vertex) => kind[vertex] === NODE),
        (node, slot) => [node, slot],
      ),
    );
    const way = (slotOf.get(target) ?? NaN) - (slotOf.get(source) ?? NaN);
    const isClosed = (node: number, to: number): boolean => sides.closed[cornerOf(faceOf(node, BELOW), to)] > 0;
    if (Math.abs(way) !== 1 || isClosed(source, way) || isClosed(target, -way)) continue;
    for (const [end, to] of [
      [sourceEnd(edge), way],
      [targetEnd(edge), -way],
    ]) {
      sides.flat.set(halfOfEnd(proper, end), to);
      closeSide(sides, graph.endNode[end], to);
    }
    if (graph.labelWidth[edge] < 0) continue;
    const beyondSpacing = graph.labelWidth[edge] + 2 * ARROW_ROOM - proper.settings.nodeSpacing;
    extents.across[sideOf(source, way)] += Math.max(beyondSpacing, 0);
    raiseTo(extents.along, faceOf(source, ABOVE), graph.labelHeight[edge] + LABEL_GAP);
  }
}

export function drawFlatEdges({ graph, halfEnd }: ProperGraph, { flat }: SideEnds, drawing: Drawing): void {
  flat.forEach((way, half) => {
    const end = halfEnd[half];
    if (isTarget(end)) return;
    const edge = edgeOf(end);
    const side = way === LEFTWARD ? LEFT : RIGHT;
    const from = pointOnSide(boxOf(drawing, graph.endNode[end]), side, 0.5);
    const to = pointOnSide(boxOf(drawing, graph.endNode[otherEnd(end)]), opposite(side), 0.5);
    const middle = (from.x + to.x) / 2;
    drawing.routes[edge] = simplified([from, { x: middle, y: from.y }, { x: middle, y: to.y }, to]);
    const [width, height] = [graph.labelWidth[edge], graph.labelHeight[edge]];
    if (width >= 0) drawing.labels[edge] = { x: middle - width / 2, y: from.y - LABEL_GAP - height, width, height };
  });
}
