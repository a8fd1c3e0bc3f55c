import { inject, Injectable } from '@angular/core';
import type { Point, Rect } from 'ngx-autolayout';
import { Scene } from '../canvas/scene';
import { boundsOf } from '../geometry/outline';
import { boxAround, cornersOf, holds, overlaps } from '../geometry/plane';
import { type End, isAttached, isGroup } from '../model/diagram';
import { Editor } from '../state/editor';
import type { Gesture } from './drag';

/** The rubber band. Its first corner is a point of the diagram, so it grows while the view scrolls. */
@Injectable()
export class Banding {
  private readonly editor = inject(Editor);
  private readonly scene = inject(Scene);

  /** `kept` stays selected whatever the band takes. */
  from(corner: Point, kept: readonly string[]): Gesture {
    return {
      move: (point) => {
        const band = boxAround([corner, point]);
        this.editor.selection.set([...kept, ...this.takenBy(band)]);
        return { label: 'Select', band };
      },
    };
  }

  /** A line is taken when both its ends are. */
  private takenBy(band: Rect): string[] {
    const { bandEncloses } = this.editor.options();
    const within = (box: Rect, outer: Rect): boolean => cornersOf(box).every((corner) => holds(outer, corner));
    const shapes = this.scene.shapes().filter((shape) => {
      const box = boundsOf(shape);
      if (bandEncloses) return within(box, band);
      return overlaps(box, band) && !(isGroup(shape) && within(band, box));
    });
    const ids = new Set(shapes.map(({ id }) => id));
    const taken = (end: End): boolean => (isAttached(end) ? ids.has(end.shapeId) : holds(band, end));
    const lines = this.editor.diagram().lines.filter(({ source, target }) => taken(source) && taken(target));
    return [...ids, ...lines.map(({ id }) => id)];
  }
}
