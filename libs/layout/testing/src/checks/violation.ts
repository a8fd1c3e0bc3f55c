/** The guarantee that each kind of violation breaks. */
const GUARANTEES = {
  missing: 1,
  'not-finite': 1,
  'data-lost': 1,
  'out-of-bounds': 1,
  'input-changed': 1,
  'not-repeatable': 2,
  'pin-moved': 3,
  resized: 3,
  'outside-group': 3,
  overlap: 4,
  'too-close': 4,
  'port-misplaced': 5,
  detached: 5,
  'hidden-edge': 5,
  'through-node': 6,
  slanted: 6,
  'label-astray': 7,
  'label-overlap': 7,
  'label-struck': 7,
  'id-sensitive': 8,
  'no-warning': 9,
  'option-unmet': 10,
} as const;

/** What is wrong. Later releases may add kinds. */
export type LayoutViolationKind = keyof typeof GUARANTEES;

/** One place where a layout breaks a guarantee. */
export interface LayoutViolation {
  /** The guarantee's number, from 1 to 10. */
  guarantee: number;
  kind: LayoutViolationKind;
  message: string;
  /** The nodes and edges concerned. */
  ids: string[];
}

export type Report = (kind: LayoutViolationKind, ids: string[], problem: string) => void;

/** Positions may be off by this much, which no one can see. Pins and sizes must be exact. */
export const TOLERANCE = 0.5;

/** What floating-point arithmetic may lose. */
export const ROUNDING = 0.01;

export function violation(kind: LayoutViolationKind, ids: string[], problem: string): LayoutViolation {
  const subject = ids.map((id) => JSON.stringify(id)).join(' and ');
  return { guarantee: GUARANTEES[kind], kind, message: subject ? `${subject}: ${problem}` : problem, ids };
}
