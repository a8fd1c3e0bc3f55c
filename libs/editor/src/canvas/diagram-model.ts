import { computed, effect, inject, Injectable, signal, untracked } from '@angular/core';
import type { Edge, Metadata, ModelAdapter, ModelChanges, Node } from 'ng-diagram';
import { boundsOf } from '../geometry/outline';
import { toFile } from '../files/diagram-file';
import { isAttached, type Line, type Shape, shapeIdOf } from '../model/diagram';
import { Editor } from '../state/editor';
import { Memo } from './memo';
import { type DrawnLine, Scene } from './scene';

/** ng-diagram's edges and minimap know only nodes, so a free end is given a speck of one. */
function freeEndNodes(line: Line): Node[] {
  return (['source', 'target'] as const).flatMap((name) => {
    const [end, size] = [line[name], { width: 1, height: 1 }];
    const node = { id: endNodeId(line, name), type: 'free-end', size, autoSize: false, data: {} };
    return isAttached(end) ? [] : [{ ...node, position: end, measuredBounds: { ...end, ...size } }];
  });
}

const endNodeId = (line: Line, name: 'source' | 'target'): string => shapeIdOf(line[name]) ?? `\0${name} ${line.id}`;

/**
 * Shows the editor's diagram to ng-diagram. Only the viewport is written back: the diagram changes through
 * `Editor.edit` alone, so that measuring and other late writes can never enter the history.
 */
@Injectable()
export class DiagramModel implements ModelAdapter {
  private readonly editor = inject(Editor);
  private readonly scene = inject(Scene);
  private readonly metadata = signal<Metadata>({ viewport: { x: 0, y: 0, scale: 1 } });
  private readonly listeners = new Set<(changes: ModelChanges) => void>();
  private readonly nodeMemo = new Memo<Node<Shape>>();
  private readonly edgeMemo = new Memo<Edge<DrawnLine>>();

  private readonly nodes = computed((): Node[] => {
    this.nodeMemo.nextRound();
    const shapes = this.scene.shapes().map((shape, computedZIndex) => {
      const selected = this.editor.selection.has(shape.id);
      return this.nodeMemo.get(shape.id, [shape, selected, computedZIndex], () => {
        const { id, x, y, width, height, angle } = shape;
        const box = { position: { x, y }, size: { width, height }, angle, measuredBounds: boundsOf(shape) };
        return { id, type: 'shape', data: shape, autoSize: false, selected, computedZIndex, ...box };
      });
    });
    return [...shapes, ...this.editor.shown().lines.flatMap(freeEndNodes)];
  });

  private readonly edges = computed((): Edge[] => {
    this.edgeMemo.nextRound();
    return this.scene.lines().map((data) => {
      const { line, path } = data;
      const selected = this.editor.selection.has(line.id);
      return this.edgeMemo.get(line.id, [data, selected], () => {
        const ends = { source: endNodeId(line, 'source'), target: endNodeId(line, 'target') };
        return { id: line.id, type: 'line', data, selected, points: [...path], ...ends };
      });
    });
  });

  constructor() {
    effect(() => {
      const changes = { nodes: this.nodes(), edges: this.edges(), metadata: this.metadata() };
      untracked(() => this.listeners.forEach((listener) => listener(changes)));
    });
  }

  readonly getNodes = (): Node[] => this.nodes();
  readonly getEdges = (): Edge[] => this.edges();
  readonly getMetadata = (): Metadata => this.metadata();
  readonly updateNodes = (): void => undefined;
  readonly updateEdges = (): void => undefined;
  readonly undo = (): void => this.editor.history.undo();
  readonly redo = (): void => this.editor.history.redo();
  readonly toJSON = (): string => JSON.stringify(toFile(this.editor.diagram()));

  updateMetadata(next: Metadata | ((metadata: Metadata) => Metadata)): void {
    this.metadata.update((old) => (typeof next === 'function' ? next(old) : next));
  }

  onChange(listener: (changes: ModelChanges) => void): void {
    this.listeners.add(listener);
  }

  unregisterOnChange(listener: (changes: ModelChanges) => void): void {
    this.listeners.delete(listener);
  }

  destroy(): void {
    this.listeners.clear();
  }
}
