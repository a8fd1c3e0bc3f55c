import type { Point } from 'ngx-autolayout';
import { flatten, piecesOf, splitPiece } from '../geometry/bezier';
import { STUB } from '../geometry/elbows';
import { nearestOn, segmentsOf } from '../geometry/path';
import { distance, heading, plus, turn } from '../geometry/plane';
import type { Routing } from '../model/diagram';
import { bendHandles, orthogonalShift } from './bends';

// Both functions take the points of a line, ends included, and return its new bends.

const leastAt = (values: readonly number[]): number => values.indexOf(Math.min(...values));

/** Adds a bend as near as can be to a point. A polyline or a curve keeps its course; an orthogonal line takes a step. */
export function withBend(points: readonly Point[], routing: Routing, near: Point): Point[] {
  if (routing === 'bezier') {
    const pieces = piecesOf(points);
    const index = leastAt(pieces.map((piece) => nearestOn(flatten(piece), near).gap));
    const samples = flatten(pieces[index]).map((sample) => distance(sample, near));
    const share = (leastAt(samples.slice(1, -1)) + 1) / (samples.length - 1);
    return [...points.slice(0, index * 3), ...splitPiece(pieces[index], share), ...points.slice(index * 3 + 4)].slice(
      1,
      -1,
    );
  }
  const segments = segmentsOf(points);
  const index = leastAt(segments.map((segment) => nearestOn(segment, near).gap));
  const { point } = nearestOn(segments[index], near);
  if (routing === 'polyline') return [...points.slice(1, index + 1), point, ...points.slice(index + 1, -1)];
  return orthogonalShift(points, index, point)(plus(point, turn(heading(...segments[index]), 90), STUB));
}

/** Removes the bend within reach of a point, if there is one. */
export function withoutBend(
  points: readonly Point[],
  routing: Routing,
  near: Point,
  reach: number,
): Point[] | undefined {
  if (routing !== 'orthogonal') {
    const handles = bendHandles(points, routing);
    return handles.find(({ kind, point }) => kind === 'bend' && distance(point, near) <= reach)?.remove?.();
  }
  const corner = points.findIndex((point, at) => at > 0 && at < points.length - 1 && distance(point, near) <= reach);
  if (corner < 0) return undefined;
  // A corner goes when a segment beside it comes in line with the next but one. With no such way, the line is routed.
  const ways = [
    [corner - 2, corner],
    [corner - 1, corner + 1],
  ].flatMap(([one, other]) =>
    one < 0 || other > points.length - 2
      ? []
      : [orthogonalShift(points, one)(points[other]), orthogonalShift(points, other)(points[one + 1])],
  );
  const simplest = ways[leastAt(ways.map((bends) => bends.length))];
  return simplest && simplest.length < points.length - 2 ? simplest : [];
}
