import type { Edge, Node } from 'ng-diagram';
import type { GraphLayout, LayoutOptions, LayoutService, Rect, RoutedEdge } from 'ngx-autolayout';
import { ɵcentreOf, ɵcuts, ɵoverlaps } from 'ngx-autolayout/core';
import type { Patch, Snapshot } from '../canvas/canvas';
import { labelRoom, layoutOptionsOf, readGraph, withPortRoom } from '../canvas/read-graph';
import { type ShapeOf, boxOf, near, sameBox } from '../canvas/shapes';
import { type Settings, routingKey } from '../config';
import type { Route, RouteKeeper } from './route-keeper';
import { attach, endsOf, isAttached, joinsTheSame, samePoints } from './stretch';

/** Finds the routes that a change has spoilt and replaces those, so that the rest of the picture stays. */
export class Rerouter {
  private seen?: Snapshot;
  private routedWith?: string;
  /** The routes that gave way to a node, which return if the same drag takes it on. */
  private readonly displaced = new Map<string, Route>();
  private readonly shapeOf: ShapeOf = (node) => layoutOptionsOf(node, this.settings())?.shape;

  constructor(
    private readonly service: LayoutService,
    private readonly keeper: RouteKeeper,
    private readonly settings: () => Settings,
  ) {}

  /** Marks what has become detached or blocked. Not every change passes through middleware: an undo may not. */
  inspect(now: Snapshot): void {
    const { seen, keeper } = this;
    const settings = this.settings();
    this.seen = now;
    if (this.routedWith !== routingKey(settings)) {
      this.routedWith = routingKey(settings);
      keeper.routing = settings.options.edgeRouting ?? 'orthogonal';
      for (const id of now.edges.keys()) keeper.stale.add(id);
    }
    if (!seen || seen === now || keeper.routing === 'none') return;
    const leaves = leavesOf(now, settings);
    const found = new Map<Snapshot['nodes'], Leaf[]>();
    const movedSince = (nodes: Snapshot['nodes']): Leaf[] => {
      const hasMoved = (leaf: Leaf): boolean => !nodes.has(leaf.id) || !sameBox(boxOf(nodes.get(leaf.id)!), leaf);
      if (!found.has(nodes)) found.set(nodes, leaves.filter(hasMoved));
      return found.get(nodes)!;
    };
    if (movedSince(seen.nodes).length) for (const id of this.displaced.keys()) keeper.stale.add(id);

    for (const edge of now.edges.values()) {
      if (keeper.stale.has(edge.id) || !keeper.owns(edge) || !endsOf(edge, now.nodes)) continue;
      const route = keeper.routeOf(edge, now.nodes);
      if (!route) {
        keeper.stale.add(edge.id);
        continue;
      }
      // A route is judged only against what has changed since it was made: even if blocked, it was the best there was.
      const kept = samePoints(seen.edges.get(edge.id)?.points, route.points);
      const known = kept ? seen.nodes : keeper.origin(route.points)?.among;
      const endsChanged = !known || route.ends.some((node) => node !== known.get(node.id));
      if (endsChanged && !isAttached(edge, route.points, route.ends, this.shapeOf)) keeper.stale.add(edge.id);
      else if (this.isBlocked(route, known ? movedSince(known) : leaves)) {
        keeper.stale.add(edge.id);
        if (kept && !this.displaced.has(edge.id)) this.displaced.set(edge.id, route);
      }
    }
  }

  isStale(edgeId: string): boolean {
    return this.keeper.stale.has(edgeId);
  }

  endGesture(): void {
    this.displaced.clear();
  }

  /** New routes for the stale edges. */
  async reroute(snapshot: Snapshot, options: LayoutOptions): Promise<Route[]> {
    const stale = new Set(this.keeper.stale);
    this.keeper.stale.clear();
    const returning = this.takeReturning(snapshot, stale);

    const { nodes, edges } = readGraph(snapshot, this.settings());
    const owned = edges.filter((edge) => this.keeper.owns(edge.data!) && !returning.has(edge.id));
    const touched = new Set(owned.filter(({ id }) => stale.has(id)).flatMap((edge) => [edge.sourceId, edge.targetId]));
    if (!touched.size) return [...returning.values()];
    // Edges that share a node are routed together, or their ends could fall on one spot.
    const together = owned.filter((edge) => touched.has(edge.sourceId) || touched.has(edge.targetId));
    const layout = await this.service.routeEdges(nodes.map(withPortRoom), together, options);

    const routes = this.routesOf(layout, snapshot.nodes);
    const taken = routes.filter(({ edge }) => stale.has(edge.id)).flatMap(({ points }) => [points[0], points.at(-1)!]);
    const mustYield = ({ points = [], sourcePort, targetPort }: Edge): boolean =>
      points.length < 2 ||
      taken.some((end) => end && ((!sourcePort && near(end, points[0])) || (!targetPort && near(end, points.at(-1)!))));
    return [...returning.values(), ...routes.filter(({ edge }) => stale.has(edge.id) || mustYield(edge))];
  }

  /** The routes of a layout, given the nodes as it has placed them. */
  routesOf(layout: GraphLayout<Node, Edge>, nodes: ReadonlyMap<string, Node>): Route[] {
    const routing = (this.keeper.routing = layout.options.edgeRouting);
    return layout.edges.map(({ data, points, label }: RoutedEdge<Edge>) => {
      const [edge, ends] = [data!, endsOf(data!, nodes)!];
      const attached = points.length ? attach(edge, points, ends, routing === 'orthogonal', this.shapeOf) : [];
      return { edge, ends, points: attached, label: label && ɵcentreOf(label), among: nodes };
    });
  }

  /** The changes that write these routes, leaving out edges that have been edited meanwhile. */
  patchesFor(routes: readonly Route[], now: Snapshot): Patch<Edge>[] {
    return routes.flatMap((route) => {
      const edge = now.edges.get(route.edge.id);
      if (!edge || !this.keeper.owns(edge) || !joinsTheSame(edge, route.edge)) return [];
      return this.keeper.patchFor(route);
    });
  }

  private takeReturning(snapshot: Snapshot, stale: ReadonlySet<string>): Map<string, Route> {
    const leaves = this.displaced.size ? leavesOf(snapshot, this.settings()) : [];
    const returning = new Map<string, Route>();
    for (const [id, route] of this.displaced) {
      const ends = endsOf(route.edge, snapshot.nodes);
      if (!ends || !isAttached(route.edge, route.points, ends, this.shapeOf)) this.displaced.delete(id);
      else if (stale.has(id) && !this.isBlocked(route, leaves)) {
        this.displaced.delete(id);
        returning.set(id, route);
      }
    }
    return returning;
  }

  private isBlocked({ edge, points, label }: Route, leaves: readonly Leaf[]): boolean {
    if (this.keeper.routing === 'straight') return false;
    const size = label && labelRoom(edge);
    const labelBox = size && { ...size, x: label.x - size.width / 2, y: label.y - size.height / 2 };
    const last = points.length - 1;
    return leaves.some((leaf) => {
      if (labelBox && ɵoverlaps(labelBox, leaf)) return true;
      // A port may lie inside its node.
      const from = leaf.id === edge.source ? 1 : 0;
      const to = leaf.id === edge.target ? last - 1 : last;
      for (let i = from; i < to; i++) if (ɵcuts(points[i], points[i + 1], leaf)) return true;
      return false;
    });
  }
}

type Leaf = Rect & { id: string };

function leavesOf({ nodes }: Snapshot, settings: Settings): Leaf[] {
  const all = [...nodes.values()];
  const groups = new Set(all.map((node) => node.groupId));
  const isLeaf = (node: Node): boolean => !groups.has(node.id) && !layoutOptionsOf(node, settings)?.lane;
  return all.filter((node) => node.size && isLeaf(node)).map((node) => ({ id: node.id, ...boxOf(node) }));
}
