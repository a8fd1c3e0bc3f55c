import type { EdgeLayoutOptions, NodeLayoutOptions, PortSide } from '../model/input';
import { SIDE_NAMES } from '../model/scene';
import { A_SIZE, isRecord, isSize, oneOf } from './problems';
import { choice, DIRECTION, FLAG, NODE_ID, SIZE, type Rule } from './rules';

// A wish is declared here and in its public type, and nowhere else: validation, change detection, results and the
// worker all go by these tables, or take `layoutOptions` whole.

/** Each layer that an edge spans costs a dummy node. */
const LONGEST_SPAN = 1000;

const isBox = (value: unknown): value is Record<string, unknown> =>
  isRecord(value) && isSize(value['width']) && isSize(value['height']);
const BOX: Rule = [`{ width, height }, each ${A_SIZE}`, isBox];

export const NODE_RULES: Record<keyof NodeLayoutOptions, Rule> = {
  shape: choice(['rectangle', 'ellipse', 'diamond']),
  label: [
    `${BOX[0]}, and perhaps a side, ${oneOf(SIDE_NAMES)}`,
    (value) => isBox(value) && SIDE_NAMES.includes((value['side'] ?? 'top') as PortSide),
  ],
  layer: choice(['first', 'last']),
  sameLayerAs: NODE_ID,
  lane: FLAG,
  direction: DIRECTION,
  children: choice(['row', 'stack', 'both-sides']),
  assistant: FLAG,
};

export const EDGE_RULES: Record<keyof EdgeLayoutOptions, Rule> = {
  weight: SIZE,
  minLength: [
    `a whole number from 0 to ${LONGEST_SPAN}`,
    (value) => isSize(value) && Number.isInteger(value) && value <= LONGEST_SPAN,
  ],
  constraint: FLAG,
  sourceLabel: BOX,
  targetLabel: BOX,
};
