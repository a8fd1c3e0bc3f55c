import { indexBoxes } from '../geometry/box-tree';
import { gapBetween, overhang } from '../geometry/shapes';
import type { Scene } from './scene';
import { ROUNDING, TOLERANCE } from './violation';

/** Pins are exact, leaves keep their size, and members lie inside their group. */
export function checkNodes({ input, layout, indexOf, isGroup, warned, report }: Scene): void {
  for (const [node, { id, fixedX, fixedY, width, height, parentId }] of input.nodes.entries()) {
    const box = layout.nodes[node];
    if ((fixedX ?? box.x) !== box.x || (fixedY ?? box.y) !== box.y) {
      report('pin-moved', [id], `is at ${box.x}, ${box.y} but pinned to ${fixedX ?? 'any'}, ${fixedY ?? 'any'}`);
    }
    const resized = isGroup(node)
      ? box.width < width - ROUNDING || box.height < height - ROUNDING
      : box.width !== width || box.height !== height;
    if (resized) report('resized', [id], `is ${box.width} by ${box.height} but was given as ${width} by ${height}`);
    if (parentId == null || warned('outside-group', id)) continue;
    if (overhang(layout.nodes[indexOf.get(parentId)!], box) > TOLERANCE) {
      report('outside-group', [id, parentId], 'the member sticks out of its group');
    }
  }
}

/** No two nodes overlap, and siblings keep half of the smaller spacing between them. Lanes may touch. */
export function checkSpacing({ layout, groupsAround, isLane, warned, report }: Scene): void {
  const { nodes, options } = layout;
  const leastGap = Math.min(options.nodeSpacing, options.layerSpacing) / 2;
  const search = indexBoxes(nodes);
  const excused = (lineage: number[]): boolean => lineage.some((node) => warned('pins-overlap', nodes[node].id));
  for (const [node, box] of nodes.entries()) {
    const lineage = [node, ...groupsAround(node)];
    const compare = (other: number): void => {
      if (other <= node) return;
      const otherLineage = [other, ...groupsAround(other)];
      if (lineage.includes(other) || otherLineage.includes(node)) return;
      if (excused(lineage) && excused(otherLineage)) return;
      const gap = gapBetween(box, nodes[other]);
      const ids = [box.id, nodes[other].id];
      if (gap < -ROUNDING) report('overlap', ids, `overlap by ${-gap}`);
      else if (lineage[1] === otherLineage[1] && !(isLane(node) && isLane(other)))
        report('too-close', ids, `are ${gap} apart, less than ${leastGap}`);
    };
    search((candidate) => gapBetween(box, candidate) < leastGap - ROUNDING, compare);
  }
}
