import { inject, Injectable, signal } from '@angular/core';
import type { Point } from 'ngx-autolayout';
import { Camera } from '../canvas/camera';
import { patchShapes } from '../edits/basic';
import { gripPoint, pivotOf, resizeItems } from '../edits/resize';
import { rotateItems } from '../edits/transform';
import { MIDDLE, toUnit } from '../geometry/outline';
import { centreOf, distance, minus, plus } from '../geometry/plane';
import type { Shape } from '../model/diagram';
import { Editor } from '../state/editor';
import type { Gesture } from './drag';

/** The gestures of the handles on the selection's frame. */
@Injectable()
export class Shaping {
  private readonly editor = inject(Editor);
  private readonly camera = inject(Camera);

  /** Whether a pivot at the centre has a handle. It is then in the way of the text, so it has one only on request. */
  readonly pivotShown = signal(false);

  constructor() {
    this.editor.selection.changes.subscribe(() => this.pivotShown.set(false));
  }

  /** Shift keeps the aspect ratio. */
  resize(frame: Shape, grip: Point, from: Point): Gesture {
    const ids = this.editor.selection.ids();
    return {
      move: (point, { altKey, shiftKey }) => {
        const to = this.editor.snap(plus(gripPoint(frame, grip), minus(point, from)), altKey || !!frame.angle);
        return { label: 'Resize', edit: (diagram) => resizeItems(diagram, ids, grip, to, shiftKey) };
      },
    };
  }

  rotate(frame: Shape, from: Point): Gesture {
    const [ids, pivot, before] = [this.editor.selection.ids(), pivotOf(frame), frame.angle ?? 0];
    const bearing = ({ x, y }: Point): number => (Math.atan2(y - pivot.y, x - pivot.x) * 180) / Math.PI;
    return {
      click: () => this.pivotShown.update((shown) => !shown),
      move: (point, { altKey }) => {
        const step = altKey ? 1 : this.editor.config.angleStep;
        const angle = (Math.round((before + bearing(point) - bearing(from)) / step) * step + 720) % 360;
        const hint = { at: point, text: `${angle}°` };
        return { label: 'Rotate', hint, pivot, edit: (diagram) => rotateItems(diagram, ids, angle - before, pivot) };
      },
    };
  }

  movePivot(frame: Shape): Gesture {
    return {
      move: (point) => {
        const pivot = distance(point, centreOf(frame)) < this.camera.reach() ? MIDDLE : toUnit(frame, point);
        return {
          label: 'Move pivot',
          edit: (diagram) => patchShapes(diagram, [frame.id], { pivot: pivot === MIDDLE ? undefined : pivot }),
        };
      },
    };
  }
}
