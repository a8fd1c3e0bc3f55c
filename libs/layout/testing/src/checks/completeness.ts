import type { GraphLayout, LayoutInput, Point, Rect } from 'ngx-autolayout/core';
import { labelsOf, overhang } from '../geometry/shapes';
import type { Scene } from './scene';
import { TOLERANCE, type Report } from './violation';

const isPoint = (point: Point): boolean => Number.isFinite(point?.x) && Number.isFinite(point.y);
const isRect = (box: Rect): boolean => isPoint(box) && Number.isFinite(box.width) && Number.isFinite(box.height);

/** Everything comes back once, in input order, with finite numbers. The other checks rely on this. */
export function checkComplete(input: LayoutInput, layout: GraphLayout, report: Report): void {
  for (const list of ['nodes', 'edges'] as const) {
    const given = input[list];
    const drawn = layout?.[list];
    if (drawn?.length !== given.length) {
      return report('missing', [], `expected ${given.length} ${list}, got ${drawn?.length}`);
    }
    const stray = given.findIndex(({ id }, i) => drawn[i]?.id !== id);
    if (stray >= 0) return report('missing', [given[stray].id], `is not at ${list}[${stray}]`);
    for (const [i, { id, data }] of given.entries()) {
      if (!Object.is(drawn[i].data, data)) report('data-lost', [id], 'its data is not the object that was given');
    }
  }
  if (!layout.options || !layout.warnings) report('missing', [], 'expected options and warnings');
  if (!isRect(layout.bounds)) report('not-finite', [], 'the bounds are not finite');
  for (const node of layout.nodes) {
    if (!isRect(node) || !isRect(node.labelBox ?? node) || node.ports?.some((port) => !isPoint(port))) {
      report('not-finite', [node.id], 'its box, its label or a port is not finite');
    }
  }
  for (const edge of layout.edges) {
    if (!edge.points?.every(isPoint) || !labelsOf(edge).every(isRect)) {
      report('not-finite', [edge.id], 'its route or label is not finite');
    }
  }
}

export function checkBounds({ layout, report }: Scene): void {
  const outside = (shape: Point): boolean => overhang(layout.bounds, shape) > TOLERANCE - layout.options.padding;
  const problem = 'is not inside the bounds and their padding';
  for (const node of layout.nodes) {
    if (outside(node) || outside(node.labelBox ?? node)) report('out-of-bounds', [node.id], problem);
  }
  for (const edge of layout.edges) {
    if (edge.points.length && [...edge.points, ...labelsOf(edge)].some(outside))
      report('out-of-bounds', [edge.id], problem);
  }
}

/** Asks for the warning only where it is beyond doubt: groups and pins change what an engine gets to see. */
export function checkTreeWarning({ input, layout, indexOf, report }: Scene): void {
  const { algorithm, considerEdges } = layout.options;
  if ((algorithm !== 'tree' && algorithm !== 'radial') || !considerEdges) return;
  if (input.nodes.some(({ parentId, fixedX, fixedY }) => (parentId ?? fixedX ?? fixedY) != null)) return;
  if (layout.warnings.some(({ code }) => code === 'not-a-tree')) return;

  const leader = input.nodes.map((_, node) => node);
  const leaderOf = (node: number): number => {
    for (; leader[node] !== node; node = leader[node]) leader[node] = leader[leader[node]];
    return node;
  };
  const joined = new Set<number>();
  for (const { id, sourceId, targetId, layoutOptions } of input.edges) {
    if (layoutOptions?.constraint === false) continue;
    const [a, b] = [indexOf.get(sourceId)!, indexOf.get(targetId)!];
    const pair = Math.min(a, b) * leader.length + Math.max(a, b);
    if (a === b || joined.has(pair)) continue;
    joined.add(pair);
    const [first, second] = [leaderOf(a), leaderOf(b)];
    if (first === second) return report('no-warning', [id], 'closes a cycle, but nothing warns of not-a-tree');
    leader[first] = second;
  }
}
