import JSON5 from 'json5';
import type { LayoutPort } from 'ngx-autolayout';
import { messageOf } from '../../../shared/ui/messages';
import { idMaker } from '../../model/edits';
import { withoutDirection } from '../../model/items';
import { ENGINE_NAMES } from '../../model/engines';
import { EDGE_TEXT, NODE_TEXT, sizeOfText } from '../../model/text';
import type { Drawing, GraphEdge, GraphNode, Options } from '../../model/work';
import type { Loaded } from '../../playground-store';
import { LeftOut } from '../left-out';
import type { Limits } from '../limits';
import { withClusters } from './clusters';
import { fromElk, isElk } from './elk';
import { fromGraphlib, isGraphlib } from './graphlib';
import { Fields, WHOLE_FILE, isObject, present, textOf } from './json-fields';

const ID = ['id', 'key', 'name'];
const LABEL = ['label', 'name', 'title'];
const SOURCE = ['sourceId', 'source', 'from'];
const TARGET = ['targetId', 'target', 'to'];

/** Reads the library's JSON, node-link JSON, or that of ELK, graphlib or ngx-graph. A bare list is of edges. */
export function readJson(text: string, limits: Limits): Loaded {
  const json = parse(text);
  const file = new Fields(Array.isArray(json) ? { edges: json } : json, WHOLE_FILE);
  const leftOut = new LeftOut();
  if (!isElk(file) && !isGraphlib(file)) return readNodeLink(file, json);
  const plain = isElk(file) ? fromElk(file, limits, leftOut) : fromGraphlib(file, leftOut);
  return { ...readNodeLink(new Fields(plain, WHOLE_FILE), plain), ...leftOut.notes() };
}

/** The library's input or result, or a list of nodes and one of links, as d3, NetworkX and ngx-graph have them. */
function readNodeLink(file: Fields, json: unknown): Loaded {
  const isResult = file.get('bounds') !== undefined && file.get('engine') !== undefined;
  if (isResult && file.get('version') !== 1)
    throw new Error(`Its version is ${JSON.stringify(file.get('version'))}, and this release reads version 1.`);
  const [nodeList, edgeList] = [file.list('nodes'), file.list('edges', 'links')];
  if (!nodeList && !edgeList) throw new Error('It has no list of "nodes", "children", "edges" or "links".');

  const links = edgeList?.items.map((item, index) => new Fields(item, `${edgeList.name}[${index}]`)) ?? [];
  const ends = links.map((link) => [endOf(link, SOURCE), endOf(link, TARGET)]);
  const items = (nodeList?.items ?? [...new Set(ends.flat().map(String))]).map(
    (item, index) => new Fields(textOf(item) === undefined ? item : { id: item }, `nodes[${index}]`),
  );
  const byPlace = linksByPlace(items, ends.flat());
  const hues = new Map<string, number>();
  const listed = items.map((item, index) =>
    readNode(item, byPlace ? (item.text('id') ?? `${index}`) : item.text(...ID), hues),
  );
  const nodes = withClusters(file, listed);

  const ids = new Set(nodes.map(({ id }) => id));
  const nextId = idMaker(
    'e',
    links.flatMap((link) => link.text('id') ?? []),
  );
  const edges = links.map((link, index) => {
    const [sourceId, targetId] = ends[index].map((end) => {
      const id = byPlace ? listed[Number(end)]?.id : String(end);
      if (!ids.has(id)) throw new Error(`${link.path} names the node ${JSON.stringify(end)}, which is not in "nodes".`);
      return id;
    });
    const edge = readEdge(link, { id: link.text('id') ?? nextId(), sourceId, targetId });
    return file.get('directed') === false ? withoutDirection(edge) : edge;
  });

  const loaded = { graph: { nodes, edges }, options: readOptions(file.get('options')) };
  if (!isResult) return loaded;
  return {
    ...loaded,
    engine: ENGINE_NAMES.find((name) => file.text('engine')?.startsWith(name)),
    drawing: json as Drawing,
  };
}

function parse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return parseLeniently(text);
  }
}

/** Slower, but takes comments, trailing commas and objects copied from code, and names the line of a mistake. */
function parseLeniently(text: string): unknown {
  try {
    return JSON5.parse(text);
  } catch (cause) {
    const reason = messageOf(cause).replace(/^JSON5: (.*) at (\d+):(\d+)$/, '$1 in line $2, column $3');
    throw new Error(`It is not valid JSON: ${reason}.`, { cause });
  }
}

/** d3 replaces the ends of a link with the nodes themselves. */
function endOf(link: Fields, names: string[]): string | number {
  const value = link.get(...names);
  const end = isObject(value) ? new Fields(value, link.path).get(...ID) : value;
  if (typeof end !== 'string' && typeof end !== 'number')
    throw new Error(`${link.path} has no "${names[1]}" or "${names[0]}".`);
  return end;
}

/** Numbers are places in the list of nodes, unless those have numbers as ids. */
function linksByPlace(nodes: readonly Fields[], ends: readonly (string | number)[]): boolean {
  if (!ends.length) return nodes.every((node) => node.text('id', 'key') === undefined);
  return (
    ends.every((end) => typeof end === 'number') && !nodes.some((node) => /^-?\d+$/.test(node.text('id', 'key') ?? ''))
  );
}

function readNode(item: Fields, id: string | undefined, hues: Map<string, number>): GraphNode {
  if (id === undefined) throw new Error(`${item.path} has no "id".`);
  const data = dataOf(item);
  const label = (new Fields(data, item.path).text(...LABEL) ?? item.text(...LABEL) ?? id).trim();
  const category = item.text('group');
  if (category !== undefined && !hues.has(category)) hues.set(category, (hues.size % 6) + 1);
  const hue =
    [1, 2, 3, 4, 5, 6].find((each) => each === data['hue']) ??
    (category === undefined ? undefined : hues.get(category));
  const size = ['leastSize', 'dimension'].filter((name) => item.get(name)).map((name) => item.object(name))[0] ?? item;
  const { width, height } = sizeOfText(label, NODE_TEXT);
  return present({
    id,
    width: size.number('width') ?? width,
    height: size.number('height') ?? height,
    fixedX: item.number('fixedX'),
    fixedY: item.number('fixedY'),
    parentId: item.text('parentId', 'parent') || undefined,
    ports: item.list('ports')?.items.map((port, index) => readPort(new Fields(port, `${item.path}.ports[${index}]`))),
    layoutOptions: item.get('layoutOptions') as GraphNode['layoutOptions'],
    data: present({ ...withTexts(data, 'caption', 'mark'), label, hue }),
  });
}

function readPort(port: Fields): LayoutPort {
  return present({ id: port.text('id'), side: port.text('side'), position: port.number('position') }) as LayoutPort;
}

function readEdge(link: Fields, ends: GraphEdge): GraphEdge {
  const data = dataOf(link);
  const text = link.text('label') ?? textOf(data['label']);
  const room = isObject(link.get('label')) ? new Fields(link.get('label'), link.path) : undefined;
  const given = room && ({ width: room.number('width'), height: room.number('height') } as GraphEdge['label']);
  return present({
    ...ends,
    // Other tools use "type" for their own kinds of link.
    type: link.text('type') === 'bidirectional' ? 'bidirectional' : undefined,
    sourcePort: link.text('sourcePort'),
    targetPort: link.text('targetPort'),
    label: given ?? (text ? sizeOfText(text, EDGE_TEXT) : undefined),
    layoutOptions: link.get('layoutOptions') as GraphEdge['layoutOptions'],
    data: present({ ...withTexts(data, 'sourceLabel', 'targetLabel'), label: text }),
  });
}

/** The user's own data is kept, so that an export gives it back. */
function dataOf(item: Fields): Record<string, unknown> {
  const data = item.get('data') ?? {};
  if (isObject(data)) return data;
  return typeof data === 'string' ? { label: data } : { value: data };
}

/** The playground draws these fields as text, whatever the file has in them. */
function withTexts(data: Record<string, unknown>, ...names: string[]): Record<string, unknown> {
  const odd = names.filter((name) => data[name] != null && typeof data[name] !== 'string');
  return { ...data, ...Object.fromEntries(odd.map((name) => [name, JSON.stringify(data[name])])) };
}

function readOptions(options: unknown): Options {
  if (!isObject(options)) return (options ?? {}) as Options;
  const { signal: _signal, anchorId: _anchorId, ...others } = options;
  // A result spells out its routing, which would then no longer follow a change of algorithm.
  const usual = ['layered', 'tree'].includes(others['algorithm'] as string) ? 'orthogonal' : 'straight';
  if (others['algorithm'] && others['edgeRouting'] === usual) delete others['edgeRouting'];
  return others;
}
