import { hierarchy, tree as tidyTree } from 'd3-hierarchy';
import {
  ɵblankPositions as blankPositions,
  type ɵPositions as Positions,
  type ɵTreeTask as TreeTask,
} from 'ngx-autolayout/core';

/** Only x counts: the core sets the rows. */
export function placeTree(task: TreeTask): Positions {
  const { width, settings } = task;
  const centre = centresOf(task, (left, right) => (width[left] + width[right]) / 2 + settings.nodeSpacing);
  return { x: centre.map((x, node) => x - width[node] / 2), y: new Float64Array(task.nodeCount) };
}

/** The same tree wound around its root, with rings far enough out for it to fit in one circle. */
export function placeRadial(task: TreeTask): Positions {
  const { nodeCount, width, height, depth, order, settings } = task;
  const diameter = width.map((size, node) => Math.hypot(size, height[node]));
  const deepest = depth[order[nodeCount - 1]];
  const thickness = new Float64Array(deepest + 1);
  const girth = new Float64Array(deepest + 1);
  diameter.forEach((size, node) => {
    thickness[depth[node]] = Math.max(thickness[depth[node]], size);
    girth[depth[node]] += size + settings.nodeSpacing;
  });
  const radius = new Float64Array(deepest + 1);
  for (let ring = 1; ring <= deepest; ring++) {
    const clear = radius[ring - 1] + (thickness[ring - 1] + thickness[ring]) / 2 + settings.layerSpacing;
    radius[ring] = Math.max(clear, girth[ring] / (2 * Math.PI), 1);
  }
  const angleBetween = (left: number, right: number): number =>
    ((diameter[left] + diameter[right]) / 2 + settings.nodeSpacing) / radius[depth[left]];
  const angle = centresOf(task, angleBetween);

  const [first, last] = [-1, 1].map((way) =>
    order.subarray(1).reduce((a, b) => (way * angle[b] > way * angle[a] ? b : a)),
  );
  const sweep = angle[last] - angle[first] + Math.max(angleBetween(first, last), angleBetween(last, first)) || 1;
  const growth = Math.max(sweep / (2 * Math.PI), 1);
  const { x, y } = blankPositions(nodeCount);
  for (let node = 0; node < nodeCount; node++) {
    const around = (2 * Math.PI * (angle[node] - angle[first])) / sweep;
    x[node] = growth * radius[depth[node]] * Math.sin(around) - width[node] / 2;
    y[node] = -growth * radius[depth[node]] * Math.cos(around) - height[node] / 2;
  }
  return { x, y };
}

function centresOf(
  { nodeCount, root, children }: TreeTask,
  distance: (left: number, right: number) => number,
): Float64Array {
  const top = hierarchy(root, (node) => children.items.subarray(children.start[node], children.start[node + 1]));
  const centre = new Float64Array(nodeCount);
  const layout = tidyTree<number>().nodeSize([1, 1]);
  layout
    .separation((a, b) => distance(a.data, b.data))(top)
    .each(({ data, x }) => (centre[data] = x));
  return centre;
}
