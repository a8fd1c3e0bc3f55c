import type { Drawing } from './drawing';
import { blankPositions, type Graph } from './graph';
import type { Point, Rect } from './input';

/** A drawing with the graph's sizes and no routes. */
export function blankDrawing(graph: Graph, { x, y } = blankPositions(graph.nodeCount)): Drawing {
  return {
    x,
    y,
    width: graph.width.slice(),
    height: graph.height.slice(),
    routes: new Array<Point[] | undefined>(graph.edgeCount).fill(undefined),
    labels: new Array<Rect | undefined>(graph.edgeCount).fill(undefined),
    nodeLabels: [],
    endLabels: [],
    crossings: 0,
  };
}
