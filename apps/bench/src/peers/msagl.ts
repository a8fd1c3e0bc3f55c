import {
  CurveFactory,
  Edge,
  GeomEdge,
  GeomGraph,
  GeomLabel,
  GeomNode,
  Graph,
  interpolateICurve,
  Label,
  LayerDirectionEnum,
  layoutGeomGraph,
  Node,
  Point,
  Size,
  SugiyamaLayoutSettings,
} from '@msagl/core';
import type { LayoutInput } from 'ngx-autolayout/core';
import type { Drawing } from 'ngx-autolayout/testing';
import { RANK_DIRECTIONS, numbering, settingsOf } from './shared';

/** How far, in pixels, the polyline that is measured may stray from MSAGL's spline. */
const TOLERANCE = 2;

/** MSAGL's y axis points up. */
export async function drawWithMsagl(input: LayoutInput): Promise<Drawing> {
  const { direction, nodeSpacing, layerSpacing } = settingsOf(input);
  const numberOf = numbering(input.nodes);
  const groups = new Set(input.nodes.map(({ parentId }) => parentId));
  const root = new GeomGraph(new Graph());
  const shapes = input.nodes.map(({ id, width, height }, i) => {
    if (groups.has(id)) return new GeomGraph(new Graph(`${i}`));
    const leaf = new GeomNode(new Node(`${i}`));
    leaf.boundaryCurve = CurveFactory.createRectangle(width, height, new Point(0, 0));
    return leaf;
  });
  input.nodes.forEach(({ parentId }, i) =>
    (parentId == null ? root : (shapes[numberOf(parentId)] as GeomGraph)).graph.addNode(shapes[i].node),
  );
  const routes = input.edges.map(({ sourceId, targetId, label }) => {
    const edge = new Edge(shapes[numberOf(sourceId)].node, shapes[numberOf(targetId)].node);
    if (label) new GeomLabel((edge.label = new Label(edge)), new Size(label.width, label.height));
    return new GeomEdge(edge);
  });
  const settings = (root.layoutSettings = new SugiyamaLayoutSettings());
  settings.layerDirection = LayerDirectionEnum[RANK_DIRECTIONS[direction] as keyof typeof LayerDirectionEnum];
  settings.commonSettings.NodeSeparation = nodeSpacing;
  settings.LayerSeparation = layerSpacing;
  for (const shape of shapes) if (shape instanceof GeomGraph) shape.layoutSettings = settings;

  layoutGeomGraph(root);
  return {
    nodes: input.nodes.map(({ id }, i) => {
      const { left, top, width, height } = shapes[i].boundingBox;
      return { id, x: left, y: -top, width, height };
    }),
    edges: input.edges.map(({ sourceId, targetId }, i) => ({
      sourceId,
      targetId,
      points: interpolateICurve(routes[i].curve, TOLERANCE).map(({ x, y }) => ({ x, y: -y })),
    })),
  };
}
