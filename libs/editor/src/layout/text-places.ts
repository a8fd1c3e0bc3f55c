import { computed, inject, Injectable } from '@angular/core';
import type { Rect, Size } from 'ngx-autolayout';
import { flatten } from '../geometry/bezier';
import { courseOf } from '../geometry/course';
import { boxAt, placeAlong } from '../geometry/label-place';
import { boundsOf } from '../geometry/outline';
import { plus } from '../geometry/plane';
import { type Diagram, isGroup, type Shape, styleOf, TITLE_MARGIN } from '../model/diagram';
import { Editor } from '../state/editor';
import { TEXT_PADDING, TextMeasurer } from '../text/measure-text';
import { givingWay, type Path, type Text } from './give-way';
import { Routes, usableRoute } from './routes';

/** How far along the room for a title each alignment puts it. */
const ALIGNED_AT = { left: 0, justify: 0, center: 0.5, right: 1 };

function styledTitle({ x, y, width, font }: Shape, size: Size): Rect {
  const spare = width - 2 * TEXT_PADDING - size.width;
  return { ...size, x: x + TEXT_PADDING + spare * ALIGNED_AT[font?.align ?? 'center'], y: y + TITLE_MARGIN };
}

/** Chooses for each label and title between the place that its style gives, and the one that the library found. */
@Injectable()
export class TextPlaces {
  private readonly editor = inject(Editor);
  private readonly routes = inject(Routes);
  private readonly measurer = inject(TextMeasurer);

  /** The ids of the lines and groups whose text takes the library's place. */
  readonly moved = computed((): ReadonlySet<string> => {
    const diagram = this.editor.diagram();
    const { paths, labels } = this.linesOf(diagram);
    const leaves = diagram.shapes.filter((shape) => !isGroup(shape)).map(boundsOf);
    return givingWay([...this.titlesOf(diagram), ...labels], paths, leaves);
  });

  /** Relative to its group, if it is not where its alignment puts it. */
  movedTitle(groupId: string): Rect | undefined {
    return this.moved().has(groupId) ? this.routes.titles().get(groupId) : undefined;
  }

  private titlesOf({ shapes }: Diagram): Text[] {
    return shapes.filter(isGroup).flatMap((group) => {
      const [size, found] = [this.measurer.title(group), this.routes.titles().get(group.id)];
      const clear = found && { ...found, ...plus(group, found) };
      return size ? [{ id: group.id, styled: styledTitle(group, size), clear }] : [];
    });
  }

  private linesOf(diagram: Diagram): { paths: Path[]; labels: Text[] } {
    const [paths, labels]: [Path[], Text[]] = [[], []];
    for (const line of diagram.lines) {
      const { routing, labelSide } = styleOf(diagram, line);
      const route = usableRoute(diagram, line, this.routes.byLine().get(line.id));
      const course = courseOf(diagram, line, route?.points);
      const [points, size] = [routing === 'bezier' ? flatten(course) : course, this.measurer.label(line)];
      paths.push({ id: line.id, points, corners: routing === 'bezier' ? [] : course.slice(1, -1) });
      if (!size) continue;
      const styled = boxAt(placeAlong(points, line.labelAt ?? 0.5, labelSide), size);
      // One that the user has slid along its line stays there.
      labels.push({ id: line.id, styled, clear: line.labelAt === undefined ? route?.label : undefined });
    }
    return { paths, labels };
  }
}
