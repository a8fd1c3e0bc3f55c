import { readWorkflow, stepRows } from 'ngx-autolayout/workflow';
import * as v from 'valibot';
import type { WorkFormat } from '../shared/storage/stored-work';
import { counted } from '../shared/ui/count';
import { SAMPLE, type Task, nameOf } from './task';

export type Direction = 'DOWN' | 'RIGHT';

export interface SavedWorkflow {
  steps: readonly Task[];
  direction: Direction;
}

const Saved = v.object({ steps: v.unknown(), direction: v.picklist(['DOWN', 'RIGHT']) });

export const WORKFLOW_FORMAT: WorkFormat<SavedWorkflow> = {
  name: 'workflow',
  version: 1,
  read(data) {
    const { steps, direction } = v.parse(Saved, data);
    return { steps: readWorkflow<Task>(steps), direction };
  },
};

/** A line for the list of earlier work. An empty workflow and the untouched sample have none. */
export function summarizeWorkflow({ steps }: SavedWorkflow): string | undefined {
  if (!steps.length || JSON.stringify(steps) === JSON.stringify(SAMPLE)) return undefined;
  return `${counted(steps.length, 'step')}, from “${nameOf(stepRows(steps)[0][0])}”`;
}

/** Reads a JSON list of steps, or the rows of steps that `@ngneat/dag` calls its model. */
export function parseSteps(text: string, maxSteps: number): Task[] {
  let data: unknown;
  try {
    data = JSON.parse(text);
  } catch (cause) {
    throw new Error(`It is not JSON: ${(cause as Error).message}`, { cause });
  }
  if (!Array.isArray(data)) throw new Error('It must be a list of steps, each with stepId, parentIds and branchPath.');
  const steps = readWorkflow<Task>(data.flat());
  if (steps.length > maxSteps) throw new Error(`It has ${steps.length} steps, and the limit is ${maxSteps}.`);
  return steps;
}
