import { RANK_DIRECTIONS } from '../directions';
import type { LeftOut } from '../left-out';
import { Fields, isObject, present, textOf } from './json-fields';

const GRAPH_FIELDS = ['rankdir', 'nodesep', 'ranksep'];
/** What dagre writes into a graph that it has laid out. */
const RESULT_FIELDS = ['width', 'height'];

/** As `graphlib.json.write` saves a dagre graph: a node is `{ v, value, parent }` and an edge `{ v, w, value }`. */
export function isGraphlib(file: Fields): boolean {
  const [first] = file.list('nodes')?.items ?? [];
  return isObject(first) && 'v' in first && !('id' in first);
}

/** The same graph as node-link JSON. */
export function fromGraphlib(file: Fields, leftOut: LeftOut): object {
  const nodes = file.objects('nodes').map((node) => {
    const value = valueOf(node);
    return {
      id: node.text('v'),
      parent: node.text('parent'),
      label: value.text('label'),
      width: value.get('width'),
      height: value.get('height'),
    };
  });
  const edges = file.objects('edges').map((edge) => {
    if (edge.text('v') === undefined || edge.text('w') === undefined)
      throw new Error(`${edge.path} needs a "v" and a "w".`);
    const value = valueOf(edge);
    const wishes = present({ weight: value.number('weight'), minLength: value.number('minlen') });
    const room =
      value.number('width') && value.number('height')
        ? { width: value.get('width'), height: value.get('height') }
        : undefined;
    return {
      source: edge.text('v'),
      target: edge.text('w'),
      label: room,
      data: present({ label: value.text('label') }),
      layoutOptions: Object.keys(wishes).length ? wishes : undefined,
    };
  });

  const graph = valueOf(file);
  for (const name of graph.names())
    if (![...GRAPH_FIELDS, ...RESULT_FIELDS].includes(name)) leftOut.add('Options left out', name);
  const rankdir = graph.text('rankdir');
  const direction = RANK_DIRECTIONS.get(rankdir?.trim().toLowerCase() ?? '');
  if (rankdir && !direction) leftOut.add('Values that mean nothing here', `rankdir=${rankdir}`);
  const options = present({
    direction,
    nodeSpacing: graph.number('nodesep'),
    layerSpacing: graph.number('ranksep'),
  });
  return { nodes, edges, options, directed: file.object('options').get('directed') };
}

/** A value may be anything; a text is taken for a label. */
function valueOf(item: Fields): Fields {
  const label = textOf(item.get('value'));
  return label === undefined ? item.object('value') : new Fields({ label }, item.path);
}
