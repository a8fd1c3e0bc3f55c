const TITLE_HEIGHT = 26;
const PANEL_GAP = 28;
const TITLE_CHARACTER = 7.3;

// The picture has its own background, so that it reads the same on a dark page.
const STYLE = `
text { font: 12px system-ui, sans-serif; fill: #1f2937; text-anchor: middle; dominant-baseline: central }
.title { font-family: ui-monospace, monospace; fill: #4b5563 }
.leaf { fill: #fff; stroke: #4b5563 }
.group { fill: #64748b14; stroke: #94a3b8 }
.edge { fill: none; stroke: #4b5563; marker-end: url(#arrow) }
.leaf.marked { fill: #dbeafe; stroke: #2563eb }
.edge.marked { stroke: #2563eb; stroke-width: 1.5; marker-end: url(#marked-arrow) }
.port { fill: #2563eb }
`;

const escaped = (words) => words.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);

function tag(name, attributes, content) {
  const shown = (value) => (typeof value === 'number' ? +value.toFixed(1) : escaped(value));
  const start = [name, ...Object.entries(attributes).map(([key, value]) => `${key}="${shown(value)}"`)].join(' ');
  return content === undefined ? `<${start}/>` : `<${start}>${content}</${name}>`;
}

const textIn = (box, words) =>
  box && words ? tag('text', { x: box.x + box.width / 2, y: box.y + box.height / 2 }, escaped(words)) : [];

const classOf = (kind, { data }) => (data?.isMarked ? `${kind} marked` : kind);

function outlineOf(node, kind) {
  const { x, y, width, height, layoutOptions } = node;
  const [cx, cy, own] = [x + width / 2, y + height / 2, { class: classOf(kind, node) }];
  if (layoutOptions?.shape === 'ellipse') return tag('ellipse', { ...own, cx, cy, rx: width / 2, ry: height / 2 });
  if (layoutOptions?.shape !== 'diamond')
    return tag('rect', { ...own, x, y, width, height, rx: layoutOptions?.lane ? 0 : 4 });
  const points = [cx, y, x + width, cy, cx, y + height, x, cy].map((value) => +value.toFixed(1)).join(' ');
  return tag('polygon', { ...own, points });
}

function drawingOf({ nodes, edges }, edgePath) {
  const parents = new Set(nodes.map(({ parentId }) => parentId));
  const isGroup = ({ id, layoutOptions }) => parents.has(id) || layoutOptions?.lane;
  const leaves = nodes.filter((node) => !isGroup(node));
  return [
    nodes.filter(isGroup).map((node) => outlineOf(node, 'group')),
    leaves.map((node) => [outlineOf(node, 'leaf'), node.labelBox ? [] : textIn(node, node.id)]),
    // Marked edges go on top, where they share a trunk.
    edges
      .toSorted((a, b) => !!a.data?.isMarked - !!b.data?.isMarked)
      .map((edge) => [
        tag('path', { class: classOf('edge', edge), d: edgePath(edge.points, { shape: 'rounded', radius: 4 }) }),
        textIn(edge.label, edge.data?.words),
        textIn(edge.sourceLabelBox, edge.layoutOptions?.sourceLabel?.words),
        textIn(edge.targetLabelBox, edge.layoutOptions?.targetLabel?.words),
      ]),
    nodes.map(({ labelBox, layoutOptions, ports }) => [
      textIn(labelBox, layoutOptions?.label?.words),
      (ports ?? []).map(({ x, y }) => tag('circle', { class: 'port', cx: x, cy: y, r: 3 })),
    ]),
  ].flat(Infinity);
}

function arrow(id, fill) {
  const box = { markerWidth: 7, markerHeight: 6, refX: 7, refY: 3, markerUnits: 'userSpaceOnUse', orient: 'auto' };
  return tag('marker', { id, ...box }, tag('path', { d: 'M0 0 7 3 0 6z', fill }));
}

/** The panels side by side, each under its title. */
export function svgOf(panels, edgePath) {
  const parts = [];
  let left = PANEL_GAP / 2;
  for (const { title, layout } of panels) {
    const { x, y, width } = layout.bounds;
    const room = Math.max(width, TITLE_CHARACTER * title.length);
    const transform = `translate(${Math.round(left + (room - width) / 2 - x)} ${Math.round(TITLE_HEIGHT - y)})`;
    parts.push(tag('text', { class: 'title', x: left + room / 2, y: 16 }, escaped(title)));
    parts.push(tag('g', { transform }, `\n${drawingOf(layout, edgePath).join('\n')}\n`));
    left += room + PANEL_GAP;
  }
  const width = Math.ceil(left - PANEL_GAP / 2);
  const height = Math.ceil(TITLE_HEIGHT + Math.max(...panels.map(({ layout }) => layout.bounds.height)));
  const head = [
    tag('style', {}, STYLE),
    arrow('arrow', '#4b5563'),
    arrow('marked-arrow', '#2563eb'),
    tag('rect', { width, height, rx: 6, fill: '#f8fafc' }),
  ];
  const root = { xmlns: 'http://www.w3.org/2000/svg', width, height, viewBox: `0 0 ${width} ${height}` };
  return `${tag('svg', root, `\n${[...head, ...parts].join('\n')}\n`)}\n`;
}
