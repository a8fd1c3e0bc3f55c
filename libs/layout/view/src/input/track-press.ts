export interface PressHandlers {
  /** The pointer has moved far enough for this to be a drag. */
  drag(event: PointerEvent): void;
  end(how: 'click' | 'drop' | 'cancel'): void;
}

/** Follows a press until it is let go, or cancelled by Escape, by the browser or by the returned function. */
export function trackPress(down: PointerEvent, threshold: number, handlers: PressHandlers): () => void {
  const listening = new AbortController();
  const options = { signal: listening.signal, capture: true };
  let dragging = false;
  const end = (how: 'click' | 'drop' | 'cancel'): void => {
    listening.abort();
    handlers.end(how);
  };
  const on = (type: 'pointermove' | 'pointerup' | 'pointercancel', handle: (event: PointerEvent) => void): void =>
    window.addEventListener(type, (event) => event.pointerId === down.pointerId && handle(event), options);

  on('pointermove', (event) => {
    dragging ||= Math.hypot(event.clientX - down.clientX, event.clientY - down.clientY) > threshold;
    if (dragging) handlers.drag(event);
  });
  on('pointerup', () => {
    end(dragging ? 'drop' : 'click');
    if (dragging) swallowClick();
  });
  on('pointercancel', () => end('cancel'));
  window.addEventListener(
    'keydown',
    (event) => {
      // No other key may edit the graph under the pointer.
      event.stopPropagation();
      if (event.key === 'Escape') end('cancel');
    },
    options,
  );
  return () => end('cancel');
}

/** A drop is followed by a click, on the node or on whatever holds both it and the pointer. */
function swallowClick(): void {
  const stop = (event: Event): void => event.stopPropagation();
  window.addEventListener('click', stop, { capture: true, once: true });
  setTimeout(() => window.removeEventListener('click', stop, { capture: true }));
}
