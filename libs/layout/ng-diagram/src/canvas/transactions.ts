import type { NgDiagramService } from 'ng-diagram';
import { nextFrame } from './measured';

interface Internals {
  flowCore?: { transactionManager?: { isActive?(): boolean } };
}

/** While one is open, any write joins it, whoever makes it. ng-diagram has no public way to ask. */
export function isTransactionOpen(diagram: NgDiagramService): boolean {
  return Boolean((diagram as unknown as Internals).flowCore?.transactionManager?.isActive?.());
}

/** Waits until the open transaction has been rolled back, or committed and applied. */
export async function whenTransactionEnds(diagram: NgDiagramService, signal: AbortSignal): Promise<void> {
  while (!signal.aborted && isTransactionOpen(diagram)) await nextFrame();
  await nextFrame();
}
