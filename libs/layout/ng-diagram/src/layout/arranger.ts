import type { Edge, Node } from 'ng-diagram';
import type { GraphLayout, LayoutNode, LayoutOptions, LayoutService, Point, Rect, Size } from 'ngx-autolayout';
import { ɵcentreOf, ɵunion } from 'ngx-autolayout/core';
import { type CanvasGraph, type StandingNode, amongThemselves, isPinned } from '../canvas/read-graph';
import { shifted } from '../canvas/shapes';
import { clearSpot } from './clear-spot';

export type CanvasLayout = GraphLayout<Node, Edge>;

/** The ways to lay out one state of the canvas. */
export class Arranger {
  private readonly anchor?: StandingNode;
  private readonly options: LayoutOptions;

  constructor(
    private readonly service: LayoutService,
    private readonly graph: CanvasGraph,
    private readonly placed: ReadonlySet<string>,
    { anchorId, ...options }: LayoutOptions,
    private readonly leastSize: (group: Node) => Size,
  ) {
    this.anchor = graph.nodes.find(({ id }) => id === anchorId && placed.has(id));
    this.options = options;
  }

  /** Everything, from nothing. Pins say where the drawing goes, or else the anchor does. */
  async all(): Promise<CanvasLayout> {
    const { anchor, graph } = this;
    const layout = await this.service.layout(this.inputs(graph.nodes), graph.edges, this.options);
    if (!anchor || graph.nodes.some(pinned)) return layout;
    return moved(layout, layout.nodes[graph.nodes.indexOf(anchor)], anchor);
  }

  /** Takes in whatever has changed. */
  async update(previous: CanvasLayout): Promise<CanvasLayout> {
    const { anchor, graph } = this;
    const anchored = previous.nodes.some(({ id }) => id === anchor?.id);
    const options = { ...this.options, anchorId: anchored ? anchor?.id : undefined };
    return this.service.updateLayout(previous, this.inputs(graph.nodes), graph.edges, options);
  }

  /** Finds room for these nodes and any that are without a place, and moves no others. */
  async place(ids: readonly string[]): Promise<CanvasLayout> {
    const unplaced = this.graph.nodes.map(({ id }) => id).filter((id) => !this.placed.has(id));
    const [chosen, others] = this.split([...ids, ...unplaced]);
    if (!others.length) return this.service.layout(this.inputs(chosen), this.graph.edges, this.options);
    const previous = await this.standing(others);
    return this.service.addNodesToLayout(previous, this.inputs(chosen), this.graph.edges, this.options);
  }

  /** Lays out these nodes as a drawing of their own, near where they are, and moves no others. */
  async some(ids: Iterable<string>): Promise<CanvasLayout> {
    const { service, graph, options } = this;
    const [chosen, others] = this.split(ids);
    if (!chosen.length) return service.routeEdges(graph.nodes, graph.edges, options);
    const inside = new Set(chosen.map(({ id }) => id));
    if (chosen.some((node) => pinned(node) || (node.parentId != null && !inside.has(node.parentId)))) {
      // Tied to pins or to a group, they cannot move as one block.
      const positions = new Map(others.filter(({ id }) => !graph.groups.has(id)).map(({ id, x, y }) => [id, { x, y }]));
      const around = this.groupsAround(chosen);
      const inputs = this.inputs(graph.nodes).map((input, i) => {
        const { id, x, y, width, height } = graph.nodes[i];
        const stays = graph.groups.has(id) && !inside.has(id) && !around.has(id);
        return stays ? { ...input, width, height, fixedX: x, fixedY: y } : input;
      });
      return service.recalculateLayout(inputs, graph.edges, positions, options);
    }

    const edges = graph.edges.filter((edge) => inside.has(edge.sourceId) && inside.has(edge.targetId));
    const block = await service.layout(amongThemselves(this.inputs(chosen)), edges, options);
    const box = boxAround(block.nodes);
    const wanted = { ...box, ...shifted(box, ɵcentreOf(box), ɵcentreOf(boxAround(chosen))) };
    const placed = moved(block, box, clearSpot(wanted, others, block.options.nodeSpacing));
    return service.routeEdges([...others, ...placed.nodes], graph.edges, options);
  }

  private inputs(nodes: readonly StandingNode[]): LayoutNode<Node>[] {
    return nodes.map(({ x, y, ...node }) => ({
      ...node,
      ...(this.graph.groups.has(node.id) && this.leastSize(node.data!)),
      ...(isPinned(node.data!) && { fixedX: x, fixedY: y }),
    }));
  }

  /** These nodes as a layout, with the routes between them. */
  private async standing(nodes: readonly StandingNode[]): Promise<CanvasLayout> {
    const ids = new Set(nodes.map(({ id }) => id));
    const held = nodes.map((node) => (ids.has(node.parentId!) ? node : { ...node, parentId: undefined }));
    const layout = await this.service.routeEdges<Node, Edge>(amongThemselves(held), [], this.options);
    const edges = this.graph.edges
      .filter((edge) => ids.has(edge.sourceId) && ids.has(edge.targetId))
      .map((edge) => ({ ...edge, label: undefined, points: edge.data!.points ?? [] }));
    return { ...layout, edges };
  }

  /** The given nodes with their members, and the rest. */
  private split(ids: Iterable<string>): [StandingNode[], StandingNode[]] {
    const given = new Set(ids);
    const parents = this.parents();
    const isChosen = ({ id }: StandingNode): boolean => lineOf(id, parents).some((step) => given.has(step));
    return [this.graph.nodes.filter(isChosen), this.graph.nodes.filter((node) => !isChosen(node))];
  }

  private groupsAround(nodes: readonly StandingNode[]): Set<string> {
    const parents = this.parents();
    return new Set(nodes.flatMap(({ id }) => lineOf(id, parents).slice(1)));
  }

  private parents(): Map<string, string | null | undefined> {
    return new Map(this.graph.nodes.map(({ id, parentId }) => [id, parentId]));
  }
}

/** A node and the groups around it, from the inside outward. */
export function lineOf(id: string, parents: ReadonlyMap<string, string | null | undefined>): string[] {
  const line = new Set([id]);
  for (const step of line) line.add(parents.get(step) ?? step);
  return [...line];
}

function pinned(node: StandingNode): boolean {
  return isPinned(node.data!);
}

function boxAround(boxes: readonly Rect[]): Rect {
  return boxes.reduce(ɵunion, { ...boxes[0] });
}

function moved(layout: CanvasLayout, from: Point, to: Point): CanvasLayout {
  const move = <Item extends Point>(item: Item): Item => ({ ...item, ...shifted(item, from, to) });
  return {
    ...layout,
    bounds: move(layout.bounds),
    nodes: layout.nodes.map((node) => ({
      ...move(node),
      ports: node.ports?.map(move),
      labelBox: node.labelBox && move(node.labelBox),
    })),
    edges: layout.edges.map((edge) => ({
      ...edge,
      points: edge.points.map(move),
      label: edge.label && move(edge.label),
      sourceLabelBox: edge.sourceLabelBox && move(edge.sourceLabelBox),
      targetLabelBox: edge.targetLabelBox && move(edge.targetLabelBox),
    })),
  };
}
