import { computed, inject, Injectable } from '@angular/core';
import type { Point, Rect } from 'ngx-autolayout';
import { flatten } from '../geometry/bezier';
import { courseOf } from '../geometry/course';
import { type LabelPlace, placeAlong } from '../geometry/label-place';
import { boundsOf, contains } from '../geometry/outline';
import { nearestOn } from '../geometry/path';
import { boxAround, cornersOf, ORIGIN } from '../geometry/plane';
import { Routes, usableRoute } from '../layout/routes';
import { TextPlaces } from '../layout/text-places';
import { type Line, type LineStyle, type Shape, styleOf } from '../model/diagram';
import { describe, paintOrder, shapeAtEnd, shapeById } from '../model/lookup';
import { Editor } from '../state/editor';
import { Memo } from './memo';

export interface DrawnLine {
  readonly line: Line;
  readonly style: Required<LineStyle>;
  /** Ends and bends; for a bezier, controls too. */
  readonly points: readonly Point[];
  /** Straight pieces that follow what is drawn. */
  readonly path: readonly Point[];
  readonly label: LabelPlace;
  readonly name: string;
}

/** Everything as it is drawn, back to front, and what lies at a point. */
@Injectable()
export class Scene {
  private readonly editor = inject(Editor);
  private readonly routes = inject(Routes);
  private readonly texts = inject(TextPlaces);
  private readonly memo = new Memo<DrawnLine>();

  readonly shapes = computed(() => paintOrder(this.editor.shown()));
  readonly lines = computed(() => {
    const [diagram, routes] = [this.editor.shown(), this.routes.byLine()];
    this.memo.nextRound();
    return diagram.lines.map((line) => {
      const [kept, givesWay] = [routes.get(line.id), this.texts.moved().has(line.id)];
      const ends = [shapeAtEnd(diagram, line.source), shapeAtEnd(diagram, line.target)];
      return this.memo.get(line.id, [line, ...ends, kept, givesWay, diagram.lineDefaults], () => {
        const route = usableRoute(diagram, line, kept);
        const [style, points] = [styleOf(diagram, line), courseOf(diagram, line, route?.points)];
        const path = style.routing === 'bezier' ? flatten(points) : points;
        const label =
          givesWay && route?.label && line.labelAt === undefined
            ? { point: route.label, back: ORIGIN }
            : placeAlong(path, line.labelAt ?? 0.5, style.labelSide);
        return { line, style, points, path, label, name: describe({ ...diagram, lines: [line] }, line.id) };
      });
    });
  });

  line(id: string | undefined): DrawnLine | undefined {
    return this.lines().find(({ line }) => line.id === id);
  }

  shapeAt(point: Point, accept: (shape: Shape) => boolean = () => true): Shape | undefined {
    return this.shapes().findLast((shape) => accept(shape) && contains(shape, point));
  }

  lineAt(point: Point, reach: number, accept: (line: Line) => boolean = () => true): DrawnLine | undefined {
    return this.lines().findLast(({ line, path }) => accept(line) && nearestOn(path, point).gap <= reach);
  }

  /** The box around items, the controls of curves included. */
  bounds(ids: readonly string[]): Rect | undefined {
    const paths = new Map(this.lines().map(({ line, points }) => [line.id, points]));
    const points = ids.flatMap((id) => {
      const shape = shapeById(this.editor.shown(), id);
      return shape ? cornersOf(boundsOf(shape)) : (paths.get(id) ?? []);
    });
    return points.length ? boxAround(points) : undefined;
  }
}
