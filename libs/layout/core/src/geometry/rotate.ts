import { forEachLabel, type Drawing } from '../model/drawing';
import { FRAMES, type Frame } from '../model/frame';
import { graphWith, isLateral, NONE, type Graph } from '../model/graph';
import type { Point, Rect, Size } from '../model/input';

/** Converts a share along a side, either way. `rotatedSide` is the side in the rotated drawing. */
export function rotateShare(frame: Frame, rotatedSide: number, share: number): number {
  return frame.flipped && isLateral(rotatedSide) ? 1 - share : share;
}

/** Converts a size, either way. */
export function rotateSize(size: Size, frame: Frame): Size {
  return frame.transposed ? { width: size.height, height: size.width } : size;
}

export function rotateGraph(graph: Graph, frame: Frame): Graph {
  if (frame === FRAMES.DOWN) return graph;
  const { width, height, labelWidth, labelHeight } = graph;
  const endSide = graph.endSide.map((side) => (side === NONE ? NONE : frame.sides[side]));
  return graphWith(graph, {
    ...(frame.transposed && { width: height, height: width, labelWidth: labelHeight, labelHeight: labelWidth }),
    nodeWishes: graph.nodeWishes.map((wishes) => {
      if (!wishes?.label) return wishes;
      return { ...wishes, label: { ...rotateSize(wishes.label, frame), side: frame.sides[wishes.label.side] ?? NONE } };
    }),
    edgeWishes: graph.edgeWishes.map(
      (wishes) =>
        wishes && {
          ...wishes,
          sourceLabel: wishes.sourceLabel && rotateSize(wishes.sourceLabel, frame),
          targetLabel: wishes.targetLabel && rotateSize(wishes.targetLabel, frame),
        },
    ),
    endSide,
    endShare: graph.endShare.map((share, end) => rotateShare(frame, endSide[end], share)),
  });
}

/** Rotates a real drawing downward. The argument is used up. */
export function rotateDrawing(drawing: Drawing, frame: Frame): Drawing {
  const upright = frame.transposed ? transpose(drawing) : drawing;
  return frame.flipped ? flip(upright) : upright;
}

/** Rotates a downward drawing back. The argument is used up. */
export function rotateBack(drawing: Drawing, frame: Frame): Drawing {
  const upright = frame.flipped ? flip(drawing) : drawing;
  return frame.transposed ? transpose(upright) : upright;
}

function flip(drawing: Drawing): Drawing {
  for (let node = 0; node < drawing.y.length; node++) drawing.y[node] = 0 - drawing.y[node] - drawing.height[node];
  for (const route of drawing.routes) if (route) for (const point of route) point.y = 0 - point.y;
  forEachLabel(drawing, (label) => (label.y = 0 - label.y - label.height));
  return drawing;
}

function transpose({ x, y, width, height, routes, labels, nodeLabels, endLabels, crossings }: Drawing): Drawing {
  const transposed = (box?: Rect): Rect | undefined =>
    box && { x: box.y, y: box.x, width: box.height, height: box.width };
  return {
    x: y,
    y: x,
    width: height,
    height: width,
    routes: routes.map((route) => route?.map((point): Point => ({ x: point.y, y: point.x }))),
    labels: labels.map(transposed),
    nodeLabels: nodeLabels.map(transposed),
    endLabels: endLabels.map(transposed),
    crossings,
  };
}
