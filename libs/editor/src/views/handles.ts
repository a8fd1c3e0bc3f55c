import { ChangeDetectionStrategy, Component, computed, inject, input } from '@angular/core';
import type { Point } from 'ngx-autolayout';
import { Camera } from '../canvas/camera';
import { Scene } from '../canvas/scene';
import { bendHandles } from '../edits/bends';
import { frameOf, gripPoint, pivotOf } from '../edits/resize';
import { boundsOf, portAnchor, portsOf } from '../geometry/outline';
import { holds, plus, turn } from '../geometry/plane';
import { Drag, type Gesture } from '../gestures/drag';
import { Linking, togglesBend } from '../gestures/linking';
import { Shaping } from '../gestures/shaping';
import { isGroup, type Shape } from '../model/diagram';
import { hasLock } from '../model/locks';
import { shapeById } from '../model/lookup';
import { Editor } from '../state/editor';
import { TextEditing } from '../state/text-editing';

interface Handle {
  readonly kind: string;
  readonly name: string;
  readonly point: Point;
  readonly stem?: Point;
  readonly cursor?: string;
  readonly gesture: (from: Point) => Gesture;
  readonly remove?: () => void;
}

/** Clockwise, in steps of 45°. */
const GRIPS = { n: [0, -1], ne: [1, -1], e: [1, 0], se: [1, 1], s: [0, 1], sw: [-1, 1], w: [-1, 0], nw: [-1, -1] };
/** In screen pixels. The ports of a selected shape stand clear of its resize handles. */
const [PORT_OFFSET, ROTATE_OFFSET] = [17, 16];
/** On a shape that looks smaller than this, ports would leave nothing to take hold of. */
const ROOM_FOR_PORTS = 24;

/** Everything that can be dragged besides the items themselves. Handles keep their size at any zoom. */
@Component({
  selector: 'ed-handles',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <svg aria-hidden="true">
      @for (handle of handles(); track handle.kind + handle.name) {
        @let at = camera.onScreen(handle.point);
        @if (handle.stem && camera.onScreen(handle.stem); as stem) {
          <line [attr.x1]="at.x" [attr.y1]="at.y" [attr.x2]="stem.x" [attr.y2]="stem.y" />
        }
        <g
          data-own-pointer
          [class]="handle.kind"
          [attr.data-handle]="handle.name"
          [attr.transform]="'translate(' + at.x + ' ' + at.y + ')'"
          [style.cursor]="handle.cursor"
          (pointerdown)="press($event, handle)"
          (dblclick)="$event.stopPropagation(); handle.remove ? handle.remove() : editLabel()"
        >
          @if (handle.kind === 'rotate') {
            <svg:title>Drag to rotate. Click for a pivot that you can move.</svg:title>
          }
          <circle class="reach" />
          <rect class="mark" />
          @if (handle.kind === 'rotate') {
            <path d="M3.2 1.4A3.5 3.5 0 1 1 2.6-2.4M3.4-4.4v2.8H.6" />
          }
        </g>
      }
    </svg>
  `,
  styleUrl: './handles.css',
})
export class Handles {
  /** Where the mouse is, in the diagram. */
  readonly mouse = input<Point>();
  protected readonly camera = inject(Camera);
  private readonly editor = inject(Editor);
  private readonly scene = inject(Scene);
  private readonly drag = inject(Drag);
  private readonly shaping = inject(Shaping);
  private readonly linking = inject(Linking);
  private readonly text = inject(TextEditing);

  private readonly hovered = computed(() => {
    const [mouse, reach] = [this.mouse(), this.camera.reach()];
    const near = (shape: Shape): boolean => !!mouse && holds(boundsOf(shape), mouse, reach);
    const shapes = this.scene.shapes();
    return shapes.findLast((shape) => !isGroup(shape) && near(shape)) ?? shapes.findLast(near);
  });

  protected readonly handles = computed((): Handle[] => {
    const [tool, dragging, hovered] = [this.editor.tool(), this.drag.feedback(), this.hovered()];
    if (this.text.id() !== undefined || (tool !== 'pointer' && tool !== 'connector')) return [];
    const selected = tool === 'pointer' ? shapeById(this.editor.shown(), this.editor.selection.only()) : undefined;
    const open = hovered && hovered !== selected && !(tool === 'pointer' && this.inSelectedGroup(hovered));
    const ports = [
      ...(open ? this.ports(hovered, 0) : []),
      ...(selected && !dragging ? this.ports(selected, PORT_OFFSET) : []),
    ];
    return tool === 'pointer' ? [...ports, ...this.frameHandles(), ...this.lineHandles()] : ports;
  });

  protected press(event: PointerEvent, handle: Handle): void {
    if (event.button !== 0 || !event.isPrimary) return;
    const line = togglesBend(event) ? this.scene.line(this.editor.selection.only()) : undefined;
    const gesture = handle.gesture(this.camera.pointAt(event));
    this.drag.start(event, line ? { ...gesture, click: () => this.linking.toggleBend(line, handle.point) } : gesture);
  }

  /** A handle in the middle of a line must not keep a double-click from its label. */
  protected editLabel(): void {
    const line = this.scene.line(this.editor.selection.only())?.line;
    if (line) this.text.start(line.id);
  }

  private inSelectedGroup({ id }: Shape): boolean {
    return this.editor.selection.has(this.editor.selection.pressTarget(id));
  }

  private ports(shape: Shape, offset: number): Handle[] {
    const { selection } = this.editor;
    const click = (): void => selection.set([selection.pressTarget(shape.id)]);
    if (!offset && Math.min(shape.width, shape.height) * this.camera.scale() < ROOM_FOR_PORTS) return [];
    return portsOf(shape.kind === 'text' ? { ...shape, ports: shape.ports ?? [] } : shape).map((port) => {
      const { point, direction } = portAnchor(shape, port);
      return {
        kind: 'port',
        name: `${shape.id}.${port.id}`,
        point: plus(point, direction, offset / this.camera.scale()),
        gesture: (from) => ({ ...this.linking.connect({ shapeId: shape.id, port: port.id }, from), click }),
      };
    });
  }

  private frameHandles(): Handle[] {
    const frame = frameOf(this.editor.shown(), this.editor.selection.ids());
    if (!frame || this.editor.selectedTo('drag').length < this.editor.selection.ids().length) return [];
    const names = Object.keys(GRIPS);
    const resize = Object.values(GRIPS).map(([x, y], index): Handle => ({
      kind: 'resize',
      name: names[index],
      point: gripPoint(frame, { x, y }),
      cursor: `${names[(index + 8 + Math.round((frame.angle ?? 0) / 45)) % 8]}-resize`,
      gesture: (from) => this.shaping.resize(frame, { x, y }, from),
    }));
    const outward = turn({ x: -1, y: -1 }, frame.angle ?? 0);
    const point = plus(gripPoint(frame, { x: -1, y: -1 }), outward, ROTATE_OFFSET / this.camera.scale());
    const rotate = {
      kind: 'rotate',
      name: 'rotate',
      point,
      gesture: (from: Point) => this.shaping.rotate(frame, from),
    };
    const turning = this.drag.feedback()?.pivot;
    const pivot = {
      kind: 'pivot',
      name: 'pivot',
      point: turning ?? pivotOf(frame),
      gesture: () => this.shaping.movePivot(frame),
    };
    const stored = this.editor.selection.only() !== undefined && (frame.pivot || this.shaping.pivotShown());
    return [...resize, rotate, ...(turning || stored ? [pivot] : [])];
  }

  private lineHandles(): Handle[] {
    const drawn = this.scene.line(this.editor.selection.only());
    if (!drawn || hasLock(drawn.line, 'drag')) return [];
    const { line, points, style } = drawn;
    const bends = bendHandles(points, style.routing).map((handle, index): Handle => ({
      ...handle,
      name: `${handle.kind}-${index}`,
      gesture: () => this.linking.bend(line, handle),
      remove: handle.remove && line.bends && (() => this.linking.removeBend(line, handle)),
    }));
    const ends = (['source', 'target'] as const).map((name): Handle => ({
      kind: 'end',
      name,
      point: name === 'source' ? points[0] : points[points.length - 1],
      gesture: () => this.linking.reconnect(line, name),
    }));
    return [...bends, ...ends];
  }
}
