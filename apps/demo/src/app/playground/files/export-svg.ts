import { type Rect, edgePath } from 'ngx-autolayout';
import { around } from '../model/boxes';
import { splitGroups } from '../model/groups';
import { EDGE_TEXT, NODE_TEXT, TITLE_HEIGHT, TITLE_INSET, linesIn } from '../model/text';
import { type Drawing, type EdgeShape, arrowheadsOf } from '../model/work';

type Node = Drawing['nodes'][number];
type Attributes = Record<string, string | number | false | undefined>;

/** The whole drawing as an SVG file that needs no style sheet. `colour` gives the value of a token of the theme. */
export function exportSvg(drawing: Drawing, shape: EdgeShape, colour: (token: string) => string): string {
  const { groups, leaves } = splitGroups(drawing.nodes);
  const isDrawn = ({ data }: { data?: { invisible?: boolean } }): boolean => !data?.invisible;
  const [shownGroups, shownLeaves, shownEdges] = [
    groups.filter(isDrawn),
    leaves.filter(isDrawn),
    drawing.edges.filter(isDrawn),
  ];
  const boxOf = (node: Node, more: Attributes = {}): Element[] => {
    const { hue, outline, portRadius = 3.5 } = node.data ?? {};
    const paint = {
      fill: colour(hue ? `--hue-${hue}-soft` : '--surface'),
      stroke: colour(hue ? `--hue-${hue}` : '--border-strong'),
    };
    return [
      outlineOf(node, 0, { ...paint, 'stroke-width': outline === 'thick' && 3, ...more }),
      ...(outline === 'double' ? [outlineOf(node, 3, paint)] : []),
      ...(node.ports ?? []).map(({ x, y }) => element('circle', { cx: x, cy: y, r: portRadius, ...paint })),
    ];
  };
  const caption = (text: string | undefined, box: Rect | undefined): Element[] =>
    box ? texts(text, box, EDGE_TEXT, { fill: colour('--text-muted') }) : [];
  const ink = colour('--text');
  const title = {
    fill: ink,
    stroke: colour('--canvas'),
    'stroke-width': 4,
    'paint-order': 'stroke',
    'text-anchor': 'start',
  };
  const arrow = element(
    'marker',
    {
      id: 'arrow',
      viewBox: '0 0 10 10',
      refX: 9,
      refY: 5,
      markerWidth: 9,
      markerHeight: 9,
      markerUnits: 'userSpaceOnUse',
      orient: 'auto-start-reverse',
    },
    [element('path', { d: 'M0 .5L10 5L0 9.5z', fill: colour('--edge') })],
  );
  const edges = shownEdges.map((edge) => {
    const heads = arrowheadsOf(edge);
    return element('path', {
      d: edgePath(edge.points, { shape }),
      'stroke-dasharray': edge.data?.dashed && '5 4',
      'marker-end': heads > 0 && 'url(#arrow)',
      'marker-start': heads > 1 && 'url(#arrow)',
    });
  });

  const { x, y, width, height } = drawing.bounds;
  const font = { 'font-family': 'Inter, system-ui, sans-serif', 'text-anchor': 'middle' };
  const svg = element('svg', { viewBox: `${x} ${y} ${width} ${height}`, width, height, ...font }, [
    element('defs', {}, [arrow]),
    element('rect', { ...rectOf(drawing.bounds), fill: colour('--canvas') }),
    ...shownGroups.flatMap((group) => boxOf(group, { 'fill-opacity': 0.4, 'stroke-opacity': 0.4 })),
    element('g', { fill: 'none', stroke: colour('--edge'), 'stroke-width': 1.4 }, edges),
    ...shownEdges.flatMap(({ label, sourceLabelBox, targetLabelBox, data }) => [
      ...caption(data?.label, label),
      ...caption(data?.sourceLabel, sourceLabelBox),
      ...caption(data?.targetLabel, targetLabelBox),
    ]),
    ...shownGroups.flatMap((group) => {
      const box = group.labelBox ?? {
        ...group,
        x: group.x + TITLE_INSET,
        width: group.width - TITLE_INSET,
        height: TITLE_HEIGHT,
      };
      return texts(group.data?.label, box, NODE_TEXT, { ...title, x: box.x });
    }),
    ...shownLeaves.flatMap((leaf) => [
      ...boxOf(leaf),
      ...texts(leaf.data?.mark, leaf, NODE_TEXT, { fill: ink, 'font-size': 24 }),
      ...texts(leaf.data?.label, leaf, NODE_TEXT, { fill: ink }),
      ...caption(leaf.data?.caption, leaf.labelBox),
    ]),
  ]);
  return new XMLSerializer().serializeToString(svg);
}

function outlineOf(node: Node, inset: number, paint: Attributes): Element {
  const { x, y, width, height } = around([node], -inset);
  const [cx, cy] = [x + width / 2, y + height / 2];
  const { shape, lane } = node.layoutOptions ?? {};
  if (shape === 'ellipse') return element('ellipse', { cx, cy, rx: width / 2, ry: height / 2, ...paint });
  if (shape === 'diamond')
    return element('path', { d: `M${x} ${cy}L${cx} ${y} ${x + width} ${cy} ${cx} ${y + height}z`, ...paint });
  return element('rect', { x, y, width, height, rx: !lane && 7, ...paint });
}

function texts(label: string | undefined, box: Rect, style: typeof NODE_TEXT, more: Attributes): Element[] {
  if (!label) return [];
  // XML cannot hold control characters or half of a surrogate pair, even escaped.
  const text = label.replace(/[^\P{Cc}\n\t]|[\p{Cs}\uFFFE\uFFFF]/gu, '\uFFFD');
  const common = { x: box.x + box.width / 2, 'font-size': style.fontSize, 'dominant-baseline': 'central', ...more };
  return linesIn(text, box, style).map((line) => element('text', { ...common, y: box.y + line.y }, [line.text]));
}

function rectOf({ x, y, width, height }: Rect): Attributes {
  return { x, y, width, height };
}

function element(name: string, attributes: Attributes, children: readonly (Element | string)[] = []): Element {
  const made = document.createElementNS('http://www.w3.org/2000/svg', name);
  for (const [key, value] of Object.entries(attributes))
    if (value !== undefined && value !== false) made.setAttribute(key, `${value}`);
  for (const child of children) made.append(child);
  return made;
}
