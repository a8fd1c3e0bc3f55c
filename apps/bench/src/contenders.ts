import type { LayoutEngine, LayoutInput, LayoutOptions, PlacedNode } from 'ngx-autolayout/core';
import type { Drawing } from 'ngx-autolayout/testing';

export type Draw = (graph: LayoutInput) => Promise<Drawing>;

/** One way to draw a graph. Loading is lazy, so that a process holds only the code that it measures. */
export interface Contender {
  load(): Promise<Draw>;
  /** Set on this library's contenders: those that it should not lose to. */
  rivals?: readonly string[];
  /** The peer that an adapter calls. If the peer runs out of time, the adapter is not tried. */
  wraps?: string;
}

async function library(engine: LayoutEngine, options?: LayoutOptions): Promise<Draw> {
  const layouter = new (await import('ngx-autolayout/core')).Layouter(engine, options);
  return (graph) => layouter.calculateLayout(graph);
}

const native = async (): Promise<LayoutEngine> => new (await import('ngx-autolayout/native')).NativeLayoutEngine();

const adapter = (peer: string, engine: () => Promise<LayoutEngine>): Contender => ({
  load: async () => library(await engine()),
  rivals: [peer],
  wraps: peer,
});

export const CONTENDERS: Record<string, Contender> = {
  '/native': { load: async () => library(await native()), rivals: ['ELK', 'd3-hierarchy'] },
  '/native, polylines': {
    load: async () => library(await native(), { edgeRouting: 'polyline' }),
    rivals: ['dot', 'dagre', 'MSAGL'],
  },
  '/elk': adapter('ELK', async () => new (await import('ngx-autolayout/elk')).ElkLayoutEngine()),
  '/dagre': adapter('dagre', async () => new (await import('ngx-autolayout/dagre')).DagreLayoutEngine()),
  '/d3': adapter('d3-hierarchy', async () => new (await import('ngx-autolayout/d3')).D3HierarchyLayoutEngine()),
  routeEdges: {
    async load() {
      const layouter = new (await import('ngx-autolayout/core')).Layouter(await native());
      return ({ nodes, edges, options }) => layouter.routeEdges(nodes as PlacedNode[], edges, options);
    },
    rivals: ['libavoid'],
  },
  ELK: { load: async () => (await import('./peers/elk')).drawWithElk },
  dagre: { load: async () => (await import('./peers/dagre')).drawWithDagre },
  dot: { load: async () => (await import('./peers/dot')).drawWithDot },
  MSAGL: { load: async () => (await import('./peers/msagl')).drawWithMsagl },
  'd3-hierarchy': { load: async () => (await import('./peers/d3')).drawWithD3 },
  libavoid: { load: async () => (await import('./peers/libavoid')).routeWithLibavoid },
};

/** Those that can do what the graph asks for, each peer before its adapter. */
export function contendersFor({ nodes, edges, options }: LayoutInput): string[] {
  const algorithm = options?.algorithm ?? 'layered';
  if (nodes.length && nodes.every((node) => 'x' in node && 'y' in node)) return ['routeEdges', 'libavoid'];
  const plain = ['/native', 'ELK', '/elk'];
  if (algorithm === 'tree') return [...plain, 'd3-hierarchy', '/d3'];
  const hasPorts = edges.some((edge) => (edge.sourcePort ?? edge.targetPort) != null);
  return algorithm !== 'layered' || hasPorts
    ? plain
    : [...plain, '/native, polylines', 'dot', 'MSAGL', 'dagre', '/dagre'];
}
