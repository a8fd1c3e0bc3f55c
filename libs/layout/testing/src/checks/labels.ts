import type { Point, PortSide, Rect, Size } from 'ngx-autolayout/core';
import { indexBoxes } from '../geometry/box-tree';
import { gapBetween, overhang, reaches, segmentsOf } from '../geometry/shapes';
import type { Scene } from './scene';
import { TOLERANCE } from './violation';

/** The farthest that a label may be from its edge or its node, and from its end. */
const MOST_DISTANCE = 20;
const MOST_DISTANCE_FROM_END = 30;

/** A label, with the node or edge that it belongs to. */
interface Label extends Rect {
  readonly id: string;
  /** In the middle of an edge, where routes may cross it. */
  readonly isMiddle: boolean;
}

/** Each label lies by what it belongs to, and covers no leaf or other label. Only those in the middle of edges may be crossed. */
export function checkLabels(scene: Scene): void {
  const { layout, leaves, searchLeaves, warned, report } = scene;
  const keepsOff = ['orthogonal', 'polyline'].includes(layout.options.edgeRouting);
  const labels = placedLabels(scene).filter(
    ({ id, isMiddle, width, height }) => (keepsOff || !isMiddle) && width && height && !warned('label-overlap', id),
  );
  const searchLabels = indexBoxes(labels);
  for (const [i, label] of labels.entries()) {
    const covers = (box: Rect): boolean => gapBetween(label, box) < -TOLERANCE;
    searchLeaves(covers, (leaf) => report('label-overlap', [label.id, leaves[leaf].id], 'the label covers the node'));
    searchLabels(covers, (other) => {
      if (other > i) report('label-overlap', [label.id, labels[other].id], 'their labels overlap');
    });
  }
  if (!keepsOff || labels.every(({ isMiddle }) => isMiddle)) return;
  for (const { id, points } of layout.edges) {
    for (const segment of segmentsOf(points)) {
      searchLabels(
        (box) => reaches(segment, box, -TOLERANCE),
        (i) => labels[i].isMiddle || report('label-struck', [id, labels[i].id], 'the edge runs through the label'),
      );
    }
  }
}

/** The labels that are where they belong. Reports the others. */
function placedLabels(scene: Scene): Label[] {
  const { input, layout, report } = scene;
  const labels: Label[] = [];
  const take = (
    id: string,
    name: string,
    size: Size | null | undefined,
    box: Rect | undefined,
    isPlaced: (box: Rect) => boolean,
  ): void => {
    if (!size) return;
    if (box?.width !== size.width || box.height !== size.height)
      report('label-astray', [id], `its ${name} is missing or resized`);
    else if (!isPlaced(box)) report('label-astray', [id], `its ${name} is not where it belongs`);
    else labels.push({ ...box, id, isMiddle: name === 'label' });
  };
  for (const [node, { id, layoutOptions }] of input.nodes.entries()) {
    take(id, 'labelBox', layoutOptions?.label, layout.nodes[node].labelBox, (box) => isByNode(scene, node, box));
  }
  for (const [i, { id, label: size, layoutOptions }] of input.edges.entries()) {
    const { points, label, sourceLabelBox, targetLabelBox } = layout.edges[i];
    const isBy = (end?: Point) => (box: Rect) => !end || overhang(box, end) <= MOST_DISTANCE_FROM_END;
    const isBeside = (box: Rect): boolean => segmentsOf(points).some((segment) => reaches(segment, box, MOST_DISTANCE));
    if (layout.options.edgeRouting !== 'none') take(id, 'label', size, label, isBeside);
    take(id, 'sourceLabelBox', layoutOptions?.sourceLabel, sourceLabelBox, isBy(points[0]));
    take(id, 'targetLabelBox', layoutOptions?.targetLabel, targetLabelBox, isBy(points.at(-1)));
  }
  return labels;
}

/** A title lies in its group. A caption lies next to its leaf, on the side asked for, and in the leaf's group. */
function isByNode({ input, layout, isGroup, groupsAround, warned }: Scene, node: number, label: Rect): boolean {
  const box = layout.nodes[node];
  const home = isGroup(node) ? box : layout.nodes[groupsAround(node)[0]];
  if (home && overhang(home, label) > TOLERANCE && !warned('label-overlap', box.id)) return false;
  if (isGroup(node)) return true;
  const gaps: Record<PortSide, number> = {
    top: box.y - label.y - label.height,
    right: label.x - box.x - box.width,
    bottom: label.y - box.y - box.height,
    left: box.x - label.x - label.width,
  };
  const side = input.nodes[node].layoutOptions?.label?.side;
  return (
    gapBetween(box, label) <= MOST_DISTANCE && (!side || gaps[side] >= -TOLERANCE || warned('option-conflict', box.id))
  );
}
