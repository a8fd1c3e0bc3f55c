import { ENGINES } from '../model/engines';
import { type Work, optionsFor } from '../model/work';

/** A graph with more nodes and edges is imported from its exported file. */
const MOST_INLINE = 200;

/** The source of a component that lays out and draws the work. */
export function setupCode({ graph, engine, options, edgeShape }: Work): string {
  const { className } = ENGINES[engine];
  const inline = graph.nodes.length + graph.edges.length <= MOST_INLINE;
  const list = (items: readonly object[]): string => `[\n${items.map((item) => `  ${literal(item)},\n`).join('')}]`;
  const source = inline ? '' : `import graph from './graph.json'; // Export > JSON saves this file.\n`;
  const nodes = inline ? `: LayoutNode<Data>[] = ${list(graph.nodes)}` : ' = graph.nodes as LayoutNode<Data>[]';
  const edges = inline ? `: LayoutEdge<Data>[] = ${list(graph.edges)}` : ' = graph.edges as LayoutEdge<Data>[]';

  return `import { Component } from '@angular/core';
import { type LayoutEdge, type LayoutNode, type LayoutOptions, type PlacedNode, type Rect } from 'ngx-autolayout';
import { edgePath, layoutResource, provideLayout } from 'ngx-autolayout';
import { ${className} } from 'ngx-autolayout/${engine}';
${source}
const options: LayoutOptions = ${literal(optionsFor(engine, options))};

@Component({
  selector: 'app-diagram',
  // For a worker: run \`ng add ngx-autolayout --worker\`, name this engine in its layout.engine.ts, and drop this line.
  providers: [provideLayout({ engine: ${className} })],
  template: \`
    @if (graph.value(); as layout) {
      @let b = layout.bounds;
      <svg [attr.viewBox]="[b.x, b.y, b.width, b.height].join(' ')" [attr.width]="b.width"
        font-size="13" text-anchor="middle" dominant-baseline="central">
        @for (edge of layout.edges; track edge.id) {
          <path [attr.d]="edgePath(edge.points, { shape: '${edgeShape}' })" fill="none" stroke="gray" />
          @if (edge.label; as box) {
            <text [attr.transform]="middleOf(box)">{{ edge.data?.label }}</text>
          }
          @if (edge.sourceLabelBox; as box) {
            <text [attr.transform]="middleOf(box)">{{ edge.data?.sourceLabel }}</text>
          }
          @if (edge.targetLabelBox; as box) {
            <text [attr.transform]="middleOf(box)">{{ edge.data?.targetLabel }}</text>
          }
        }
        @for (node of layout.nodes; track node.id) {
          <path [attr.d]="outlineOf(node)" fill="#3b52d418" stroke="#3b52d4" />
          @if (node.leastSize) {
            <text [attr.transform]="middleOf(node.labelBox ?? { x: node.x, y: node.y, width: node.width, height: 30 })">{{ node.data?.label }}</text>
          } @else {
            <text [attr.transform]="middleOf(node)">{{ node.data?.label }}</text>
            @if (node.labelBox; as box) {
              <text [attr.transform]="middleOf(box)">{{ node.data?.caption }}</text>
            }
          }
        }
      </svg>
    }
  \`,
})
export class Diagram {
  protected readonly graph = layoutResource(() => ({ nodes, edges, options }));
  protected readonly edgePath = edgePath;

  protected middleOf({ x, y, width, height }: Rect): string {
    return \`translate(\${x + width / 2} \${y + height / 2})\`;
  }

  protected outlineOf({ x, y, width: w, height: h, layoutOptions }: PlacedNode): string {
    if (layoutOptions?.shape === 'diamond') return \`M\${x} \${y + h / 2}l\${w / 2} \${-h / 2} \${w / 2} \${h / 2} \${-w / 2} \${h / 2}z\`;
    if (layoutOptions?.shape === 'ellipse') return \`M\${x} \${y + h / 2}a\${w / 2} \${h / 2} 0 0 1 \${w} 0a\${w / 2} \${h / 2} 0 0 1 \${-w} 0\`;
    return \`M\${x} \${y}h\${w}v\${h}h\${-w}z\`;
  }
}

type Data = { label?: string; caption?: string; sourceLabel?: string; targetLabel?: string; [field: string]: unknown };

const nodes${nodes};

const edges${edges};
`;
}

/** Plain data as TypeScript on one line. */
function literal(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(literal).join(', ')}]`;
  if (typeof value === 'string') return `'${JSON.stringify(value).slice(1, -1).replace(/\\.|'/g, quoted)}'`;
  if (typeof value !== 'object' || value === null) return String(value);
  const fields = Object.entries(value).map(
    ([key, field]) => `${/^[a-z]\w*$/i.test(key) ? key : literal(key)}: ${literal(field)}`,
  );
  return fields.length ? `{ ${fields.join(', ')} }` : '{}';
}

/** From JSON's double quotes to single ones. */
function quoted(mark: string): string {
  if (mark === "'") return "\\'";
  return mark === '\\"' ? '"' : mark;
}
