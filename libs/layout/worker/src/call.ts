import { type LayoutOptions, ɵoptionsOf } from 'ngx-autolayout/core';
import {
  EDGE,
  type Fields,
  NODE,
  POINT,
  type Shape,
  copyOf,
  isObject,
  isSame,
  restoreRest,
  withGetters,
  withOnly,
} from './fields';
import { indexFinder } from './index-finder';
import type { Method } from './protocol';
import type { SharedLists } from './shared-lists';

type Parameter = 'nodes' | 'edges' | 'options' | 'input' | 'previous' | 'positions' | 'nodeIds' | 'flag';

const PARAMETERS: Record<Method, readonly Parameter[]> = {
  layout: ['nodes', 'edges', 'options'],
  calculateLayout: ['input'],
  calculateLayoutMap: ['input'],
  recalculateLayout: ['nodes', 'edges', 'positions', 'options'],
  addNodesToLayout: ['previous', 'nodes', 'edges', 'options'],
  removeNodesFromLayout: ['previous', 'nodeIds', 'edges', 'options', 'flag'],
  updateLayout: ['previous', 'nodes', 'edges', 'options'],
  routeEdges: ['nodes', 'edges', 'options'],
};

/** One call, split into what crosses to the worker and what stays on the page: `data`, other fields, the signal. */
export class Call {
  /** What crosses: the defaults, then the arguments. */
  readonly values: unknown[];
  /** The call's own options, as given. */
  options: LayoutOptions | undefined;

  /** The caller's items that the result is made of, in its order. */
  private nodes: Fields[] = [];
  private edges: Fields[] = [];

  constructor(
    readonly method: Method,
    args: readonly unknown[],
    defaults: LayoutOptions | null | undefined,
    private readonly shared: SharedLists,
  ) {
    this.values = [withoutSignal(defaults), ...PARAMETERS[method].map((kind, index) => this.strip(kind, args[index]))];
  }

  /** What messages call each of `values`. */
  get names(): string[] {
    return ['defaults', ...PARAMETERS[this.method]];
  }

  /** A copy of the worker's result, which is kept for the next call, with what stayed on the page. */
  complete(result: unknown): unknown {
    if (this.method === 'calculateLayoutMap') return result;
    const layout = result as Record<'nodes' | 'edges', Fields[]>;
    const completed = (shape: Shape, list: Fields[], originals: Fields[]): Fields[] => {
      const indexOf = indexFinder(originals);
      return list.map((item) => {
        const copy = copyOf(item);
        restoreRest(shape, originals[indexOf(item['id'])], copy);
        return copy;
      });
    };
    return {
      ...layout,
      nodes: completed(NODE, layout.nodes, this.nodes),
      edges: completed(EDGE, layout.edges, this.edges),
    };
  }

  private strip(kind: Parameter, value: unknown): unknown {
    if (!isObject(value)) return value;
    switch (kind) {
      case 'nodes':
        // `previous` is the first argument. Only adding puts more nodes after its own.
        this.nodes = (this.method === 'addNodesToLayout' ? this.nodes : []).concat(value);
        return this.stripList(NODE, value);
      case 'edges':
        this.edges = ([] as Fields[]).concat(value);
        return this.stripList(EDGE, value);
      case 'options':
        this.options = value;
        return withoutSignal(value);
      case 'input':
        return { ...this.stripGraph(value), options: this.strip('options', ɵoptionsOf(value)) };
      case 'previous':
        return { ...value, ...this.stripGraph(value) };
      case 'positions':
        return value instanceof Map ? new Map(Array.from(value, ([id, at]) => [id, withOnly(POINT, at)])) : value;
      case 'nodeIds':
      case 'flag':
        return value;
    }
  }

  private stripGraph(graph: Fields): Fields {
    return { nodes: this.strip('nodes', graph['nodes']), edges: this.strip('edges', graph['edges']) };
  }

  private stripList(shape: Shape, list: unknown): unknown {
    if (!Array.isArray(list)) return withOnly(shape, list);
    // An item that has crossed before needs no new copy.
    return this.shared.map(
      list,
      (shared, item) => isSame(shared, item, shape),
      (shared) => shared,
      (item) => withOnly(shape, item),
    );
  }
}

function withoutSignal(options: unknown): unknown {
  if (!isObject(options) || Array.isArray(options)) return options;
  const { signal, ...rest } = withGetters(options);
  // Anything else crosses, for validation to name.
  return isObject(signal) && typeof signal['addEventListener'] === 'function' ? rest : withGetters(options);
}
