import type { PlacedNode, PlacedPort, Point, Rect, RoutedEdge } from 'ngx-autolayout/core';

export type Fields = Record<string, unknown>;

/** The fields that a layout reads or writes: `true` for a plain value, a shape for an object or a list of them. */
export interface Shape {
  readonly [field: string]: true | Shape;
}

// Typed so that a field added to the model cannot be forgotten here.
type ShapeOf<Model> = Record<Exclude<keyof Model, 'data'>, true | Shape>;

export const POINT: ShapeOf<Point> = { x: true, y: true };
const RECT: ShapeOf<Rect> = { ...POINT, width: true, height: true };
const PORT: ShapeOf<PlacedPort> = { ...POINT, id: true, side: true, position: true };

export const NODE: ShapeOf<PlacedNode> = {
  ...RECT,
  id: true,
  fixedX: true,
  fixedY: true,
  parentId: true,
  ports: PORT,
  leastSize: true,
  layoutOptions: true,
  labelBox: true,
};

export const EDGE: ShapeOf<RoutedEdge> = {
  id: true,
  sourceId: true,
  targetId: true,
  type: true,
  sourcePort: true,
  targetPort: true,
  label: RECT,
  points: true,
  layoutOptions: true,
  sourceLabelBox: true,
  targetLabelBox: true,
};

export function isObject(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null;
}

/** A copy with the shape's fields alone. What is malformed passes unchanged, for validation to name. */
export function withOnly(shape: Shape, value: unknown): unknown {
  if (Array.isArray(value)) return value.map((item) => withOnly(shape, item));
  if (!isObject(value)) return value;
  const copy: Fields = {};
  for (const field in shape) {
    const inner = shape[field];
    const content = value[field];
    if (content !== undefined) copy[field] = inner === true ? content : withOnly(inner, content);
  }
  return copy;
}

/** Gives `result` the fields of `original` that `withOnly` left out. */
export function restoreRest(shape: Shape, original: unknown, result: unknown): void {
  if (Array.isArray(original) && Array.isArray(result)) {
    result.forEach((item, index) => restoreRest(shape, original[index], item));
  } else if (isObject(original) && isObject(result)) {
    for (const field of Object.keys(original)) {
      const inner = shape[field];
      if (!Object.hasOwn(shape, field)) defineField(result, field, original[field]);
      else if (inner !== true) restoreRest(inner, original[field], result[field]);
    }
  }
}

function defineField(target: Fields, field: string, value: unknown): void {
  // Assigning to `__proto__`, which parsed JSON can hold, would change the target's prototype.
  if (field === '__proto__') Object.defineProperty(target, field, { value, enumerable: true, writable: true });
  else target[field] = value;
}
