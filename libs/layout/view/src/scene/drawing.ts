import { NgTemplateOutlet } from '@angular/common';
import { ChangeDetectionStrategy, Component, Pipe, type PipeTransform, input } from '@angular/core';
import type { Point } from 'ngx-autolayout';
import type { ViewEdge } from '../model';
import type { EdgeContext } from '../templates';
import { cssTransform } from '../viewport/camera';
import type { Culled, FrameEdge } from './cull';
import { type EdgeShape, edgeContext } from './edge-shapes';
import { PartView } from './part-view';
import type { Scene } from './scene';
import type { Surroundings } from './surroundings';

/** As a pure pipe, it makes paths again only for the edges that moved. */
@Pipe({ name: 'edgeContext' })
export class EdgeContextPipe implements PipeTransform {
  transform(route: FrameEdge, edge: ViewEdge, shape: EdgeShape, arrowheads: boolean): EdgeContext<ViewEdge> {
    return edgeContext(edge, route.points, shape, arrowheads ? (route.type === 'bidirectional' ? 2 : 1) : 0);
  }
}

/** The elements of a scene, in the layout's coordinates. */
@Component({
  selector: 'ngx-layout-drawing',
  imports: [EdgeContextPipe, NgTemplateOutlet, PartView],
  changeDetection: ChangeDetectionStrategy.OnPush,
  templateUrl: './drawing.html',
})
export class Drawing {
  readonly scene = input.required<Scene>();
  readonly plain = input.required<Culled['plain']>();
  /** The width of plain lines. */
  readonly hairline = input.required<number>();
  readonly view = input.required<Surroundings>();

  protected placeAt(point: Point | undefined, k = 1): string | null {
    return point ? cssTransform({ x: point.x, y: point.y, k }) : null;
  }
}
