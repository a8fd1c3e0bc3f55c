import { inject, Injectable, signal } from '@angular/core';
import type { Point } from 'ngx-autolayout';
import { Camera } from '../canvas/camera';
import { Scene } from '../canvas/scene';
import { isGroup } from '../model/diagram';
import { hasLock } from '../model/locks';
import { groupsAround, itemById, shapeById } from '../model/lookup';
import { Editor } from '../state/editor';
import { TextEditing } from '../state/text-editing';
import { Banding } from './banding';
import { Creating } from './creating';
import { Drag, type Gesture } from './drag';
import { Linking, togglesBend } from './linking';
import { Moving } from './moving';
import { Sketching } from './sketching';
import { LONG_PRESS_MS } from './touch';

const itemAt = ({ target }: Event): string | undefined =>
  (target as Element).closest('[data-item]')?.getAttribute('data-item') ?? undefined;

/** Decides what a press on the canvas means. */
@Injectable()
export class Pointer {
  private readonly editor = inject(Editor);
  private readonly selection = this.editor.selection;
  private readonly camera = inject(Camera);
  private readonly scene = inject(Scene);
  private readonly text = inject(TextEditing);
  private readonly drag = inject(Drag);
  private readonly moving = inject(Moving);
  private readonly linking = inject(Linking);
  private readonly creating = inject(Creating);
  private readonly banding = inject(Banding);
  private readonly sketching = inject(Sketching);

  readonly spaceHeld = signal(false);

  press(event: PointerEvent): void {
    if (event.button !== 2 && event.isPrimary) this.drag.start(event, this.gestureFor(event));
  }

  doubleClick(event: MouseEvent): void {
    if (this.editor.tool() !== 'pointer' || togglesBend(event) || this.sketching.justFinished(event)) return;
    const id = this.selectableAt(event);
    const shape = shapeById(this.editor.diagram(), id);
    if (id !== undefined && !(shape && isGroup(shape))) this.text.start(id);
    else this.creating.write('rounded', this.camera.pointAt(event));
  }

  /** Selects what a context menu will act on. */
  aim(event: MouseEvent): void {
    const id = this.selectableAt(event);
    const target = id === undefined ? undefined : this.selection.pressTarget(id);
    if (target === undefined || !this.selection.has(target)) this.selection.set(target === undefined ? [] : [target]);
  }

  private gestureFor(press: PointerEvent): Gesture {
    const [tool, point, id] = [this.editor.tool(), this.camera.pointAt(press), this.selectableAt(press)];
    if (press.button === 1 || tool === 'hand' || this.spaceHeld()) return this.pan(press);
    if (tool === 'connector') return this.linking.connect(this.linking.endAt(point), point);
    if (tool === 'line') return this.linking.rule(point);
    if (tool === 'polyline') return this.sketching.pointByPoint(press);
    if (tool === 'freehand') return this.sketching.freehand(point);
    if (tool === 'text') return { click: () => this.write(id, point) };
    const line = togglesBend(press) ? this.scene.line(id) : undefined;
    if (line) return { click: () => this.linking.toggleBend(line, point) };
    return id === undefined ? this.onBackground(press) : this.take(id, press);
  }

  /** What is locked against selecting is as good as the background, or the group behind it. */
  private selectableAt(event: Event): string | undefined {
    const id = itemAt(event);
    if (id === undefined) return undefined;
    return [...groupsAround(this.editor.diagram(), id), id].findLast((each) => this.selection.allows(each));
  }

  /** A mouse draws the rubber band. A finger pans, unless it was held still first. */
  private onBackground(press: PointerEvent): Gesture {
    const kept = press.ctrlKey || press.metaKey || press.shiftKey ? this.selection.ids() : [];
    const band = { ...this.banding.from(this.camera.pointAt(press), kept), click: () => this.selection.set(kept) };
    if (press.pointerType !== 'touch') return band;
    let chosen: Gesture | undefined;
    return {
      click: band.click,
      move: (point, event) => {
        chosen ??= event.timeStamp - press.timeStamp > LONG_PRESS_MS ? band : this.pan(press);
        return chosen.move?.(point, event);
      },
      get scrolls() {
        return chosen === band;
      },
    };
  }

  private take(id: string, press: PointerEvent): Gesture {
    const { toggleSelection, clickEditsText } = this.editor.options();
    const adds = press.ctrlKey || press.metaKey || press.shiftKey || toggleSelection;
    const [target, from] = [this.selection.pressTarget(id), this.camera.pointAt(press)];
    const [wasSelected, wasAlone] = [this.selection.has(target), this.selection.only() === target];
    const onText = !!(press.target as Element).closest('ed-inline-text');
    const item = itemById(this.editor.diagram(), id);
    const editable = onText && itemAt(press) === id && !!item && !hasLock(item, 'text');
    if (!wasSelected) this.selection.set(adds ? [...this.selection.ids(), target] : [target]);
    const click = (): void => {
      if (clickEditsText && editable && !adds) return this.text.start(id);
      if (!wasSelected) return;
      if (adds) this.selection.toggle(target);
      else if (!wasAlone) this.selection.set([target]);
      else if (target !== id) this.selection.set([this.selection.deeper(target, id)]);
      else if (editable) this.text.start(id);
    };
    const labelled = onText && this.selection.only() === id ? this.scene.line(id) : undefined;
    if (labelled && !hasLock(labelled.line, 'drag')) return { ...this.linking.slideLabel(labelled), click };
    return { move: (point, { altKey }) => this.moving.propose(from, point, altKey), click };
  }

  private write(id: string | undefined, point: Point): void {
    this.editor.tool.set('pointer');
    if (id === undefined || shapeById(this.editor.diagram(), id)?.kind === 'group') this.creating.write('text', point);
    else this.text.start(id);
  }

  private pan(press: PointerEvent): Gesture {
    let last = press;
    const move = (_: Point, event: PointerEvent): undefined => {
      void this.camera.panBy({ x: event.clientX - last.clientX, y: event.clientY - last.clientY });
      last = event;
    };
    return { move, scrolls: false };
  }
}
