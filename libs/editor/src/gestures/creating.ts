import { inject, Injectable } from '@angular/core';
import type { Point } from 'ngx-autolayout';
import { Camera } from '../canvas/camera';
import { Scene } from '../canvas/scene';
import { addItems, type Edit, newShape } from '../edits/basic';
import { connect } from '../edits/connections';
import { ORIGIN, plus } from '../geometry/plane';
import { Arranger } from '../layout/arranger';
import { isGroup, type Shape, type ShapeKind } from '../model/diagram';
import { idMaker, shapeById } from '../model/lookup';
import { Editor } from '../state/editor';
import { TextEditing } from '../state/text-editing';
import { TypeAhead } from '../state/type-ahead';
import { Drag, type Proposal } from './drag';
import { Dropping } from './dropping';

/** What a new shape starts as. */
export type Stencil = Pick<Shape, 'kind' | 'text'> & Partial<Pick<Shape, 'ports' | 'colour' | 'keepRatio' | 'buttons'>>;

const PLAIN: Record<'rounded' | 'text', Stencil> = {
  rounded: { kind: 'rounded', text: 'Step' },
  text: { kind: 'text', text: 'Text' },
};

/** The ways of adding a shape. Each opens its text, so that typing names it. */
@Injectable()
export class Creating {
  private readonly editor = inject(Editor);
  private readonly arranger = inject(Arranger);
  private readonly dropping = inject(Dropping);
  private readonly text = inject(TextEditing);
  private readonly camera = inject(Camera);
  private readonly scene = inject(Scene);
  private readonly drag = inject(Drag);
  private readonly typeAhead = inject(TypeAhead);

  /** Follows a press on a palette: a drag shows the shape and drops it, and a click lets the layout place it. */
  carry(press: PointerEvent, stencil: Stencil): void {
    if (press.button !== 0) return;
    const carried = this.make(stencil, ORIGIN);
    const move = (at: Point, event: PointerEvent): Proposal | undefined => {
      if (!this.drag.isOverCanvas(event)) return undefined;
      const shape = { ...carried, ...this.editor.snap(plus(at, { x: carried.width, y: carried.height }, -0.5)) };
      const edit: Edit = (diagram) => addItems(diagram, [shape]);
      const drop = this.dropping.at(at, shape, edit(this.editor.diagram()));
      const hint = drop && { at, text: drop.label };
      return { label: 'Add shape', edit, hint, targetId: drop?.targetId, drop: () => this.drop(stencil, at) };
    };
    this.drag.start(press, { move, click: () => void this.place(stencil, this.editor.selection.only()) });
  }

  /** Adds a plain shape at a point, in the group there if there is one. */
  write(kind: Extract<ShapeKind, 'rounded' | 'text'>, at: Point): void {
    const shape = { ...this.make(PLAIN[kind], at), parentId: this.scene.shapeAt(at, isGroup)?.id };
    this.editor.edit('Add shape', (diagram) => addItems(diagram, [shape]));
    this.text.start(shape.id);
  }

  /** Adds a shape that was dragged to a point, which may be on a shape or a line. */
  drop(stencil: Stencil, at: Point): void {
    const shape = this.make(stencil, at);
    const add: Edit = (diagram) => addItems(diagram, [shape]);
    const drop = this.dropping.at(at, shape, add(this.editor.diagram()));
    if (drop?.kind === 'connect') return void this.place(stencil, drop.targetId);
    this.editor.edit('Add shape', (diagram) => drop?.edit(add(diagram)) ?? add(diagram));
    this.text.start(shape.id);
  }

  /** Adds a shape wherever the layout finds room, connected from another if that is given and allowed. */
  async place(stencil: Stencil = PLAIN.rounded, afterId?: string): Promise<void> {
    const shape = this.make(stencil, ORIGIN);
    const edit: Edit = (diagram) => {
      const after = shapeById(diagram, afterId);
      const next = addItems(diagram, [{ ...shape, parentId: after?.parentId }]);
      const [source, target] = [after && { shapeId: after.id }, { shapeId: shape.id }];
      return source && !this.editor.objection(source, target, next) ? connect(next, source, target) : next;
    };
    await this.typeAhead.during(async () => {
      await this.arranger.editAndPlace('Add shape', edit, [shape.id]);
      this.text.start(shape.id);
    });
    this.camera.reveal(this.scene.bounds([shape.id]));
  }

  private make(stencil: Stencil, centre: Point): Shape {
    const shape = { ...newShape(idMaker(this.editor.diagram())(), stencil.kind, stencil.text, centre), ...stencil };
    return { ...shape, ...this.editor.snap(shape) };
  }
}
