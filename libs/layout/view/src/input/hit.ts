import type { EdgeEntry, NodeEntry, VisibleGraph } from '../graph/entries';

/** The view's own buttons and messages, and what the app lays over edges. */
const NOT_THE_DRAWING =
  'ngx-layout-controls, .ngx-layout-error, .ngx-layout-toggle, .ngx-layout-pin, .ngx-layout-overlay';

/** The nearest element around a press that keeps it to itself, so that it starts no pan. */
export function heldElement({ target }: Event): Element | null {
  return (target as Element).closest('button, input, textarea, select, [contenteditable], [data-no-pan]');
}

/** What a click in the view was on. */
export function hitOf(
  event: Event,
  view: HTMLElement,
  { nodeEntries, edgeEntries }: VisibleGraph,
): NodeEntry | EdgeEntry | 'background' | undefined {
  // The path is fixed when the click starts, so it holds also if a listener has removed the element.
  const path = event.composedPath();
  const elements = path.slice(0, path.indexOf(view)).filter((target) => target instanceof Element);
  if (elements.some((element) => element.matches(NOT_THE_DRAWING))) return undefined;

  for (const element of elements) {
    const idIn = (...names: string[]): string | undefined =>
      names.map((name) => element.getAttribute(name)).find((id) => id !== null);
    const nodeId = idIn('data-node-id', 'data-body-of', 'data-caption-of');
    const edgeId = idIn('data-edge-id', 'data-label-of');
    if (nodeId !== undefined) return nodeEntries.get(nodeId);
    if (edgeId !== undefined) return edgeEntries.get(edgeId);
  }
  return 'background';
}
