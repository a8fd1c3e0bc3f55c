import { inject, Injectable } from '@angular/core';
import type { Point } from 'ngx-autolayout';
import { Camera } from '../canvas/camera';
import type { Edit } from '../edits/basic';
import { boundsOfItems, moveItems } from '../edits/transform';
import { boundsOf } from '../geometry/outline';
import { minus, plus } from '../geometry/plane';
import { groupsAround, shapeById, withMembers } from '../model/lookup';
import { Editor } from '../state/editor';
import type { Proposal } from './drag';
import { Dropping } from './dropping';
import { guidesFor, pullOf } from './snapping';

/** Drags the selection. Alt turns off snapping and dropping. */
@Injectable()
export class Moving {
  private readonly editor = inject(Editor);
  private readonly camera = inject(Camera);
  private readonly dropping = inject(Dropping);

  propose(from: Point, to: Point, free: boolean): Proposal | undefined {
    const [diagram, ids] = [this.editor.diagram(), this.editor.selectedTo('drag')];
    if (!ids.length)
      return { label: 'Move', hint: { at: to, text: 'That is locked against dragging.', refused: true } };
    const start = boundsOfItems(diagram, ids);
    if (!start) return undefined;
    const own = new Set([...withMembers(diagram, ids), ...ids.flatMap((id) => groupsAround(diagram, id))]);
    const snaps = this.editor.options().snapToShapes && !free;
    const neighbours = snaps ? diagram.shapes.filter(({ id }) => !own.has(id)).map(boundsOf) : [];
    const loose = { ...start, ...plus(start, minus(to, from)) };
    const corner = this.editor.snap(loose, free);
    for (const axis of ['x', 'y'] as const) {
      const pull = pullOf(loose, neighbours, axis, this.camera.reach() * 0.75);
      if (pull !== undefined) corner[axis] = loose[axis] + pull;
    }
    const move: Edit = (next) => moveItems(next, ids, minus(corner, start));
    const proposal = { label: 'Move', edit: move, guides: guidesFor({ ...start, ...corner }, neighbours) };

    const shape = free ? undefined : shapeById(diagram, this.editor.selection.only());
    const drop = shape && this.dropping.at(to, shape, diagram);
    if (!drop) return proposal;
    // A shape that is dropped on another goes back to where it was, so that neither is hidden.
    const edit: Edit = drop.kind === 'connect' ? drop.edit : (next) => drop.edit(move(next));
    const hint = { at: to, text: drop.label };
    return { ...proposal, hint, targetId: drop.targetId, drop: () => this.editor.edit(drop.label, edit) };
  }
}
