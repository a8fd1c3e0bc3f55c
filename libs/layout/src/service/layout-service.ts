import { Injectable, NgZone, type OnDestroy, PendingTasks, inject } from '@angular/core';
import {
  type GraphLayout,
  type LayoutEdge,
  type LayoutInput,
  type LayoutNode,
  type LayoutOptions,
  type LayoutResult,
  type Layouter,
  type Point,
  ɵcancellable,
  ɵoptionsOf,
} from 'ngx-autolayout/core';
import { warnIfOverruled } from './overruled';
import { LAYOUT_SETUP, type LayoutSetup, applyHere } from './setup';
import { type LayoutMethods, hold } from './sources';

/**
 * Lays out graphs with the nearest provided engine; with no set-up, ELK. A call runs outside Angular's zone, and
 * the application is not stable until it ends, so server rendering waits for it.
 */
@Injectable({ providedIn: 'root' })
export class LayoutService implements Pick<Layouter, keyof Layouter>, OnDestroy {
  private readonly zone = inject(NgZone);
  private readonly pendingTasks = inject(PendingTasks);
  private readonly setup = applyHere(inject(LAYOUT_SETUP));
  private release: (() => void) | undefined = hold(this.setup.source);

  /** Lays out from nothing. */
  layout<N, E>(
    nodes: readonly LayoutNode<N>[],
    edges: readonly LayoutEdge<E>[],
    options?: LayoutOptions | null,
  ): Promise<GraphLayout<N, E>> {
    return this.run('layout', options, [nodes, edges, options]);
  }

  /** `layout`, with its arguments in one object. */
  calculateLayout<N, E>(input: LayoutInput<N, E>): Promise<GraphLayout<N, E>> {
    return this.layout(input?.nodes, input?.edges, ɵoptionsOf(input));
  }

  /** Lays out from nothing, and gives each node's top-left corner by id. */
  async calculateLayoutMap(input: LayoutInput): Promise<Map<string, Point>> {
    return new Map((await this.calculateLayout(input)).nodes.map(({ id, x, y }) => [id, { x, y }]));
  }

  /** Pins the nodes in `existingPositions` for this call, and places the rest. */
  recalculateLayout<N, E>(
    nodes: readonly LayoutNode<N>[],
    edges: readonly LayoutEdge<E>[],
    existingPositions: ReadonlyMap<string, Point>,
    options?: LayoutOptions | null,
  ): Promise<GraphLayout<N, E>> {
    return this.run('recalculateLayout', options, [nodes, edges, existingPositions, options]);
  }

  /** Places new nodes. The old ones stay exactly, and a group grows only to hold new members. */
  addNodesToLayout<N, E>(
    previous: GraphLayout<N> | LayoutResult,
    newNodes: readonly LayoutNode<N>[],
    allEdges: readonly LayoutEdge<E>[],
    options?: LayoutOptions | null,
  ): Promise<GraphLayout<N, E>> {
    return this.run('addNodesToLayout', options, [previous, newNodes, allEdges, options]);
  }

  /** Drops nodes, with their members and edges. `preservePositions` (default: `true`) set to `false` closes the gaps. */
  removeNodesFromLayout<N, E>(
    previous: GraphLayout<N> | LayoutResult,
    nodeIds: readonly string[],
    allEdges: readonly LayoutEdge<E>[],
    options?: LayoutOptions | null,
    preservePositions?: boolean,
  ): Promise<GraphLayout<N, E>> {
    return this.run('removeNodesFromLayout', options, [previous, nodeIds, allEdges, options, preservePositions]);
  }

  /** Applies any edit at once. Nodes may shift to make room, but keep their order and move little. */
  updateLayout<N, E>(
    previous: GraphLayout | LayoutResult,
    nodes: readonly LayoutNode<N>[],
    edges: readonly LayoutEdge<E>[],
    options?: LayoutOptions | null,
  ): Promise<GraphLayout<N, E>> {
    return this.run('updateLayout', options, [previous, nodes, edges, options]);
  }

  /** Routes the edges, and moves nothing. */
  routeEdges<N, E>(
    placedNodes: readonly (LayoutNode<N> & Point)[],
    edges: readonly LayoutEdge<E>[],
    options?: LayoutOptions | null,
  ): Promise<GraphLayout<N, E>> {
    return this.run('routeEdges', options, [placedNodes, edges, options]);
  }

  /** Lets go of the engine, which is disposed once no service and no unfinished call uses it. */
  ngOnDestroy(): void {
    this.release?.();
    this.release = undefined;
  }

  private async run<Result extends GraphLayout, Name extends keyof Layouter>(
    method: Name,
    options: LayoutOptions | null | undefined,
    args: Parameters<Layouter[Name]>,
  ): Promise<Result> {
    if (!this.release) throw new Error('This LayoutService has been destroyed, with the injector that provided it.');
    const release = hold(this.setup.source);
    const endTask = this.pendingTasks.add();
    try {
      const result = await this.zone.runOutsideAngular(() => call<Result>(this.setup, method, options, args));
      if (typeof ngDevMode === 'undefined' || ngDevMode) warnIfOverruled(this.setup.source, result.engine);
      return result;
    } finally {
      release();
      endTask();
    }
  }
}

function call<Result>(
  { source, defaults }: LayoutSetup,
  method: keyof Layouter,
  options: LayoutOptions | null | undefined,
  args: readonly unknown[],
): Promise<Result> {
  const apply = (to: LayoutMethods, values: readonly unknown[]): Promise<Result> =>
    Reflect.apply(to[method], to, values);
  if ('open' in source) return apply(source.open(defaults), args);
  if (source.ready) return apply(source.ready.open(defaults), args);

  // While the engine loads, the caller may edit its lists or cancel, and the time limit runs.
  const copies = args.map((value) => (Array.isArray(value) ? value.slice() : value));
  return ɵcancellable(options, defaults, async ({ checkpoint }) => {
    const loaded = await source.load();
    checkpoint();
    return apply(loaded.open(defaults), copies);
  });
}
