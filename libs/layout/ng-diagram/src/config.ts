import type { Edge, Node } from 'ng-diagram';
import type { EdgeLayoutOptions, LayoutOptions, NodeLayoutOptions } from 'ngx-autolayout';

/** What `AutoLayout` takes. */
export interface AutoLayoutConfig {
  /**
   * `'auto'` lays out at the start and after each edit. `'manual'` moves nodes only in `arrange` and `place`.
   * Edges are routed in both. Default: `'auto'`.
   */
  mode?: 'auto' | 'manual';
  /** Other options lay out afresh in `'auto'` mode, and reroute in `'manual'` mode. Default: those of `provideLayout`. */
  options?: Omit<LayoutOptions, 'signal'>;
  /** The length of the animation in milliseconds. There is none for users who prefer reduced motion. Default: 300. */
  duration?: number;
  /** Sets `data.pinned` on nodes that the user moves. Default: `false`. */
  pinOnDrag?: boolean;
  /**
   * Puts an edge's only label, if its `positionOnEdge` is 0.5, beside the line, where the layout left room.
   * `false` leaves all labels on the line. Default: `true`.
   */
  placeLabels?: boolean;
  /** Sorts the nodes, lowest first, for trees and `preserveOrder`. It may read signals. Default: the model's order. */
  order?: (node: Node) => number;
  /** A node's `layoutOptions`, such as its shape or layer. It may read signals. */
  nodeLayoutOptions?: (node: Node) => NodeLayoutOptions | null | undefined;
  /** An edge's `layoutOptions`, such as its weight. It may read signals. */
  edgeLayoutOptions?: (edge: Edge) => EdgeLayoutOptions | null | undefined;
}

/** The app's functions, which say more of a node or an edge. */
export type Readers = Pick<AutoLayoutConfig, 'order' | 'nodeLayoutOptions' | 'edgeLayoutOptions'>;

/** The config with its defaults filled in. */
export type Settings = Required<Omit<AutoLayoutConfig, keyof Readers>> & Readers;

export function settingsOf(config: AutoLayoutConfig | '' | null | undefined): Settings {
  const { mode, options, duration, pinOnDrag, placeLabels, order, nodeLayoutOptions, edgeLayoutOptions } = config || {};
  const readers = { order, nodeLayoutOptions, edgeLayoutOptions };
  if (mode != null && mode !== 'auto' && mode !== 'manual') {
    throw new Error(`ngxAutoLayout: mode must be 'auto' or 'manual', not ${JSON.stringify(mode)}.`);
  }
  if (duration != null && !(Number.isFinite(duration) && duration >= 0)) {
    throw new Error(`ngxAutoLayout: duration must be a number of milliseconds, 0 or more, not ${duration}.`);
  }
  for (const [name, reader] of Object.entries(readers)) {
    if (reader != null && typeof reader !== 'function') throw new Error(`ngxAutoLayout: ${name} must be a function.`);
  }
  return {
    mode: mode ?? 'auto',
    options: options ?? {},
    duration: duration ?? 300,
    pinOnDrag: pinOnDrag ?? false,
    placeLabels: placeLabels ?? true,
    ...readers,
  };
}

/** Equal for settings that ask for the same routes. */
export function routingKey({ options, placeLabels }: Settings): string {
  return JSON.stringify([arrangementKey({ options }), options.edgeRouting, placeLabels]);
}

/** Equal for settings that ask for the same arrangement. */
export function arrangementKey({ options }: Pick<Settings, 'options'>): string {
  const { anchorId, edgeRouting, timeoutMs, ...rest } = options;
  const given = Object.entries(rest).filter(([, value]) => value != null);
  return JSON.stringify(given.sort(([a], [b]) => (a < b ? -1 : 1)));
}
