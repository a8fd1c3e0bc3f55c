import type { LayoutEdge, LayoutNode, Point, Size } from '../model/input';
import type { PlacedNode, RoutedEdge } from '../model/output';
import { isRecord } from '../validation/problems';

const PORT_FIELDS = ['id', 'side', 'position'];
const SIZE_FIELDS = ['width', 'height'];
const BOX_FIELDS = ['x', 'y', ...SIZE_FIELDS];
const NO_PORTS: never[] = [];
const NO_WISHES = {};
/** Deeper than any option goes. It ends the search in an app's value that holds itself. */
const DEEPEST = 5;

/** Whether two values are equal in `fields`, or else in all that they have. `null` and `undefined` are equal. */
export function isAlike(a: unknown, b: unknown, fields?: readonly string[], depth = 0): boolean {
  // Most fields are absent, and this much can be inlined.
  return (a ?? null) === (b ?? null) || (depth < DEEPEST && haveAlikeParts(a, b, fields, depth + 1));
}

function haveAlikeParts(a: unknown, b: unknown, fields: readonly string[] | undefined, depth: number): boolean {
  const isAlikeAt = (key: string | number): boolean => isAlike((a as never)[key], (b as never)[key], fields, depth);
  if (!Array.isArray(a)) return isRecord(a) && isRecord(b) && (fields ?? Object.keys({ ...a, ...b })).every(isAlikeAt);
  return Array.isArray(b) && a.length === b.length && a.every((_, index) => isAlikeAt(index));
}

export function isSameSize(a: Size | undefined, b: Size): boolean {
  return a?.width === b.width && a.height === b.height;
}

/** Whether a node asks for what it did before, pins aside. A canvas gives a group back with its final size. */
export function isSameNode(old: PlacedNode, node: LayoutNode): boolean {
  return (
    (isSameSize(old, node) || isSameSize(old.leastSize, node)) &&
    isAlike(old.parentId, node.parentId) &&
    isAlike(old.ports ?? NO_PORTS, node.ports ?? NO_PORTS, PORT_FIELDS) &&
    isAlike(old.layoutOptions ?? NO_WISHES, node.layoutOptions ?? NO_WISHES)
  );
}

/** The same, and it has no pin but where it is. */
export function staysPut(old: PlacedNode, node: LayoutNode): boolean {
  return (
    (old === node || isSameNode(old, node)) && (node.fixedX ?? old.x) === old.x && (node.fixedY ?? old.y) === old.y
  );
}

/** A bare result does not say which nodes its edges join. */
export function isSameEdge(old: LayoutEdge, edge: LayoutEdge): boolean {
  return (
    (old.sourceId ?? edge.sourceId) === edge.sourceId &&
    (old.targetId ?? edge.targetId) === edge.targetId &&
    (old.type ?? 'directed') === (edge.type ?? 'directed') &&
    isAlike(old.sourcePort, edge.sourcePort) &&
    isAlike(old.targetPort, edge.targetPort) &&
    isAlike(old.label, edge.label, SIZE_FIELDS) &&
    isAlike(old.layoutOptions ?? NO_WISHES, edge.layoutOptions ?? NO_WISHES)
  );
}

export function isSamePlace(a: PlacedNode, b: PlacedNode): boolean {
  return (
    a.x === b.x &&
    a.y === b.y &&
    isSameSize(a, b) &&
    !a.leastSize === !b.leastSize &&
    isAlike(a.ports, b.ports, BOX_FIELDS) &&
    isAlike(a.labelBox, b.labelBox, BOX_FIELDS)
  );
}

export function isSameRoute(a: RoutedEdge, b: RoutedEdge): boolean {
  const isInPlace = ({ x, y }: Point, at: number): boolean => x === b.points[at].x && y === b.points[at].y;
  return a.points.length === b.points.length && a.points.every(isInPlace) && haveSameLabels(a, b);
}

export function haveSameLabels(a: Omit<RoutedEdge, 'points'>, b: RoutedEdge): boolean {
  return (
    isAlike(a.label, b.label, BOX_FIELDS) &&
    isAlike(a.sourceLabelBox, b.sourceLabelBox, BOX_FIELDS) &&
    isAlike(a.targetLabelBox, b.targetLabelBox, BOX_FIELDS)
  );
}
