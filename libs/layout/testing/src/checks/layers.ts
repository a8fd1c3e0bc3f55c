import type { LayoutDirection, Rect } from 'ngx-autolayout/core';
import type { Scene } from './scene';
import { TOLERANCE } from './violation';

/** The free room from `a` to `b` along the flow. It is negative unless `b` lies wholly after `a`. */
function roomBetween(a: Rect, b: Rect, direction: LayoutDirection): number {
  const [first, second] = direction === 'UP' || direction === 'LEFT' ? [b, a] : [a, b];
  return isUpright(direction) ? second.y - first.y - first.height : second.x - first.x - first.width;
}

const isUpright = (direction: LayoutDirection): boolean => direction === 'DOWN' || direction === 'UP';

/** The way that the members of a node's group flow. */
function directionAt({ input, layout, groupsAround, isLane }: Scene, node: number): LayoutDirection {
  const own = groupsAround(node).map((group) => (isLane(group) ? null : input.nodes[group].layoutOptions?.direction));
  return own.find(Boolean) ?? layout.options.direction;
}

/** Reports a wish, unless a warning names one of the nodes or edges that it is about. */
function reportUnmet({ warned, report }: Scene, ids: string[], problem: string): void {
  const isExcused = ids.some((id) => warned('option-conflict', id) || warned('option-ignored', id));
  if (!isExcused) report('option-unmet', ids, problem);
}

/** `layer` and `sameLayerAs` hold. */
export function checkLayers(scene: Scene): void {
  const { input, layout, indexOf } = scene;
  for (const [node, { id, parentId, layoutOptions }] of input.nodes.entries()) {
    const { layer, sameLayerAs } = layoutOptions ?? {};
    if (!scene.hasLayers || (layer ?? sameLayerAs) == null) continue;
    const [box, direction] = [layout.nodes[node], directionAt(scene, node)];
    const isBefore = (a: Rect, b: Rect): boolean => roomBetween(a, b, direction) > TOLERANCE;
    const peer = sameLayerAs == null ? box : layout.nodes[indexOf.get(sameLayerAs)!];
    if (isBefore(box, peer) || isBefore(peer, box)) reportUnmet(scene, [id, peer.id], 'do not share a layer');
    if (!layer) continue;
    const rival = layout.nodes.find(
      (other, i) =>
        (input.nodes[i].parentId ?? null) === (parentId ?? null) &&
        (layer === 'first' ? isBefore(other, box) : isBefore(box, other)),
    );
    if (rival) reportUnmet(scene, [id, rival.id], `the first of these is not in the ${layer} layer`);
  }
}

/** An edge with a `minLength` over 1 spans more than one gap between layers. Empty layers cannot be counted from outside. */
export function checkLengths(scene: Scene): void {
  const { input, layout, indexOf, isGroup } = scene;
  for (const { id, sourceId, targetId, layoutOptions } of scene.hasLayers ? input.edges : []) {
    if ((layoutOptions?.minLength ?? 1) < 2 || layoutOptions?.constraint === false) continue;
    const [source, target] = [indexOf.get(sourceId)!, indexOf.get(targetId)!];
    const areSiblings = scene.groupsAround(source)[0] === scene.groupsAround(target)[0];
    if (source === target || !areSiblings || isGroup(source) || isGroup(target)) continue;
    const [a, b, direction] = [layout.nodes[source], layout.nodes[target], directionAt(scene, source)];
    if (Math.max(roomBetween(a, b, direction), roomBetween(b, a, direction)) <= layout.options.layerSpacing + TOLERANCE)
      reportUnmet(scene, [id, sourceId, targetId], 'the edge is shorter than its minLength');
  }
}

/** Sibling lanes lie in listed order, touch, and are equally long. */
export function checkLanes(scene: Scene): void {
  const latest = new Map<string | null, number>();
  for (const [node, { id, parentId = null }] of scene.input.nodes.entries()) {
    if (!scene.isLane(node)) continue;
    const [lane, before] = [scene.layout.nodes[node], scene.layout.nodes[latest.get(parentId) ?? -1]];
    latest.set(parentId, node);
    if (!before) continue;
    const misses = isUpright(directionAt(scene, node))
      ? [lane.x - before.x - before.width, lane.y - before.y, lane.height - before.height]
      : [lane.y - before.y - before.height, lane.x - before.x, lane.width - before.width];
    if (misses.some((miss) => Math.abs(miss) > TOLERANCE))
      reportUnmet(scene, [id, before.id], 'the lanes are not flush');
  }
}

/** In a group with its own `direction`, some edge between members runs that way. Cycles and layers may turn the others. */
export function checkDirections(scene: Scene): void {
  const { input, layout, indexOf, isLane } = scene;
  const flows = new Map<number, boolean>();
  for (const { sourceId, targetId, type, layoutOptions } of scene.hasLayers ? input.edges : []) {
    const ends = [indexOf.get(sourceId)!, indexOf.get(targetId)!];
    const [group, other] = ends.map((node) => scene.groupsAround(node)[0]);
    const direction = input.nodes[group]?.layoutOptions?.direction;
    const isFree = type === 'bidirectional' || layoutOptions?.constraint === false || layoutOptions?.minLength === 0;
    const hasOwnLayer = ends.some((node) => {
      const { layer, sameLayerAs, lane } = input.nodes[node].layoutOptions ?? {};
      return layer || lane || sameLayerAs != null;
    });
    if (!direction || isLane(group) || group !== other || sourceId === targetId || isFree || hasOwnLayer) continue;
    const isForward = roomBetween(layout.nodes[ends[0]], layout.nodes[ends[1]], direction) >= 0;
    flows.set(group, isForward || !!flows.get(group));
  }
  for (const [group, isMet] of flows) {
    if (!isMet) reportUnmet(scene, [input.nodes[group].id], 'no edge in the group runs in its direction');
  }
}
