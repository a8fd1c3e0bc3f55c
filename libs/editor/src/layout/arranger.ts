import { computed, inject, Injectable, signal } from '@angular/core';
import { type LayoutNode, LayoutService, type Point } from 'ngx-autolayout';
import { type Edit, patchLines, patchShapes } from '../edits/basic';
import { extract } from '../edits/copies';
import { tidy } from '../edits/tidy';
import { boundsOfItems, moveItems } from '../edits/transform';
import { boundsOf } from '../geometry/outline';
import { centreOf, minus, overlaps, plus } from '../geometry/plane';
import { type Diagram, GROUP_PADDING, isAttached, isGroup, shapeIdOf } from '../model/diagram';
import { lockedIds } from '../model/locks';
import { groupsAround, withMembers } from '../model/lookup';
import { Editor } from '../state/editor';
import { TextMeasurer } from '../text/measure-text';
import { layoutEdge, layoutNodes, type Measures } from './to-layout';

/** The least gap between an arranged selection and the shapes around it. */
const CLEARANCE = 20;

const idsOf = (items: readonly { id: string }[]): string[] => items.map(({ id }) => id);

/** Automatic layout. Each call is one step of the history, and calls run one after another. */
@Injectable()
export class Arranger {
  private readonly editor = inject(Editor);
  private readonly layout = inject(LayoutService);
  private readonly measurer = inject(TextMeasurer);
  private readonly measures: Measures = {
    label: (line) => this.measurer.label(line),
    title: (group) => group.titleSize,
  };
  private readonly waiting = signal(0);
  private queue: Promise<unknown> = Promise.resolve();

  readonly busy = computed(() => this.waiting() > 0);

  /** Arranges everything that is neither pinned nor locked against dragging. */
  arrangeAll(): Promise<boolean> {
    return this.run('Arrange', (diagram) => this.place(diagram, this.unpinned(diagram, idsOf(diagram.shapes))));
  }

  /** Arranges some shapes among themselves where they are, or, if there is no room, around the others. */
  arrange(ids: readonly string[]): Promise<boolean> {
    return this.run('Arrange selection', async (diagram) => {
      const chosen = withMembers(diagram, ids);
      const free = this.unpinned(diagram, chosen);
      const alone = await this.place(extract(diagram, ids), free);
      const [from, to] = [boundsOfItems(alone, free), boundsOfItems(diagram, free)];
      if (!from || !to) return diagram;
      const pinned = alone.shapes.some((shape) => !isGroup(shape) && !free.includes(shape.id));
      const { shapes } = pinned ? alone : tidy(moveItems(alone, free, minus(centreOf(to), centreOf(from))));
      const titled = patchShapes(diagram, idsOf(shapes.filter(isGroup)), (group) => this.measurer.titleRoom(group));
      const next = tidy(this.moved(titled, free, new Map(shapes.map((shape) => [shape.id, boundsOf(shape)]))));
      const others = diagram.shapes.filter((shape) => !chosen.has(shape.id) && !isGroup(shape)).map(boundsOf);
      const crowded = shapes.some((shape) => others.some((other) => overlaps(boundsOf(shape), other, CLEARANCE)));
      return crowded ? this.place(diagram, free) : next;
    });
  }

  /** Makes an edit, and finds a place for the shapes `ids` in its outcome without moving any other. */
  editAndPlace(label: string, edit: Edit, ids: readonly string[]): Promise<boolean> {
    return this.run(label, (diagram) => this.place(tidy(edit(diagram)), ids));
  }

  /** Puts another diagram in place of this one, once `prepare` has measured it. */
  replace(label: string, prepare: () => Promise<Diagram>, unplaced: readonly string[]): Promise<boolean> {
    return this.enqueue(async () => {
      const next = await this.place(tidy(await prepare()), unplaced, true);
      this.editor.edit(label, () => next);
    });
  }

  private run(label: string, work: (diagram: Diagram) => Promise<Diagram>): Promise<boolean> {
    return this.enqueue(async () => {
      const from = this.editor.diagram();
      this.editor.merge(label, from, await work(from));
    });
  }

  private enqueue(work: () => Promise<void>): Promise<boolean> {
    this.waiting.update((count) => count + 1);
    const failed = (error: Error): boolean => {
      this.editor.refusals.next(`The layout failed: ${error.message}`);
      return false;
    };
    const done = this.queue.then(work).then(() => true, failed);
    this.queue = done;
    return done.finally(() => this.waiting.update((count) => count - 1));
  }

  private unpinned(diagram: Diagram, ids: Iterable<string>): string[] {
    const wanted = new Set(ids);
    const pinned = withMembers(diagram, idsOf(diagram.shapes.filter((shape) => shape.pinned)));
    const locked = lockedIds(diagram, 'drag');
    return idsOf(
      diagram.shapes.filter(
        (shape) => wanted.has(shape.id) && !pinned.has(shape.id) && !locked.has(shape.id) && !isGroup(shape),
      ),
    );
  }

  /** Lays out the shapes `ids` while all others stay. */
  private async place(before: Diagram, ids: readonly string[], keepBends = false): Promise<Diagram> {
    if (!ids.length) return before;
    const free = new Set(ids);
    const groups = ids.flatMap((id) => groupsAround(before, id));
    const diagram = patchShapes(before, groups, (group) => this.measurer.titleRoom(group));
    const nodes = layoutNodes(diagram, this.measures).map(({ x, y, ...node }, index): LayoutNode => {
      if (isGroup(diagram.shapes[index])) return { ...node, width: 1, height: 1 };
      return free.has(node.id) ? node : { ...node, fixedX: x, fixedY: y };
    });
    const edges = diagram.lines.flatMap((line) =>
      isAttached(line.source) && isAttached(line.target)
        ? [layoutEdge(line, line.source, line.target, this.measures)]
        : [],
    );
    const { algorithm, direction } = this.editor.options();
    const result = await this.layout.layout(nodes, edges, { algorithm, direction, groupPadding: GROUP_PADDING });
    const next = this.moved(diagram, ids, new Map(result.nodes.map((node) => [node.id, node])));
    return tidy(keepBends ? { ...next, lines: diagram.lines } : next);
  }

  /** Moves the bounding boxes of shapes to new corners. Their lines are routed afresh. */
  private moved(diagram: Diagram, ids: readonly string[], corners: ReadonlyMap<string, Point>): Diagram {
    const free = new Set<string | undefined>(ids);
    const touched = diagram.lines.filter(
      (line) => free.has(shapeIdOf(line.source)) || free.has(shapeIdOf(line.target)),
    );
    return patchShapes(patchLines(diagram, idsOf(touched), { bends: undefined }), ids, (shape) =>
      plus(shape, minus(corners.get(shape.id) ?? boundsOf(shape), boundsOf(shape))),
    );
  }
}
