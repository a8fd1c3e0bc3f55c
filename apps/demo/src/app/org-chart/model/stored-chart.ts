import * as v from 'valibot';
import type { WorkFormat } from '../../shared/storage/stored-work';
import { counted } from '../../shared/ui/count';
import { checkHierarchy } from './hierarchy';
import { type Person, titleOf } from './person';
import { SMALL_SAMPLE, largeSample } from './samples';

export type ChartDirection = 'DOWN' | 'RIGHT';

/** What survives a reload. */
export interface StoredChart {
  readonly people: readonly Person[];
  /** Whether the people began as one of the samples. */
  readonly madeUp: boolean;
  readonly collapsed: readonly string[];
  readonly direction: ChartDirection;
}

const SCHEMA = v.object({
  people: v.array(v.object({ id: v.string(), managerId: v.nullable(v.string()), name: v.string(), role: v.string() })),
  madeUp: v.boolean(),
  collapsed: v.array(v.string()),
  direction: v.picklist(['DOWN', 'RIGHT']),
});

export const CHART_FORMAT: WorkFormat<StoredChart> = {
  name: 'org-chart',
  version: 1,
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
  const isSample = [SMALL_SAMPLE, largeSample()].some((sample) => JSON.stringify(sample) === JSON.stringify(people));
  return top && !isSample ? `${counted(people.length, 'person', 'people')}, from ${titleOf(top)} down` : undefined;
}
