import type { LayoutEdge, LayoutNode, Point } from 'ngx-autolayout';
import { hasBends } from '../geometry/course';
import { type AttachedEnd, type Diagram, type End, isAttached, type Line, styleOf } from '../model/diagram';
import { layoutEdge, layoutNodes, type Measures } from './to-layout';

export interface RoutingInput {
  readonly nodes: readonly (LayoutNode & Point)[];
  readonly orthogonal: readonly LayoutEdge[];
  /** Beziers too, which are smoothed afterwards. */
  readonly polyline: readonly LayoutEdge[];
}

/** What the router needs for the lines that touch a shape and have no bends of their own. */
export function routingInput(diagram: Diagram, measures: Measures): RoutingInput {
  const routing = (line: Line) => styleOf(diagram, line).routing;
  const lines = diagram.lines.filter(
    (line) => !hasBends(line, routing(line)) && (isAttached(line.source) || isAttached(line.target)),
  );
  const nodes = layoutNodes(diagram, measures);
  const attach = ({ id }: Line, end: End): AttachedEnd => {
    if (isAttached(end)) return end;
    // The one free end becomes a speck of a node, under the line's id, which no shape has.
    nodes.push({ id, x: end.x - 0.5, y: end.y - 0.5, width: 1, height: 1 });
    return { shapeId: id };
  };
  const edge = (line: Line): LayoutEdge =>
    layoutEdge(line, attach(line, line.source), attach(line, line.target), measures);
  return {
    orthogonal: lines.filter((line) => routing(line) === 'orthogonal').map(edge),
    polyline: lines.filter((line) => routing(line) !== 'orthogonal').map(edge),
    nodes,
  };
}
