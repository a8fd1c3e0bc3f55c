import { graph, group, MARKED, text } from './graph.mjs';

const FLOW = 'a>b>c>e a>d>e b>f';
const TREE = 'a>b>e b>f a>c>g c>h a>d>i d>j';
const MESH = 'a>b>c>a c>d>e>f>d b>g f>h';

const panels = (values, sourceOf) => Object.fromEntries(values.map((value) => [value, sourceOf(value)]));
const labelled = (words) => ({ label: text(words), data: { words } });

/** Lays out FLOW, and hands that layout and the graph with one more node to `edit`. */
const afterAdding = (edit) => async (layouter) => {
  const { nodes, edges } = graph(`${FLOW} b>new`, { new: MARKED });
  return edit(layouter, await layouter.calculateLayout(graph(FLOW)), nodes, edges);
};

/** The figures of the pages on reading order, routing, groups, pins, engines and the architecture. */
export const PAGE_FIGURES = {
  'edge-routing': panels(['orthogonal', 'polyline', 'straight'], (edgeRouting) => graph(FLOW, {}, { edgeRouting })),
  'reading-order': {
    loops: graph('Start>Read>Check>Save>Stop Check>Read Save>Read Check>Fail'),
    groups: graph('Client Server Ask>Offer>Accept>Confirm', {
      ...group('Client', 'Ask Accept'),
      ...group('Server', 'Offer Confirm'),
    }),
  },
  architecture: {
    'one call': graph(
      'input>validation>groups>packing>fitting>engines>layered>pins>routing>labels>result engines>trees>pins validation>incremental>groups incremental>routing',
      {
        input: { ...MARKED, layoutOptions: { shape: 'ellipse' } },
        result: { ...MARKED, layoutOptions: { shape: 'ellipse' } },
        'validation>groups': { layoutOptions: { weight: 2 } },
        'validation>incremental': labelled('an edit'),
        'incremental>routing': labelled('a local one'),
      },
      { direction: 'RIGHT' },
    ),
  },
  'route-edges': {
    routeEdges: (layouter) => {
      const { nodes, edges } = graph('a>b c>b wall', {
        a: { x: 0, y: 10 },
        c: { x: 20, y: 90 },
        wall: { x: 100, y: 0, height: 76 },
        b: { x: 220, y: 10 },
      });
      return layouter.routeEdges(nodes, edges);
    },
  },
  groups: {
    'a group, ports and labels': graph('Depot Order>Check>Pack>Ship Check>Reorder', {
      ...group('Depot', 'Check Pack', undefined, {
        Check: {
          ports: [
            { id: 'yes', side: 'bottom' },
            { id: 'no', side: 'right' },
          ],
        },
      }),
      'Check>Pack': { sourcePort: 'yes', ...labelled('yes') },
      'Check>Reorder': { sourcePort: 'no', ...labelled('no') },
    }),
  },
  pins: {
    without: graph(FLOW, { a: MARKED, e: MARKED }),
    'a and e pinned': graph(FLOW, {
      a: { ...MARKED, fixedX: 0, fixedY: 0 },
      e: { ...MARKED, fixedX: 90, fixedY: 230 },
    }),
  },
  edits: {
    before: graph(FLOW),
    updateLayout: afterAdding((layouter, before, nodes, edges) => layouter.updateLayout(before, nodes, edges)),
    addNodesToLayout: afterAdding((layouter, before, nodes, edges) =>
      layouter.addNodesToLayout(before, nodes.slice(-1), edges),
    ),
  },
  'tree-algorithms': panels(['tree', 'radial'], (algorithm) => graph(TREE, {}, { algorithm })),
  'network-algorithms': panels(['layered', 'stress', 'force'], (algorithm) => graph(MESH, {}, { algorithm })),
};
