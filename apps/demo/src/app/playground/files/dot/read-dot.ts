import type { LayoutAlgorithm } from 'ngx-autolayout';
import type { Options } from '../../model/work';
import type { Loaded } from '../../playground-store';
import { RANK_DIRECTIONS } from '../directions';
import { present } from '../json/json-fields';
import { LeftOut } from '../left-out';
import type { Limits } from '../limits';
import { readEdges } from './dot-edges';
import { type Attributes, type DotGraph, type DotValue, isTrue, numberOf, stylesOf } from './dot-graph';
import { POINTS_PER_INCH, readNode } from './dot-nodes';
import { allSubgraphs, readClusters, readRanks } from './dot-subgraphs';
import { parseDot } from './parse-dot';

const ALGORITHMS = new Map<string, LayoutAlgorithm>([
  ['dot', 'layered'],
  ['neato', 'stress'],
  ['fdp', 'force'],
  ['sfdp', 'force'],
  ['twopi', 'radial'],
]);
const ROUTINGS = new Map<string, Options['edgeRouting']>([
  ['ortho', 'orthogonal'],
  ['polyline', 'polyline'],
  ['line', 'straight'],
  ['false', 'straight'],
]);

/** Reads one graph in Graphviz's DOT, and notes what of it has no counterpart here. */
export function readDot(text: string, limits: Limits): Loaded {
  const dot = parseDot(text, limits);
  const { root } = dot;
  const items = [...root.nodes, ...dot.edges];
  checkTextLength(items, limits);
  const leftOut = new LeftOut();
  noteLeftOut(dot, items, leftOut);

  const options = readOptions(root.attributes, leftOut);
  const context = { graphName: root.name ?? '', direction: options.direction ?? 'DOWN', leftOut };
  const read = Array.from(root.nodes, (node) => readNode(node, context));
  const leaves = read.map(({ node }) => node);
  const clusters = readClusters(root, leaves);
  readRanks(root, leaves, leftOut);
  const edges = readEdges(dot, read, clusters, context);
  return { graph: { nodes: [...clusters.map(({ group }) => group), ...leaves], edges }, options, ...leftOut.notes() };
}

function readOptions(attributes: Attributes, leftOut: LeftOut): Options {
  const choose = <Value>(name: keyof Attributes, values: ReadonlyMap<string, Value>): Value | undefined => {
    const text = attributes[name]?.text.toLowerCase();
    if (text && !values.has(text)) leftOut.add('Values that mean nothing here', `${name}=${text}`);
    return values.get(text ?? '');
  };
  const pixels = (value: DotValue | undefined): number | undefined => {
    const inches = numberOf(value);
    return inches && Math.round(inches * POINTS_PER_INCH);
  };
  return present({
    algorithm: choose('layout', ALGORITHMS),
    direction: choose('rankdir', RANK_DIRECTIONS),
    edgeRouting: choose('splines', ROUTINGS),
    nodeSpacing: pixels(attributes.nodesep),
    layerSpacing: pixels(attributes.ranksep),
    mergeEdges: isTrue(attributes.concentrate) || undefined,
  });
}

/** A default label is written once, and repeated for every node or edge. */
function checkTextLength(items: readonly { attributes: Attributes }[], limits: Limits): void {
  let length = 0;
  for (const { attributes } of items) for (const { text } of Object.values(attributes)) length += text.length;
  if (length > limits.bytes)
    throw new Error(`Its labels add up to more than the limit of ${limits.bytes / 2 ** 20} MB.`);
}

function noteLeftOut(dot: DotGraph, items: readonly { attributes: Attributes }[], leftOut: LeftOut): void {
  for (const name of dot.otherAttributes) leftOut.add('Attributes left out', name);
  if (dot.root.attributes.label?.text) leftOut.add('Attributes left out', "the graph's own label");
  const subgraphs = allSubgraphs(dot.root);
  if (subgraphs.slice(1).some(({ attributes }) => attributes.rankdir))
    leftOut.add('Attributes left out', "a subgraph's rankdir");
  for (const item of [...items, ...subgraphs]) {
    const drawn = 'tail' in item ? /^(invis|solid|dashed|dotted)/ : /^(invis|solid)/;
    for (const style of stylesOf(item.attributes)) if (!drawn.test(style)) leftOut.add('Styles left out', style);
    const arrowhead = item.attributes.arrowhead?.text ?? '';
    if (!['', 'none', 'normal'].includes(arrowhead)) leftOut.add('Styles left out', `arrowhead=${arrowhead}`);
  }
}
