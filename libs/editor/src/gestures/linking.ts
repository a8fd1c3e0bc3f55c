import { inject, Injectable } from '@angular/core';
import type { Point } from 'ngx-autolayout';
import { Camera } from '../canvas/camera';
import { type DrawnLine, Scene } from '../canvas/scene';
import { addItems, type Edit, patchLines } from '../edits/basic';
import type { BendHandle } from '../edits/bends';
import { plainLine } from '../edits/plain-line';
import { withBend, withoutBend } from '../edits/toggle-bend';
import { outlineOf, portsOf, toDiagram } from '../geometry/outline';
import { nearestOn } from '../geometry/path';
import { distance } from '../geometry/plane';
import { type End, type EndName, isGroup, type Line, shapeIdOf } from '../model/diagram';
import { hasLock } from '../model/locks';
import { idMaker } from '../model/lookup';
import { Editor } from '../state/editor';
import type { Gesture, Proposal } from './drag';

/** A shorter drag, in screen pixels, draws no line. */
const LEAST_LENGTH = 24;

export const togglesBend = ({ ctrlKey, metaKey, shiftKey }: MouseEvent): boolean => (ctrlKey || metaKey) && shiftKey;

/** The gestures that draw lines and change their course. */
@Injectable()
export class Linking {
  private readonly editor = inject(Editor);
  private readonly scene = inject(Scene);
  private readonly camera = inject(Camera);

  /** The port near a point, else the shape under it, else the point itself. A group counts only at its border. */
  endAt(point: Point): End {
    const reach = this.camera.reach() * 1.5;
    for (const shape of [...this.scene.shapes()].reverse()) {
      const port = portsOf(shape).find((each) => distance(toDiagram(shape, each), point) <= reach);
      if (port) return { shapeId: shape.id, port: port.id };
    }
    const shape = this.scene.shapeAt(
      point,
      (each) => !isGroup(each) || nearestOn(outlineOf(each), point).gap < reach * 2,
    );
    return shape ? { shapeId: shape.id } : this.editor.snap(point);
  }

  /** Draws a connector from an end. */
  connect(source: End, from: Point): Gesture {
    return this.draw(from, 'Connect', (point) => ({ source, target: this.endAt(point) }));
  }

  /** Draws a plain straight line that is attached to nothing. */
  rule(from: Point): Gesture {
    const source = this.editor.snap(from);
    return this.draw(from, 'Draw line', (point) => plainLine([source, this.editor.snap(point)], 'polyline'));
  }

  reconnect(line: Line, name: EndName): Gesture {
    return {
      move: (point) =>
        this.judge(
          { ...line, [name]: this.endAt(point) },
          name,
          point,
          'Reconnect',
          (next) => (diagram) => patchLines(diagram, [line.id], { [name]: next[name] }),
        ),
    };
  }

  bend(line: Line, handle: BendHandle): Gesture {
    return {
      move: (point, { altKey }) => ({
        label: 'Reshape line',
        edit: withBends(line, handle.moveTo(this.editor.snap(point, altKey))),
      }),
    };
  }

  removeBend(line: Line, handle: BendHandle): void {
    if (handle.remove && line.bends) this.editor.edit('Remove bend', withBends(line, handle.remove()));
  }

  /** Removes the bend at a point, or else adds one there. */
  toggleBend({ line, points, style }: DrawnLine, at: Point): void {
    if (hasLock(line, 'drag')) return this.editor.refusals.next('That line is locked.');
    const without = line.bends && withoutBend(points, style.routing, at, this.camera.reach());
    this.editor.edit(
      without ? 'Remove bend' : 'Add bend',
      withBends(line, without ?? withBend(points, style.routing, at)),
    );
    this.editor.selection.set([line.id]);
  }

  slideLabel({ line, path }: DrawnLine): Gesture {
    return {
      move: (point) => {
        const labelAt = Math.round(nearestOn(path, point).share * 100) / 100;
        return { label: 'Move label', edit: (diagram) => patchLines(diagram, [line.id], { labelAt }) };
      },
    };
  }

  private draw(from: Point, label: string, lineTo: (point: Point) => Omit<Line, 'id'>): Gesture {
    const id = idMaker(this.editor.diagram())();
    const add =
      (line: Line): Edit =>
      (diagram) =>
        addItems(diagram, [], [line]);
    return {
      move: (point) => {
        if (distance(from, point) * this.camera.scale() < LEAST_LENGTH) return undefined;
        const line = { id, ...lineTo(point) };
        const drop = (): void => {
          this.editor.edit(label, add(line));
          this.editor.selection.set([id]);
          this.editor.tool.set('pointer');
        };
        return { ...this.judge(line, 'target', point, label, add), drop };
      },
    };
  }

  /** A refused end is shown loose at the pointer, with the reason. */
  private judge(line: Line, name: EndName, point: Point, label: string, edit: (line: Line) => Edit): Proposal {
    const text = this.editor.objection(line.source, line.target);
    if (text) return { label, edit: edit({ ...line, [name]: point }), hint: { at: point, text, refused: true } };
    return { label, edit: edit(line), targetId: shapeIdOf(line[name]) };
  }
}

function withBends(line: Line, bends: readonly Point[]): Edit {
  return (diagram) => patchLines(diagram, [line.id], { bends: bends.length ? bends : undefined });
}
