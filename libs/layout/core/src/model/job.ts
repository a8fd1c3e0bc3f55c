import { firstFew } from './errors';
import type { Folds } from './folds';
import type { Frame } from './frame';
import { NONE, TOP } from './graph';
import type { LayoutWarning, LayoutWarningCode, ResolvedLayoutOptions } from './output';
import type { Placer } from './placer';
import { SIDE_NAMES, type Scene } from './scene';
import { TITLE_MARGIN, type Settings } from './settings';

/** One call: its checked input, and what every phase needs to work on it. */
export interface Job {
  readonly engine: Placer;
  readonly scene: Scene;
  readonly options: ResolvedLayoutOptions;
  readonly anchorId?: string;
  /** Aborts when the call is cancelled or out of time. */
  readonly signal?: AbortSignal;
  readonly frame: Frame;
  readonly settings: Settings;
  readonly warnings: LayoutWarning[];
  /** Those of the earlier layout, until placement has made its own. */
  readonly folds: Folds;
  /** No group shares the layers around it, so that each can be fitted to `aspectRatio` by itself. */
  readonly closesGroups?: boolean;
}

/** Adds a warning. `{ids}` in the message stands for the first few of `ids`; without any, such a warning is dropped. */
export function warn(
  { warnings }: Pick<Job, 'warnings'>,
  code: LayoutWarningCode,
  message: string,
  ids: string[] = [],
): void {
  if (!ids.length && message.includes('{ids}')) return;
  const text = message.replace('{ids}', () => firstFew(ids, (id) => JSON.stringify(id)));
  if (!warnings.some((other) => other.message === text)) warnings.push({ code, message: text, ids });
}

/** The padding of a group by side, in the drawing as it is shown. The top grows to hold a title. */
export function realPadding({ scene, options: { groupPadding } }: Job, group = NONE): number[] {
  const padding = SIDE_NAMES.map((side) => (typeof groupPadding === 'number' ? groupPadding : groupPadding[side]));
  const title = scene.graph.nodeWishes[group]?.label;
  if (title) padding[TOP] = Math.max(padding[TOP], title.height + 2 * TITLE_MARGIN);
  return padding;
}

/** The same in the drawing as placement sees it. */
export function rotatedPadding(job: Job, group: number): number[] {
  const padding = realPadding(job, group);
  return padding.map((_, side) => padding[job.frame.sides.indexOf(side)]);
}
