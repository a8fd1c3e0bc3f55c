import type { EdgeLayoutOptions, NodeLayoutOptions } from 'ngx-autolayout';
import { makeGroup, withCaption, withEndLabel, withShape, withWishes } from '../model/items';
import type { Graph, GraphNode } from '../model/work';
import { edgesOf, graphOf } from './chains';

// All of this data is made up.

/** Adds `layoutOptions` to nodes by their id, and to edges named as `source > target`. */
function wished(
  { nodes, edges }: Graph,
  onNodes: Record<string, NodeLayoutOptions>,
  onEdges: Record<string, EdgeLayoutOptions> = {},
): Graph {
  return {
    nodes: nodes.map((node) => withWishes(node, onNodes[node.id] ?? {})),
    edges: edges.map((edge) => withWishes(edge, onEdges[`${edge.sourceId} > ${edge.targetId}`] ?? {})),
  };
}

/** Questions become diamonds, and the nodes in `ends` small circles with their text as a caption. */
function shaped({ nodes, edges }: Graph, ends: Record<string, number>): Graph {
  const shape = (node: GraphNode): GraphNode => {
    if (node.id.endsWith('?')) return withShape({ ...node, data: { label: node.id, hue: 3 } }, 'diamond');
    if (!ends[node.id]) return node;
    return withCaption(
      withShape({ ...node, width: 36, height: 36, data: { label: '', hue: ends[node.id] } }, 'ellipse'),
      node.id,
    );
  };
  return { nodes: nodes.map(shape), edges };
}

const plain = (): undefined => undefined;

export function shapes(): Graph {
  const edges = edgesOf(
    'Bread wanted > Mix the dough > Let it rest > Risen?',
    'Risen? > Bake: yes',
    'Risen? > Yeast alive?: no',
    'Yeast alive? > Let it rest: yes',
    'Yeast alive? > Flatbread: no',
    'Bake > Sounds hollow?',
    'Sounds hollow? > Loaf: yes',
    'Sounds hollow? > Bake: no',
  );
  return shaped(graphOf(edges, plain), { 'Bread wanted': 6, Loaf: 1, Flatbread: 4 });
}

export function lanes(): Graph {
  const members = {
    Author: ['Idea', 'Write', 'Revise'],
    Editor: ['Read', 'Good?', 'Proofread'],
    Printer: ['Typeset', 'Print', 'Book'],
  };
  const edges = edgesOf(
    'Idea > Write > Read > Good?',
    'Good? > Typeset: yes',
    'Good? > Revise: no',
    'Revise > Read',
    'Typeset > Proofread > Print > Book',
  );
  const { nodes } = shaped(graphOf(edges, plain), { Idea: 6, Book: 4 });
  return {
    nodes: Object.entries(members).flatMap(([id, own], index) => [
      withWishes(makeGroup(id, id, [1, 2, 5][index]), { lane: true }),
      ...nodes.filter((node) => own.includes(node.id)).map((node) => ({ ...node, parentId: id })),
    ]),
    edges,
  };
}

/** Each coloured node has a wish, and each labelled edge says what its own is. */
export function constraints(): Graph {
  const edges = edgesOf(
    'Commit > Build > Unit tests > Package',
    'Build > Browser tests: weight 10',
    'Browser tests > Package > Release',
    'Settings (first) > Package',
    'Commit > Report (last)',
    'Build > Audit: minLength 2',
    'Unit tests > Coverage (same layer)',
    'Release > Commit: no constraint',
  );
  return wished(
    graphOf(edges, (id) => (id.endsWith(')') ? 5 : undefined)),
    {
      'Settings (first)': { layer: 'first' },
      'Report (last)': { layer: 'last' },
      'Coverage (same layer)': { sameLayerAs: 'Unit tests' },
    },
    {
      'Build > Browser tests': { weight: 10 },
      'Build > Audit': { minLength: 2 },
      'Release > Commit': { constraint: false },
    },
  );
}

export function endLabels(): Graph {
  const edges = edgesOf(
    'Library > Book: holds',
    'Library > Member: serves',
    'Book > Copy',
    'Copy > Loan',
    'Member > Loan: takes out',
    'Writer > Book: writes',
  );
  const ends = [
    ['1', '*'],
    ['1', '*'],
    ['1', '1..*'],
    ['1', '0..1'],
    ['1', '0..5'],
    ['1..*', '*'],
  ];
  const labelled = edges.map((edge, index) =>
    withEndLabel(withEndLabel(edge, 'sourceLabel', ends[index][0]), 'targetLabel', ends[index][1]),
  );
  return graphOf(labelled, () => 2);
}

function branching(root: string, branches: Record<string, string[]>): Graph {
  const names = Object.keys(branches);
  const edges = edgesOf(
    ...names.flatMap((name) => [`${root} > ${name}`, ...branches[name].map((chain) => `${name} > ${chain}`)]),
  );
  return graphOf(
    edges,
    (id) => names.findIndex((name) => [name, ...branches[name].join(' > ').split(' > ')].includes(id)) + 1,
  );
}

export function mindMap(): Graph {
  const graph = branching('A garden', {
    Vegetables: ['Beans', 'Carrots', 'Squash > Pumpkin'],
    Fruit: ['Apples', 'Currants'],
    Flowers: ['Tulips', 'Asters'],
    Tools: ['Spade', 'Rake', 'Shears'],
    Water: ['Rain barrel', 'Pond'],
    Visitors: ['Bees', 'Birds', 'Hedgehogs'],
  });
  const nodes = graph.nodes.map((node, index) => (index ? node : withShape(node, 'ellipse')));
  return wished({ ...graph, nodes }, { 'A garden': { children: 'both-sides' } });
}

export function stacks(): Graph {
  const graph = branching('Theatre', {
    Secretary: [],
    Stage: ['Light', 'Sound', 'Props', 'Costumes', 'Scenery', 'Make-up'],
    House: ['Box office', 'Ushers', 'Bar'],
    Company: ['Actors', 'Musicians'],
  });
  return wished(graph, { Secretary: { assistant: true }, Stage: { children: 'stack' }, House: { children: 'stack' } });
}

export function longFlow(): Graph {
  const steps =
    'Sow Water Weed Harvest Thresh Winnow Dry Store Clean Grind Sift Weigh Mix Knead Prove Shape Bake Cool Slice Serve';
  return graphOf(edgesOf(steps.replaceAll(' ', ' > '), 'Sift > Grind: too coarse'), (id) => ({ Sow: 6, Serve: 4 })[id]);
}

export function fans(): Graph {
  const workers = ['Thumbnails', 'Subtitles', 'Sound', 'Preview', 'Full size'];
  const edges = edgesOf(
    ...workers.map((worker) => `Upload > ${worker} > Publish`),
    ...['Mail', 'Feed', 'Archive'].map((each) => `Publish > ${each}`),
  );
  return graphOf(edges, (id) => (workers.includes(id) ? 2 : undefined));
}
