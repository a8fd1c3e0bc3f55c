import type { LayoutFrame, Point, Rect } from 'ngx-autolayout';

export type FrameNode = LayoutFrame['nodes'][number];
export type FrameEdge = LayoutFrame['edges'][number];

/** The most nodes, and the most edges, that get elements of their own. More are drawn as a few plain paths. */
export const MOST_IN_DETAIL = 700;

/** A browser skips a path that is off screen, so several draw faster than one. */
const SHAPES_PER_PATH = 250;

/** What to draw of a frame: in detail, and as the `d` of plain paths. */
export interface Culled {
  readonly nodes: readonly FrameNode[];
  readonly edges: readonly FrameEdge[];
  readonly plain: Record<'groups' | 'edges' | 'leaves', readonly string[]>;
}

/** With an `area`, leaves out what lies outside it, and draws plainly if there is too much or it is `unreadable`. */
export function cull(
  { nodes, edges }: Pick<LayoutFrame, 'nodes' | 'edges'>,
  isLeaf: (node: FrameNode) => boolean,
  area?: Rect,
  unreadable = false,
): Culled {
  if (!area) return { nodes, edges, plain: { groups: [], edges: [], leaves: [] } };

  const nearNodes = nodes.filter((box) => overlaps(area, box));
  const nearEdges = edges.filter(({ points }) => touches(area, points));
  const plainNodes = unreadable || nearNodes.length > MOST_IN_DETAIL;
  const plainEdges = plainNodes || nearEdges.length > MOST_IN_DETAIL;
  return {
    nodes: plainNodes ? [] : nearNodes,
    edges: plainEdges ? [] : nearEdges,
    plain: {
      groups: plainNodes ? joined(nearNodes.filter((node) => !isLeaf(node)).map(outline)) : [],
      edges: plainEdges ? joined(nearEdges.map(({ points }) => line(points))) : [],
      leaves: plainNodes ? joined(nearNodes.filter(isLeaf).map(outline)) : [],
    },
  };
}

function overlaps(a: Rect, b: Rect): boolean {
  return a.x <= b.x + b.width && b.x <= a.x + a.width && a.y <= b.y + b.height && b.y <= a.y + a.height;
}

/** Whether the box around any two points in a row meets the area. */
function touches({ x, y, width, height }: Rect, points: readonly Point[]): boolean {
  for (let i = 1; i < points.length; i++) {
    const [a, b] = [points[i - 1], points[i]];
    const across = Math.max(a.x, b.x) >= x && Math.min(a.x, b.x) <= x + width;
    if (across && Math.max(a.y, b.y) >= y && Math.min(a.y, b.y) <= y + height) return true;
  }
  return false;
}

function outline({ x, y, width, height }: Rect): string {
  return `M${Math.round(x)} ${Math.round(y)}h${Math.round(width)}v${Math.round(height)}h${-Math.round(width)}z`;
}

function line(points: readonly Point[]): string {
  return `M${points.map(({ x, y }) => `${Math.round(x)} ${Math.round(y)}`).join(' ')}`;
}

function joined(shapes: readonly string[]): string[] {
  const paths: string[] = [];
  for (let i = 0; i < shapes.length; i += SHAPES_PER_PATH) paths.push(shapes.slice(i, i + SHAPES_PER_PATH).join(''));
  return paths;
}
