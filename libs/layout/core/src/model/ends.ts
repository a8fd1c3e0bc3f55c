// Edge `e` has two ends: `2 * e` at its source and `2 * e + 1` at its target.

/** The roles of an end. */
export const SOURCE = 0;
export const TARGET = 1;

export const sourceEnd = (edge: number): number => 2 * edge;
export const targetEnd = (edge: number): number => 2 * edge + 1;
export const endOf = (edge: number, role: number): number => 2 * edge + role;
export const endsOfEdge = (edge: number): number[] => [sourceEnd(edge), targetEnd(edge)];
export const edgeOf = (end: number): number => end >> 1;
export const otherEnd = (end: number): number => end ^ 1;
export const roleOf = (end: number): number => end & 1;
export const isTarget = (end: number): boolean => roleOf(end) === TARGET;

/** The end of an edge that comes first along the flow, and the other one. `reversed` is by edge. */
export const upperEnd = (reversed: Uint8Array, edge: number): number => endOf(edge, reversed[edge] ? TARGET : SOURCE);
export const lowerEnd = (reversed: Uint8Array, edge: number): number => otherEnd(upperEnd(reversed, edge));
