import type {
  ActionState,
  Edge,
  FlowConfig,
  ModelAdapter,
  Node,
  NgDiagramModelService,
  NgDiagramService,
} from 'ng-diagram';
import type { Rect, Size } from 'ngx-autolayout';
import { whenTransactionEnds } from './transactions';

/** The model at one moment. */
export interface Snapshot {
  readonly nodes: ReadonlyMap<string, Node>;
  readonly edges: ReadonlyMap<string, Edge>;
}

export type Patch<Item> = Partial<Item> & { id: string };

/** `kept` is there if the write has joined a transaction of the app's. It tells in the end whether the model took it. */
export interface Written {
  readonly kept?: Promise<boolean>;
}

export function snapshotOf(nodes: Iterable<Node>, edges: Iterable<Edge>): Snapshot {
  return {
    nodes: new Map(Array.from(nodes, (node) => [node.id, node])),
    edges: new Map(Array.from(edges, (edge) => [edge.id, edge])),
  };
}

export function without(snapshot: Snapshot, nodeIds: ReadonlySet<string>): Snapshot {
  if (!nodeIds.size) return snapshot;
  return { nodes: new Map([...snapshot.nodes].filter(([id]) => !nodeIds.has(id))), edges: snapshot.edges };
}

/** Reads and writes one model. ng-diagram's own signals can lag behind it. */
export class Canvas {
  private readonly model: ModelAdapter;
  /** ng-diagram goes on reporting the last model's gesture until this one has its first. */
  private readonly inheritedState: Readonly<ActionState>;
  private last?: { nodes: Node[]; edges: Edge[]; snapshot: Snapshot };

  constructor(
    private readonly diagram: NgDiagramService,
    private readonly models: NgDiagramModelService,
    private readonly life: AbortSignal,
  ) {
    this.model = models.getModel();
    this.inheritedState = diagram.actionState();
  }

  /** The same object for as long as no node or edge changes. */
  read(): Snapshot {
    const nodes = this.model.getNodes();
    const edges = this.model.getEdges();
    if (!this.last || !sameItems(this.last.nodes, nodes) || !sameItems(this.last.edges, edges)) {
      this.last = { nodes: nodes.slice(), edges: edges.slice(), snapshot: snapshotOf(nodes, edges) };
    }
    return this.last.snapshot;
  }

  /** Throws if a middleware cancels it. */
  async write(nodes: Patch<Node>[], edges: Patch<Edge>[]): Promise<Written> {
    if (this.models.getModel() !== this.model || nodes.length + edges.length === 0) return {};
    const before = this.read();
    const isTaken = (): boolean => {
      const now = this.read();
      return allReplaced(nodes, before.nodes, now.nodes) && allReplaced(edges, before.edges, now.edges);
    };
    const { commandsCount } = await this.diagram.transaction(async () => {
      await Promise.all([this.models.updateNodes(nodes), this.models.updateEdges(edges)]);
    });
    if (!commandsCount) return { kept: whenTransactionEnds(this.diagram, this.life).then(isTaken) };
    if (isTaken()) return {};
    throw new Error('ngxAutoLayout: a middleware of ng-diagram cancelled the change. Is the canvas read-only?');
  }

  /** Whether the user is dragging, resizing or rotating. */
  inGesture(): boolean {
    const state = this.diagram.actionState();
    return state !== this.inheritedState && Boolean(state.dragging?.movementStarted || state.resize || state.rotation);
  }

  /** The part of the canvas that is on the screen, unless its size is unknown. */
  view(): Rect | undefined {
    const { x, y, width, height, scale } = this.model.getMetadata().viewport;
    return width && height ? { x: -x / scale, y: -y / scale, width: width / scale, height: height / scale } : undefined;
  }

  leastSize(group: Node): Size {
    return (this.diagram.config() as FlowConfig).resize?.getMinNodeSize(group) ?? { width: 0, height: 0 };
  }
}

function sameItems<Item>(a: readonly Item[], b: readonly Item[]): boolean {
  return a.length === b.length && a.every((item, i) => item === b[i]);
}

/** Whether the patches that change anything have been applied. A middleware may have altered them, as to snap to a grid. */
function allReplaced<Item>(
  patches: readonly Patch<Item>[],
  before: ReadonlyMap<string, Item>,
  now: ReadonlyMap<string, Item>,
): boolean {
  return patches.every((patch) => {
    const item = now.get(patch.id);
    return !item || item !== before.get(patch.id) || JSON.stringify(patch) === JSON.stringify(fieldsOf(item, patch));
  });
}

function fieldsOf<Item>(item: Item, patch: Patch<Item>): object {
  return Object.fromEntries(Object.keys(patch).map((key) => [key, item[key as keyof Item]]));
}
