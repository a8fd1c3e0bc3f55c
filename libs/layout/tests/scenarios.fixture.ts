import fc from 'fast-check';
import type { GraphLayout, LayoutNode, LayoutOptions, LayoutWarning, Layouter } from 'ngx-autolayout/core';
import { checkLayout } from 'ngx-autolayout/testing';
import { type Graph, without } from './graphs.fixture';

/** What one random call is made from. `picks` decide which nodes an edit touches. */
export interface Trial {
  graph: Graph;
  options: LayoutOptions;
  picks: number[];
}
export const anyPicks = fc.array(fc.noBias(fc.nat(999)), { minLength: 3, maxLength: 3 });

const stored = <T>(value: T): T => JSON.parse(JSON.stringify(value));
const picked = ({ graph: { nodes }, picks }: Trial) => picks.map((pick) => nodes[pick % nodes.length].id);

/** Pins the leaves of `before` that are still leaves. */
function holding(before: GraphLayout, nodes: LayoutNode[]): LayoutNode[] {
  const groups = new Set([...before.nodes, ...nodes].map(({ parentId }) => parentId));
  return nodes.map((node) => {
    const old = before.nodes.find(({ id }) => id === node.id);
    return old && !groups.has(node.id) && !old.leastSize ? { ...node, fixedX: old.x, fixedY: old.y } : node;
  });
}

/** Each runs one method, and gives the input that its result must be true to. */
export const SCENARIOS: Record<string, (layouter: Layouter, trial: Trial) => Promise<[Graph, GraphLayout]>> = {
  layout: async (layouter, { graph, options }) => [graph, await layouter.layout(graph.nodes, graph.edges, options)],

  async addNodesToLayout(layouter, trial) {
    const { graph, options } = trial;
    const start = without(graph, picked(trial));
    const before = await layouter.layout(start.nodes, start.edges, options);
    const added = graph.nodes.filter((node) => !start.nodes.some(({ id }) => id === node.id));
    const after = await layouter.addNodesToLayout(stored(before), added, graph.edges);
    return [{ nodes: holding(before, [...start.nodes, ...added]), edges: graph.edges }, after];
  },

  async removeNodesFromLayout(layouter, trial) {
    const { graph, options, picks } = trial;
    const before = await layouter.layout(graph.nodes, graph.edges, options);
    const [ids, stays] = [picked(trial).slice(1), picks[0] % 2 === 0];
    const after = await layouter.removeNodesFromLayout(stored(before), ids, graph.edges, null, stays);
    const { nodes, edges } = without(graph, ids);
    // A group that has lost all its members keeps the size that it had.
    const sized = nodes.map((node) => {
      const { width, height } = before.nodes.find(({ id }) => id === node.id)!;
      return nodes.some(({ parentId }) => parentId === node.id) ||
        after.nodes.some(({ id, leastSize }) => id === node.id && leastSize)
        ? node
        : { ...node, width, height };
    });
    return [{ nodes: stays ? holding(before, sized) : sized, edges }, after];
  },

  async updateLayout(layouter, trial) {
    const { graph, options, picks } = trial;
    const [added, removed, changed] = picked(trial);
    const start = without(graph, [added]);
    const before = stored(await layouter.layout(start.nodes, start.edges, options));
    for (const node of before.nodes) if (node.id === changed && picks[0] % 3 === 0) node.x += picks[1] / 3;
    const end = without(graph, [removed]);
    end.nodes = end.nodes.map((node) =>
      node.id !== changed ? node : { ...node, width: node.width + 70, ...(picks[1] % 2 && { parentId: undefined }) },
    );
    const more: LayoutOptions[] = [
      {},
      {},
      {},
      { anchorId: changed },
      { direction: 'RIGHT' },
      { nodeSpacing: 70 },
      { edgeRouting: 'polyline' },
    ];
    return [end, await layouter.updateLayout(before, end.nodes, end.edges, more[picks[2] % more.length])];
  },

  async routeEdges(layouter, { graph, options }) {
    const before = await layouter.layout(graph.nodes, [], options);
    const after = await layouter.routeEdges(before.nodes, graph.edges, options);
    return [{ nodes: holding(before, graph.nodes), edges: graph.edges }, after];
  },
};

/** The broken guarantees. A warning is an excuse only where pins, or nodes that had to stay, can have forced it. */
export function faultsOf(method: string, graph: Graph, layout: GraphLayout, hasPins: boolean): string[] {
  const growsGroups = method === 'addNodesToLayout' && layout.nodes.some(({ leastSize }) => leastSize);
  const excuses = ['pins-overlap', 'outside-group', 'route-blocked', 'label-overlap'];
  // More labels may be asked for than there is room for around one end.
  const hasEndLabel = (id: string) =>
    graph.edges.some((edge) => edge.id === id && (edge.layoutOptions?.sourceLabel ?? edge.layoutOptions?.targetLabel));
  const isUnforced = ({ code, ids }: LayoutWarning) =>
    excuses.includes(code) && !(code === 'label-overlap' && ids.every(hasEndLabel));
  const unforced = hasPins || growsGroups ? [] : layout.warnings.filter(isUnforced);
  return [...checkLayout(graph, layout), ...unforced].map(({ message }) => message);
}
