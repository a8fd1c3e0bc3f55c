import { inject, Injectable } from '@angular/core';
import type { Point } from 'ngx-autolayout';
import { Camera } from '../canvas/camera';
import { Scene } from '../canvas/scene';
import { type Edit, patchShapes } from '../edits/basic';
import { connect, splitLine } from '../edits/connections';
import { makeRoom } from '../edits/make-room';
import { tidy } from '../edits/tidy';
import { type Diagram, isAttached, isGroup, type Line, type Shape, shapeIdOf } from '../model/diagram';
import { hasLock } from '../model/locks';
import { groupsAround } from '../model/lookup';
import { Editor } from '../state/editor';

export interface Drop {
  readonly kind: 'connect' | 'split' | 'join';
  readonly label: string;
  readonly targetId: string;
  readonly edit: Edit;
}

/** Decides what dropping a shape on something else means. */
@Injectable()
export class Dropping {
  private readonly editor = inject(Editor);
  private readonly scene = inject(Scene);
  private readonly camera = inject(Camera);

  /** `diagram` holds the shape. Where a connection is not allowed, the shape is just put down. */
  at(point: Point, shape: Shape, diagram: Diagram): Drop | undefined {
    const own = { shapeId: shape.id };
    const apart = (id: string): boolean => id !== shape.id && !groupsAround(diagram, id).includes(shape.id);
    const under = this.scene.shapeAt(point, ({ id }) => apart(id));
    if (under && !isGroup(under) && !isGroup(shape)) {
      const other = { shapeId: under.id };
      if (this.editor.objection(other, own, diagram)) return undefined;
      return { kind: 'connect', label: 'Connect', targetId: under.id, edit: (next) => connect(next, other, own) };
    }
    const group = under && isGroup(under) && !groupsAround(diagram, shape.id).includes(under.id) ? under : undefined;
    const join: Edit = (next) => (group ? patchShapes(next, [shape.id], { parentId: group.id }) : next);
    const line = this.lineToSplit(point, shape, diagram);
    if (line) {
      const edit: Edit = (next) => makeRoom(tidy(join(splitLine(next, line.id, shape.id))), shape.id, line);
      return { kind: 'split', label: 'Insert in line', targetId: line.id, edit };
    }
    return group && { kind: 'join', label: 'Add to group', targetId: group.id, edit: join };
  }

  /** A shape that is connected already passes over lines, and so does any shape over a line that is merely drawn. */
  private lineToSplit(point: Point, shape: Shape, diagram: Diagram): Line | undefined {
    const own = { shapeId: shape.id };
    const connected = diagram.lines.some(({ source, target }) =>
      [source, target].some((end) => shapeIdOf(end) === shape.id),
    );
    if (connected || isGroup(shape)) return undefined;
    return this.scene.lineAt(point, this.camera.reach() * 1.5, (line) => {
      if (hasLock(line, 'drag') || !(isAttached(line.source) || isAttached(line.target))) return false;
      return !this.editor.objection(line.source, own, diagram) && !this.editor.objection(own, line.target, diagram);
    })?.line;
  }
}
