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
  points: POINT,
  layoutOptions: true,
  sourceLabelBox: true,
  targetLabelBox: true,
};

/** Deeper than the model goes. It ends the search in an app's value that holds itself. */
const DEEPEST = 4;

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
    if (content !== undefined) copy[field] = inner === true ? copyOf(content) : withOnly(inner, content);
  }
  return copy;
}

/** A copy that shares no object with `value`, and has the values of its getters. */
export function copyOf<Value>(value: Value, depth = 0): Value {
  if (!isObject(value) || depth > DEEPEST) return value;
  if (Array.isArray(value)) return value.map((item) => copyOf(item, depth + 1)) as Value;
  const copy = value.constructor === Object ? Object.assign({} as Fields, value) : withGetters(value);
  for (const field in copy) {
    const content = copy[field];
    if (field === 'points' && !depth && Array.isArray(content)) copy[field] = content.map(({ x, y }) => ({ x, y }));
    else if (isObject(content)) copy[field] = copyOf(content, depth + 1);
  }
  return copy as Value;
}

/** A shallow copy of an object that is all ours, such as options, with the getters of its class. */
export function withGetters(value: Fields): Fields {
  const copy = Object.assign({}, value);
  // Only `Object.prototype` has no prototype.
  for (let type = Object.getPrototypeOf(value); type && Object.getPrototypeOf(type); type = Object.getPrototypeOf(type))
    for (const [field, { get }] of Object.entries(Object.getOwnPropertyDescriptors(type)))
      if (get) copy[field] = value[field];
  return copy;
}

/** Whether `value` equals one that has crossed, in the fields of `shape` if one is given. It may say no in doubt. */
export function isSame(crossed: unknown, value: unknown, shape: Shape | true = true, depth = 0): boolean {
  if (crossed === value) return true;
  if (!isObject(crossed) || !isObject(value) || depth > DEEPEST) return false;
  if (Array.isArray(crossed)) {
    if (!Array.isArray(value) || crossed.length !== value.length) return false;
    for (let at = 0; at < value.length; at++) if (!isSame(crossed[at], value[at], shape, depth + 1)) return false;
    return true;
  }
  if (shape === POINT) return crossed['x'] === value['x'] && crossed['y'] === value['y'];
  // The getters of a class would be missed.
  if (value.constructor !== Object) return false;
  let unmatched = 0;
  for (const field in crossed) if (crossed[field] !== undefined) unmatched++;
  for (const field in value) {
    const inner = shape === true || shape[field];
    const content = value[field];
    if (!inner || content === undefined) continue;
    if (crossed[field] !== content && !isSame(crossed[field], content, inner, depth + 1)) return false;
    unmatched--;
  }
  return !unmatched;
}

/** Gives `result` the fields of `original` that `withOnly` left out. */
export function restoreRest(shape: Shape, original: unknown, result: unknown): void {
  // Points are the layout's own.
  if (shape === POINT) return;
  if (Array.isArray(original) && Array.isArray(result)) {
    result.forEach((item, index) => restoreRest(shape, original[index], item));
  } else if (isObject(original) && isObject(result)) {
    for (const field of Object.keys(original)) {
      const inner = shape[field];
      if (!Object.hasOwn(shape, field)) defineField(result, field, original[field]);
      else if (inner !== true) restoreRest(inner, original[field], result[field]);
    }
    // It may be a getter.
    if (original['data'] !== undefined) result['data'] = original['data'];
  }
}

function defineField(target: Fields, field: string, value: unknown): void {
  // Assigning to `__proto__`, which parsed JSON can hold, would change the target's prototype.
  if (field === '__proto__') Object.defineProperty(target, field, { value, enumerable: true, writable: true });
  else target[field] = value;
}
