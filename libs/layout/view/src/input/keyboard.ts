import { type Signal, afterNextRender } from '@angular/core';
import type { PlacedNode, Point, Rect } from 'ngx-autolayout';
import { bodyBox } from '../scene/scene';
import type { Stage } from '../scene/stage';
import { centreOf, visibleArea } from '../viewport/camera';
import type { Viewport } from '../viewport/viewport';

const PAN_STEP = 60;
const NUDGE = 20;

const ARROW_KEYS: Readonly<Record<string, Point | undefined>> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};

export interface KeyboardTarget {
  readonly element: HTMLElement;
  readonly focusNodes: Signal<boolean>;
  readonly dragNodes: Signal<boolean>;
  fit(): void;
  focus(id?: string): void;
  moveNode(id: string, by: Point): void;
}

/** The keys of the view and of its nodes. Those of an app's own elements, and those that it has handled, are left alone. */
export class Keyboard {
  constructor(
    private readonly view: KeyboardTarget,
    private readonly stage: Stage,
    private readonly viewport: Viewport,
  ) {
    // Added late, so that the app's listeners on the view come first.
    afterNextRender(() => view.element.addEventListener('keydown', (event) => this.press(event)));
  }

  private press(event: KeyboardEvent): void {
    if (event.defaultPrevented || event.ctrlKey || event.metaKey || event.altKey) return;
    const target = event.target as HTMLElement;
    const id = target.dataset['bodyOf'];
    if (id === undefined && target !== this.view.element) return;
    const handled = this.zoom(event) || (id === undefined ? this.onView(event) : this.onNode(event, id, target));
    if (handled) event.preventDefault();
  }

  private zoom({ key }: KeyboardEvent): boolean {
    if (key === '+' || key === '=') this.viewport.zoomBy(1);
    else if (key === '-') this.viewport.zoomBy(-1);
    else if (key === '0') this.view.fit();
    else return false;
    return true;
  }

  private onView({ key }: KeyboardEvent): boolean {
    const arrow = ARROW_KEYS[key];
    if (arrow) this.viewport.panBy(-arrow.x * PAN_STEP, -arrow.y * PAN_STEP);
    else if (key === 'Enter' && this.view.focusNodes()) this.goTo(this.nearest());
    else return false;
    return true;
  }

  private onNode({ key, shiftKey }: KeyboardEvent, id: string, element: HTMLElement): boolean {
    const arrow = ARROW_KEYS[key];
    if (arrow && shiftKey && this.view.dragNodes()) this.view.moveNode(id, { x: arrow.x * NUDGE, y: arrow.y * NUDGE });
    else if (arrow) this.goTo(this.nearest(id, arrow));
    else if (key === 'Enter' || key === ' ') element.click();
    else if (key === 'Escape') this.view.focus();
    else return false;
    return true;
  }

  /** The next node from one in a direction, with straight ahead preferred; without them, the one in the middle. */
  private nearest(fromId?: string, direction?: Point): string | undefined {
    const entries = this.stage.cast().nodes;
    const nodes = this.stage.layout()?.nodes.filter(({ id }) => entries.get(id)?.body) ?? [];
    const bodyOf = (node: PlacedNode): Rect => bodyBox(node, entries.get(node.id)!);
    const start = nodes.find(({ id }) => id === fromId);
    const from = centreOf(start ? bodyOf(start) : visibleArea(this.viewport.camera(), this.viewport.size()));

    let best: string | undefined;
    let least = Infinity;
    for (const node of nodes) {
      const centre = centreOf(bodyOf(node));
      const [x, y] = [centre.x - from.x, centre.y - from.y];
      const ahead = direction ? x * direction.x + y * direction.y : Math.hypot(x, y);
      const cost = ahead + (direction ? 2 * Math.abs(x * direction.y - y * direction.x) : 0);
      if ((!direction || ahead > 1) && cost < least) [best, least] = [node.id, cost];
    }
    return best;
  }

  private goTo(id: string | undefined): void {
    if (id !== undefined) this.view.focus(id);
  }
}
