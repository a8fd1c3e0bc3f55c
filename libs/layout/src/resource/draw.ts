import { type GraphLayout, type LayoutInput, type LayoutOptions, type Layouter, ɵoptionsOf } from 'ngx-autolayout/core';

export interface Request<NodeData, EdgeData> {
  readonly input: LayoutInput<NodeData, EdgeData>;
  readonly layouter: Pick<Layouter, 'layout' | 'updateLayout'>;
  readonly reloads: number;
}

export interface Drawing<NodeData, EdgeData> {
  readonly request: Request<NodeData, EdgeData>;
  readonly layout: GraphLayout<NodeData, EdgeData>;
}

/** Updates the last drawing if the request is an edit of it, and otherwise lays out from nothing. */
export async function draw<N, E>(
  request: Request<N, E>,
  last: Drawing<N, E> | undefined,
  stale: AbortSignal,
): Promise<Drawing<N, E>> {
  const { layouter, input } = request;
  // AbortSignal.any would do, but jsdom and older browsers lack it.
  const either = new AbortController();
  const signals = [stale, input.options?.signal];
  const abort = (): void => either.abort(signals.find((signal) => signal?.aborted)?.reason);
  if (signals.some((signal) => signal?.aborted)) abort();
  for (const signal of signals) signal?.addEventListener('abort', abort);

  try {
    const options = { ...ɵoptionsOf(input), signal: either.signal };
    const layout =
      last && isEdit(last.request, request) && sharesNodes(last.layout, input)
        ? await layouter.updateLayout(last.layout, input.nodes, input.edges, options)
        : await layouter.layout(input.nodes, input.edges, { ...options, anchorId: undefined });
    return { request, layout };
  } finally {
    for (const signal of signals) signal?.removeEventListener('abort', abort);
  }
}

/**
 * Other options ask for another arrangement, which an update would resist. An update also inherits the options
 * that it is not given, so it could never go back to a default.
 */
function isEdit<N, E>(before: Request<N, E>, now: Request<N, E>): boolean {
  const dropsRouting = before.input.options?.edgeRouting != null && now.input.options?.edgeRouting == null;
  return (
    before.layouter === now.layouter &&
    before.reloads === now.reloads &&
    !dropsRouting &&
    arrangement(before.input.options) === arrangement(now.input.options)
  );
}

/** With no node in common there is no picture to keep. Malformed input is left for validation to name. */
function sharesNodes(layout: GraphLayout, { nodes }: LayoutInput): boolean {
  const drawn = new Set(layout.nodes.map(({ id }) => id));
  return Array.isArray(nodes) && nodes.some((node) => drawn.has(node?.id));
}

function arrangement(options: LayoutOptions | null | undefined): string {
  const { anchorId, edgeRouting, signal, timeoutMs, ...rest } = options ?? {};
  const given = Object.entries(rest).filter(([, value]) => value != null);
  return JSON.stringify(given.sort(([a], [b]) => (a < b ? -1 : 1)));
}
