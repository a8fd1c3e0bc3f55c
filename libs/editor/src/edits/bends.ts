import type { Point } from 'ngx-autolayout';
import { piecesOf, splitPiece } from '../geometry/bezier';
import { isLevel, STUB } from '../geometry/elbows';
import { segmentsOf, simplify } from '../geometry/path';
import { between, distance, heading, minus, plus } from '../geometry/plane';
import type { Routing } from '../model/diagram';

/** A handle on a line. Both functions return the line's new bends. */
export interface BendHandle {
  readonly kind: 'bend' | 'segment' | 'control' | 'add';
  readonly point: Point;
  /** The joint or end that a control belongs to. */
  readonly stem?: Point;
  readonly moveTo: (point: Point) => Point[];
  readonly remove?: () => Point[];
}

/** Shorter segments have no room for a handle that splits them. */
const SPLIT_LENGTH = 80;

const spliced = (points: readonly Point[], at: number, count: number, ...added: Point[]): Point[] => [
  ...points.slice(0, at),
  ...added,
  ...points.slice(at + count),
];
const inner = (points: readonly Point[]): Point[] => points.slice(1, -1);

export function bendHandles(points: readonly Point[], routing: Routing): BendHandle[] {
  return { polyline: polylineHandles, orthogonal: orthogonalHandles, bezier: bezierHandles }[routing](points);
}

function polylineHandles(points: readonly Point[]): BendHandle[] {
  const adds = segmentsOf(points).map(([from, to], index): BendHandle => ({
    kind: 'add',
    point: between(from, to),
    moveTo: (point) => inner(spliced(points, index + 1, 0, point)),
  }));
  const bends = inner(points).map((bend, index): BendHandle => ({
    kind: 'bend',
    point: bend,
    moveTo: (point) => inner(spliced(points, index + 1, 1, point)),
    remove: () => inner(spliced(points, index + 1, 1)),
  }));
  return [...adds, ...bends];
}

/** Moves a segment of an orthogonal line sideways to a point: all of it, or the part after `splitAt`. */
export function orthogonalShift(points: readonly Point[], index: number, splitAt?: Point): (point: Point) => Point[] {
  const [from, to] = points.slice(index);
  // The ends stay where they are, so a stub is left at each.
  const stub = Math.min(STUB, distance(splitAt ?? from, to) / 3);
  const first = splitAt ?? (index === 0 ? plus(from, heading(from, to), stub) : from);
  const last = index === points.length - 2 ? plus(to, heading(to, from), stub) : to;
  return (point) => {
    const shifted = (old: Point): Point => (isLevel(from, to) ? { x: old.x, y: point.y } : { x: point.x, y: old.y });
    return inner(simplify(spliced(points, index + 1, 0, first, shifted(first), shifted(last), last)));
  };
}

function orthogonalHandles(points: readonly Point[]): BendHandle[] {
  return segmentsOf(points).flatMap(([from, to], index) => {
    const remove = (): Point[] => inner(points).filter((bend) => bend !== from && bend !== to);
    const handles: BendHandle[] = [
      { kind: 'segment', point: between(from, to), moveTo: orthogonalShift(points, index), remove },
    ];
    if (distance(from, to) < SPLIT_LENGTH) return handles;
    return [
      ...handles,
      { kind: 'add', point: between(from, to, 0.75), moveTo: orthogonalShift(points, index, between(from, to)) },
    ];
  });
}

function bezierHandles(curve: readonly Point[]): BendHandle[] {
  const moveJoint = (points: readonly Point[], joint: number, to: Point): Point[] =>
    inner(points.map((point, at) => (Math.abs(at - joint) <= 1 ? plus(point, minus(to, points[joint])) : point)));
  const adds = piecesOf(curve).map((piece, index): BendHandle => {
    const split = spliced(curve, index * 3, 4, ...splitPiece(piece));
    return { kind: 'add', point: split[index * 3 + 3], moveTo: (to) => moveJoint(split, index * 3 + 3, to) };
  });
  const others = inner(curve).map((point, index): BendHandle => {
    const [at, joint] = [index + 1, Math.round((index + 1) / 3) * 3];
    const atEnd = joint === 0 || joint === curve.length - 1;
    const remove = (): Point[] => (atEnd ? [] : inner(spliced(curve, joint - 1, 3)));
    if (at === joint) return { kind: 'bend', point, remove, moveTo: (to) => moveJoint(curve, joint, to) };
    return { kind: 'control', point, remove, stem: curve[joint], moveTo: (to) => inner(spliced(curve, at, 1, to)) };
  });
  return [...adds, ...others];
}
