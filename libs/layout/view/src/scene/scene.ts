import type { Point, Rect } from 'ngx-autolayout';
import type { EdgeEntry, NodeEntry, Part } from '../graph/entries';
import { TITLE_INSET } from '../graph/sized-graph';
import type { Culled, FrameEdge, FrameNode } from './cull';

/** A part where it is now. Without `at` it is rendered out of sight, to be measured. */
export interface PartItem {
  readonly part: Part;
  readonly at?: Point;
  /** Below 1 while it grows from a neighbour, or shrinks into one. */
  readonly scale?: number;
  readonly opacity?: number;
}

/** What gets elements of its own, from back to front. */
export interface Scene {
  /** Outer ones first. */
  readonly groups: { box: FrameNode; entry: NodeEntry }[];
  readonly edges: { route: FrameEdge; entry: EdgeEntry }[];
  readonly labels: PartItem[];
  /** Cards and titles, in the order of the nodes. */
  readonly bodies: PartItem[];
}

export interface Cast {
  readonly nodes: ReadonlyMap<string, NodeEntry>;
  readonly edges: ReadonlyMap<string, EdgeEntry>;
  /** A node's width when it is fully grown. */
  readonly fullWidths: ReadonlyMap<string, number>;
}

export function sceneOf({ nodes, edges }: Culled, cast: Cast, unmeasured: readonly Part[]): Scene {
  const scene: Scene = { groups: [], edges: [], labels: [], bodies: [] };
  const placed = new Set<string>();
  const add = (part: Part | undefined, at: Point | undefined, opacity?: number, scale?: number): void => {
    if (!part || !at) return;
    placed.add(part.key);
    listFor(scene, part).push({ part, at, opacity, scale });
  };

  for (const box of nodes) {
    const entry = cast.nodes.get(box.id);
    if (!entry) continue;
    const scale = box.opacity === undefined ? undefined : box.width / (cast.fullWidths.get(box.id) || 1);
    if (entry.kind !== 'leaf') scene.groups.push({ box, entry });
    add(entry.body, bodyBox(box, entry), box.opacity, scale);
    add(entry.caption, box.labelBox, box.opacity, scale);
  }
  scene.groups.sort((a, b) => b.box.width * b.box.height - a.box.width * a.box.height);

  for (const route of edges) {
    const entry = cast.edges.get(route.id);
    if (!entry) continue;
    scene.edges.push({ route, entry });
    add(entry.labels.middle, route.label, route.opacity);
    add(entry.labels.source, route.sourceLabelBox, route.opacity);
    add(entry.labels.target, route.targetLabelBox, route.opacity);
  }

  // In the same lists, so that the element that was measured is the one that is then shown.
  for (const part of unmeasured) if (!placed.has(part.key)) listFor(scene, part).push({ part });
  return scene;
}

/** Where a leaf's card is, or a group's title. Of a title that was given no room, only the corner is known. */
export function bodyBox(box: FrameNode, { kind }: NodeEntry): Rect {
  if (kind === 'leaf') return box;
  return box.labelBox ?? { x: box.x + TITLE_INSET.x, y: box.y + TITLE_INSET.y, width: 0, height: 0 };
}

function listFor(scene: Scene, { kind }: Part): PartItem[] {
  return kind === 'card' || kind === 'title' ? scene.bodies : scene.labels;
}
