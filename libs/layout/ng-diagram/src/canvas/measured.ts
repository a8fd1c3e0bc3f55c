import type { Canvas } from './canvas';
import { isMeasured, readGraph, signatureOf } from './read-graph';

/** ng-diagram reports a size two frames after the one that renders it. */
const QUIET_FRAMES = 4;
/** What is hidden or off a virtual canvas is never measured, and what keeps changing is never quiet. */
const MOST_FRAMES = 30;
/** A page in the background gets no frames. */
const LONGEST_FRAME_MS = 1000;

/** Waits until the canvas has been measured and has stopped changing, but not for ever. */
export async function whenMeasured(canvas: Canvas, signal: AbortSignal): Promise<void> {
  let snapshot = canvas.read();
  let signature = signatureOf(readGraph(snapshot));
  for (let frame = 0, quiet = 0; frame < MOST_FRAMES; frame++) {
    const rendered = await nextFrame();
    if (signal.aborted) return;
    const before = signature;
    if (snapshot !== canvas.read()) signature = signatureOf(readGraph((snapshot = canvas.read())));
    quiet = signature === before ? quiet + 1 : 0;
    if ((quiet >= QUIET_FRAMES || (quiet && !rendered && document.hidden)) && isMeasured(snapshot)) return;
  }
}

/** Resolves to `false` if no frame came in time. */
export function nextFrame(): Promise<boolean> {
  return new Promise((resolve) => {
    const timer = setTimeout(() => resolve(false), LONGEST_FRAME_MS);
    requestAnimationFrame(() => {
      clearTimeout(timer);
      resolve(true);
    });
  });
}
