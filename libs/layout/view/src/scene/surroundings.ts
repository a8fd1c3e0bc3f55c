import type { Signal } from '@angular/core';
import type { LayoutDirection } from 'ngx-autolayout';
import type { NodeEntry, Part } from '../graph/entries';
import type { Templates } from '../templates';
import type { ViewTexts } from '../texts';
import type { EdgeShape } from './edge-shapes';

/** What the elements of a drawing need from the view around them. */
export interface Surroundings {
  readonly templates: Signal<Templates>;
  readonly texts: Signal<ViewTexts>;
  readonly direction: Signal<LayoutDirection | undefined>;
  readonly edgeShape: Signal<EdgeShape>;
  readonly arrowheads: Signal<boolean>;
  readonly activeEdges: Signal<ReadonlySet<string>>;
  readonly focusNodes: Signal<boolean>;
  readonly dragNodes: Signal<boolean>;
  /** Also of one that is on its way out. */
  nodeEntry(id: string): NodeEntry | undefined;
  /** Whether its node or edge is on its way out. */
  isLeaving(part: Pick<Part, 'kind' | 'id'>): boolean;
  isPinned(id: string): boolean;
  describe(id: string): string;
  toggle(id: string): void;
  unpin(id: string): void;
  press(event: PointerEvent, id: string): void;
}
