import type { LayoutDirection, PortSide, Size } from 'ngx-autolayout';
import { EDGE_TEXT, NODE_TEXT, sizeOfText, sizeOfTitle } from '../../model/text';
import type { LeftOut } from '../left-out';
import { type Limits, checkCounts } from '../limits';
import { ElkOptions } from './elk-options';
import { type Fields, present, textOf } from './json-fields';

interface Port {
  id: string;
  side?: PortSide;
  position?: number;
}

/** Where edges arrive and where they leave, which is where ELK puts a port that has no side. */
const SIDES: Record<LayoutDirection, [PortSide, PortSide]> = {
  RIGHT: ['left', 'right'],
  LEFT: ['right', 'left'],
  DOWN: ['top', 'bottom'],
  UP: ['bottom', 'top'],
};

export function isElk(file: Fields): boolean {
  return file.get('children') !== undefined && file.get('nodes') === undefined;
}

/** An ELK graph as node-link JSON. Its positions are not read. */
export function fromElk(root: Fields, limits: Limits, leftOut: LeftOut): object {
  const rootOptions = new ElkOptions(root);
  const options = rootOptions.ofGraph();
  rootOptions.noteUnread(leftOut);

  const elements = root.objects('children').map((element) => ({ element, parent: undefined as string | undefined }));
  for (const { element } of elements) {
    for (const child of element.objects('children')) elements.push({ element: child, parent: idOf(element) });
  }
  const nodes = elements.map(({ element, parent }) => ({ ...readNode(element, leftOut), parent }));
  const byId = new Map(nodes.map((node) => [node.id, node]));
  const ports = new Map(nodes.flatMap(({ id, ports = [] }) => ports.map((port) => [port.id, { id, port }])));
  const [entry, exit] = SIDES[options.direction!];

  /** An end names a node or a port, or in the older form both. */
  const endOf = (edge: Fields, id: string, portId: string | undefined, side: PortSide): { id: string; port?: Port } => {
    const end =
      portId === undefined
        ? byId.has(id)
          ? { id }
          : ports.get(id)
        : { id, port: byId.get(id)?.ports?.find((port) => port.id === portId) };
    if (!end) throw new Error(`${edge.path} names "${id}", which is no node or port of the graph.`);
    if ('port' in end && end.port) end.port.side ??= side;
    return end;
  };
  const edges: object[] = [];
  for (const edge of [root, ...elements.map(({ element }) => element)].flatMap((element) => element.objects('edges'))) {
    const [sources, targets] = (['source', 'target'] as const).map((end) =>
      endIds(edge, end).map((id) => endOf(edge, id, edge.text(`${end}Port`), end === 'source' ? exit : entry)),
    );
    checkCounts(0, edges.length + sources.length * targets.length, limits, 'at least ');
    new ElkOptions(edge).noteUnread(leftOut);
    // A hyperedge becomes an edge for each pair of its ends.
    const id = sources.length * targets.length === 1 ? edge.text('id') : undefined;
    const labels = readEdgeLabels(edge);
    for (const source of sources) {
      for (const target of targets)
        edges.push({
          id,
          source: source.id,
          sourcePort: source.port?.id,
          target: target.id,
          targetPort: target.port?.id,
          ...labels,
        });
    }
  }
  for (const node of nodes) for (const port of node.ports ?? []) port.side ??= entry;
  return { nodes, edges, options };
}

function readNode(element: Fields, leftOut: LeftOut): { id: string; ports?: Port[] } {
  const id = idOf(element);
  const options = new ElkOptions(element);
  const labels = element.objects('labels');
  const text = labels.flatMap((label) => label.text('text') ?? []).join('\n') || id;
  const isGroup = element.objects('children').length > 0;
  const wishes = present({
    layer: options.layer(),
    direction: isGroup ? options.direction() : undefined,
    label: isGroup ? sizeOfTitle(text) : undefined,
  });
  const ordered = options.ordersPorts();
  options.noteUnread(leftOut);
  // A group's size in a file is the result of an earlier layout.
  const size = isGroup
    ? sizeOfText(text, NODE_TEXT)
    : { width: element.number('width') || undefined, height: element.number('height') || undefined };
  const ports = element.objects('ports').map((port) => readPort(port, leftOut));
  return present({
    id,
    label: text,
    ...size,
    ports: ports.length ? (ordered ? clockwise(ports) : ports) : undefined,
    layoutOptions: Object.keys(wishes).length ? wishes : undefined,
  });
}

function readPort(port: Fields, leftOut: LeftOut): Port {
  const options = new ElkOptions(port);
  const side = options.side();
  options.noteUnread(leftOut);
  if (port.objects('labels').length) leftOut.add('Also left out', 'the labels of ports');
  return { id: idOf(port), side };
}

/** Where their order is fixed, ELK lists ports clockwise, and the library from the left or the top. */
function clockwise(ports: readonly Port[]): Port[] {
  const runsBack = ({ side }: Port): boolean => side === 'left' || side === 'bottom';
  return [...ports.filter((port) => !runsBack(port)), ...ports.filter(runsBack).reverse()];
}

function readEdgeLabels(edge: Fields): object {
  const texts: Record<string, string> = {};
  const sizes: Record<string, Size> = {};
  for (const label of edge.objects('labels').filter((each) => each.text('text'))) {
    const place = new ElkOptions(label).placement() ?? 'label';
    texts[place] = [texts[place], label.text('text')].filter(Boolean).join('\n');
    const needed = sizeOfText(texts[place], EDGE_TEXT);
    sizes[place] = {
      width: Math.max(needed.width, label.number('width') || 0),
      height: Math.max(needed.height, label.number('height') || 0),
    };
  }
  const { label, ...ends } = sizes;
  return { label, data: texts, layoutOptions: Object.keys(ends).length ? ends : undefined };
}

function endIds(edge: Fields, end: 'source' | 'target'): string[] {
  const ids = (edge.list(`${end}s`)?.items ?? [edge.get(end)]).flatMap((id) => textOf(id) ?? []);
  if (!ids.length) throw new Error(`${edge.path} has no "${end}s".`);
  return ids;
}

function idOf(element: Fields): string {
  const id = element.text('id');
  if (id === undefined) throw new Error(`${element.path} has no "id".`);
  return id;
}
