import type { Camera } from './camera';

/** How far a press may stray, in pixels, and still be a click. */
export const CLICK_DISTANCE = 4;

export interface GestureHandlers {
  /** Whether the event may start a pan or zoom. */
  accepts(event: MouseEvent): boolean;
  moved(camera: Camera): void;
}

export interface Gestures {
  /** Tells where the next gesture starts, and how far it may zoom. */
  sync(camera: Camera, scales: [least: number, most: number]): void;
  stop(): void;
}

/** Pan and zoom by mouse, wheel and touch. d3-zoom is loaded here, so that no app waits for it to start. */
export async function listenForGestures(element: HTMLElement, handlers: GestureHandlers): Promise<Gestures> {
  const [{ select }, { zoom, zoomIdentity }] = await Promise.all([import('d3-selection'), import('d3-zoom')]);
  const selection = select(element);
  let syncing = false;
  const behaviour = zoom<HTMLElement, unknown>()
    .clickDistance(CLICK_DISTANCE)
    .wheelDelta(wheelDelta)
    .filter(handlers.accepts)
    // Without this, d3-zoom would ask the page for the element's size at each step.
    .extent([
      [0, 0],
      [0, 0],
    ])
    .on('zoom', ({ transform: { x, y, k } }) => syncing || handlers.moved({ x, y, k }));
  selection.call(behaviour).on('dblclick.zoom', null);

  return {
    sync({ x, y, k }, scales) {
      syncing = true;
      behaviour.scaleExtent(scales).transform(selection, zoomIdentity.translate(x, y).scale(k));
      syncing = false;
    },
    stop: () => void selection.on('.zoom', null),
  };
}

function wheelDelta({ deltaY, deltaMode, ctrlKey }: WheelEvent): number {
  // A pinch on a touchpad comes as small wheel steps with Ctrl.
  const delta = -deltaY * (deltaMode ? 0.05 : 0.002) * (ctrlKey ? 10 : 1);
  return Math.max(-0.5, Math.min(delta, 0.5));
}
