// A segment has two halves, each at one vertex. A vertex has two faces, its bottom and its top, where halves meet it.

/** Which way a face looks. The upper half of a segment meets a face that looks `BELOW`. */
export const BELOW = 0;
export const ABOVE = 1;
export const FACINGS = [BELOW, ABOVE];

/** Across the flow. */
export const LEFTWARD = -1;
export const RIGHTWARD = 1;
export const WAYS = [LEFTWARD, RIGHTWARD];

export const upperHalf = (segment: number): number => 2 * segment;
export const lowerHalf = (segment: number): number => 2 * segment + 1;
export const segmentOf = (half: number): number => half >> 1;
export const otherHalf = (half: number): number => half ^ 1;

export const faceOf = (vertex: number, facing: number): number => 2 * vertex + facing;
export const vertexOfFace = (face: number): number => face >> 1;
export const otherFace = (face: number): number => face ^ 1;
/** Of a face, or of the face that a half meets. */
export const facingOf = (halfOrFace: number): number => halfOrFace & 1;

/** Numbers the left and the right side of every vertex. */
export const sideOf = (vertex: number, way: number): number => 2 * vertex + (way > 0 ? 1 : 0);
