import type * as Calls from './calls';
import type { LayoutEngine } from '../model/engine';
import { failToLoad } from '../model/errors';
import type { LayoutEdge, LayoutInput, LayoutNode, LayoutOptions, Point } from '../model/input';
import type { GraphLayout, LayoutResult } from '../model/output';
import { optionsOf } from '../validation/read-options';
import { cancellable } from './cancellation';
import type { Call } from './start';

/** The algorithms are loaded on first use, which keeps them out of an app's initial bundle. */
let calls: typeof Calls | undefined;

/** Lays out graphs with an engine, and enforces the guarantees around it. It needs no Angular and no DOM. */
export class Layouter {
  /** `defaults` apply to every call, below the options of an earlier layout and those of the call itself. */
  constructor(
    private readonly engine: LayoutEngine,
    private readonly defaults?: LayoutOptions | null,
  ) {}

  /** Lays out a graph from nothing. */
  layout<N, E>(
    nodes: readonly LayoutNode<N>[],
    edges: readonly LayoutEdge<E>[],
    options?: LayoutOptions | null,
  ): Promise<GraphLayout<N, E>> {
    return this.run('layout', options, nodes, edges);
  }

  /** `layout`, with its arguments in one object. */
  calculateLayout<N, E>(input: LayoutInput<N, E>): Promise<GraphLayout<N, E>> {
    return this.layout(input?.nodes, input?.edges, optionsOf(input));
  }

  /** Lays out a graph from nothing, and gives only the top-left corner of each node, by id. */
  async calculateLayoutMap(input: LayoutInput): Promise<Map<string, Point>> {
    return new Map((await this.calculateLayout(input)).nodes.map(({ id, x, y }) => [id, { x, y }]));
  }

  /** Pins the nodes in `existingPositions` for this call, and places the rest around them. */
  recalculateLayout<N, E>(
    nodes: readonly LayoutNode<N>[],
    edges: readonly LayoutEdge<E>[],
    existingPositions: ReadonlyMap<string, Point>,
    options?: LayoutOptions | null,
  ): Promise<GraphLayout<N, E>> {
    return this.run('recalculate', options, nodes, edges, existingPositions);
  }

  /** Adds nodes, edges or both. Old nodes stay exactly, and a group grows only to hold new members. */
  addNodesToLayout<N, E>(
    previous: GraphLayout<N> | LayoutResult,
    newNodes: readonly LayoutNode<N>[],
    allEdges: readonly LayoutEdge<E>[],
    options?: LayoutOptions | null,
  ): Promise<GraphLayout<N, E>> {
    return this.run('addNodes', options, previous, newNodes, allEdges);
  }

  /** Drops nodes with their members and edges. The rest stays exactly, or with `preservePositions` false closes the gaps. */
  removeNodesFromLayout<N, E>(
    previous: GraphLayout<N> | LayoutResult,
    nodeIds: readonly string[],
    allEdges: readonly LayoutEdge<E>[],
    options?: LayoutOptions | null,
    preservePositions = true,
  ): Promise<GraphLayout<N, E>> {
    return this.run('removeNodes', options, previous, nodeIds, allEdges, preservePositions ?? true);
  }

  /** Takes the graph as it now is, after any edit. Nodes may shift to make room, but keep their order and move little. */
  updateLayout<N, E>(
    previous: GraphLayout | LayoutResult,
    nodes: readonly LayoutNode<N>[],
    edges: readonly LayoutEdge<E>[],
    options?: LayoutOptions | null,
  ): Promise<GraphLayout<N, E>> {
    return this.run('update', options, previous, nodes, edges);
  }

  /** Moves nothing, and routes the edges around the nodes. */
  routeEdges<N, E>(
    placedNodes: readonly (LayoutNode<N> & Point)[],
    edges: readonly LayoutEdge<E>[],
    options?: LayoutOptions | null,
  ): Promise<GraphLayout<N, E>> {
    return this.run('route', options, placedNodes, edges);
  }

  private run<N, E, Name extends keyof typeof Calls>(
    name: Name,
    options: LayoutOptions | null | undefined,
    ...args: Parameters<(typeof Calls)[Name]> extends [Call, ...infer Rest] ? Rest : never
  ): Promise<GraphLayout<N, E>> {
    const { engine, defaults } = this;
    // The caller may go on editing its lists while the call waits.
    const copies = args.map((value) => (Array.isArray(value) ? value.slice() : value));
    return cancellable(options, defaults, async (cancellation) => {
      calls ??= await import('./calls').catch(failToLoad);
      const method = calls[name] as (call: Call, ...rest: unknown[]) => Promise<GraphLayout<N, E>>;
      return method({ ...cancellation, engine, defaults, options }, ...copies);
    });
  }
}
