import * as v from 'valibot';
import type { WorkFormat } from '../../shared/storage/stored-work';
import { counted } from '../../shared/ui/count';
import { checkHierarchy } from './hierarchy';
import { type Staff, titleOf } from './person';
import { SMALL_SAMPLE, largeSample, wideSample } from './samples';

export type ChartDirection = 'DOWN' | 'RIGHT';

/** What survives a reload. */
export interface StoredChart extends Staff {
  /** Whether the people began as one of the samples. */
  readonly madeUp: boolean;
  readonly collapsed: readonly string[];
  readonly direction: ChartDirection;
}

const PERSON = v.object({
  id: v.string(),
  managerId: v.nullable(v.string()),
  name: v.string(),
  role: v.string(),
  assistant: v.optional(v.boolean()),
  team: v.optional(v.picklist(['row', 'stack'])),
  capacity: v.optional(v.pipe(v.number(), v.minValue(0), v.maxValue(100))),
  details: v.optional(v.array(v.string())),
});
const DETAIL = v.object({
  heading: v.string(),
  mirrors: v.optional(v.union([v.picklist(['name', 'role']), v.number()])),
});

// Version 2 added the optional fields, which version 1 would drop.
const SCHEMA = v.object({
  people: v.array(PERSON),
  details: v.optional(v.array(DETAIL), []),
  madeUp: v.boolean(),
  collapsed: v.array(v.string()),
  direction: v.picklist(['DOWN', 'RIGHT']),
});

export const CHART_FORMAT: WorkFormat<StoredChart> = {
  name: 'org-chart',
  version: 2,
  read(data) {
    const result = v.safeParse(SCHEMA, data);
    if (!result.success) throw new Error(`${v.getDotPath(result.issues[0]) ?? 'data'}: ${result.issues[0].message}.`);
    checkHierarchy(result.output.people, (index) => `Person ${index + 1}`);
    return result.output;
  },
};

/** Nothing for an empty chart or an untouched sample. */
export function summarizeChart({ people }: StoredChart): string | undefined {
  const top = people.find(({ managerId }) => managerId === null);
  const isSample = [SMALL_SAMPLE, wideSample(), largeSample()].some(
    (sample) => JSON.stringify(sample) === JSON.stringify(people),
  );
  return top && !isSample ? `${counted(people.length, 'person', 'people')}, from ${titleOf(top)} down` : undefined;
}
