import type { Snapshot } from '../canvas/canvas';
import { type CanvasGraph, signatureOf } from '../canvas/read-graph';
import { type Settings, arrangementKey } from '../config';
import type { CanvasLayout } from './arranger';
import type { Job } from './job';

/** Remembers what was last laid out, and so knows what is due. */
export class Ledger {
  /** The nodes that have had a place. */
  placed = new Set<string>();
  private arrangement?: string;
  private signature?: string;
  private last?: { layout: CanvasLayout; routing: Settings['options']['edgeRouting'] };

  /** Forgets removed nodes. In manual mode every node has a place: the one that it was given. */
  note({ nodes }: Snapshot, { mode }: Settings): void {
    this.placed = new Set([...nodes.keys()].filter((id) => mode === 'manual' || this.placed.has(id)));
    if (mode === 'manual') this.arrangement = undefined;
  }

  due(graph: () => CanvasGraph, settings: Settings): 'all' | 'update' | undefined {
    if (settings.mode === 'manual') return undefined;
    if (this.arrangement !== arrangementKey(settings)) return 'all';
    const now = graph();
    const unchanged = this.signature === signatureOf(now) && now.nodes.every(({ id }) => this.placed.has(id));
    return unchanged ? undefined : 'update';
  }

  /** Counts a graph as laid out, also after a failure, which would only repeat. */
  settle({ kind }: Job, graph: CanvasGraph, settings: Settings, layout: CanvasLayout | undefined): void {
    if (kind === 'some') return;
    this.placed = new Set(graph.nodes.map(({ id }) => id));
    this.signature = signatureOf(graph);
    if (kind === 'all') this.arrangement = arrangementKey(settings);
    if (layout || kind === 'all') this.last = layout && { layout, routing: settings.options.edgeRouting };
  }

  /** Gives a way back to what it remembers now. */
  checkpoint(): () => void {
    const { placed, arrangement, signature, last } = this;
    return () => void Object.assign(this, { placed, arrangement, signature, last });
  }

  /** The last layout, from which an update learns what has changed, but with its nodes where they are now. */
  previous(graph: CanvasGraph, { options }: Settings): CanvasLayout | undefined {
    const standing = new Map(graph.nodes.filter(({ id }) => this.placed.has(id)).map((node) => [node.id, node]));
    if (!this.last || !standing.size) return undefined;
    const { layout, routing } = this.last;
    const nodes = layout.nodes.map((node) => {
      const { x, y } = standing.get(node.id) ?? node;
      return { ...node, x, y };
    });
    if (routing === options.edgeRouting) return { ...layout, nodes };
    // An update would inherit a routing that is no longer asked for.
    const { edgeRouting, ...inherited } = layout.options;
    const edges = layout.edges.map((edge) => ({ ...edge, points: [] }));
    return { ...layout, nodes, edges, options: inherited as CanvasLayout['options'] };
  }
}
