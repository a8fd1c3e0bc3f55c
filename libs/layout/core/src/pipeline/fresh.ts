import { placeAnew, resumerOf } from '../engines/place-anew';
import { boundsOf, shiftDrawing, type Drawing } from '../model/drawing';
import { AXES } from '../model/graph';
import type { Job } from '../model/job';
import { applyPins } from '../pins/apply-pins';
import { warnOfPins } from '../pins/audit';
import { warnOfConflicts } from '../pins/layer-wishes';
import { settle } from '../pins/settle';
import { warnOfExtraEdges } from '../trees/extra-edges';
import { completeRoutes } from './complete-routes';

/** A layout from nothing: engine, pins, routes. */
export async function drawFresh(job: Job): Promise<Drawing> {
  const { scene, options, engine } = job;
  const { pins } = scene;
  const drawing = await placeAnew(job);
  warnOfExtraEdges(job);
  if (pins) {
    if (resumerOf(job)) settle(job, drawing, { pins, keepsBox: () => true });
    else applyPins(job, drawing, pins);
    warnOfPins(job, drawing);
  }
  warnOfConflicts(job, drawing);
  completeRoutes(job, drawing, !pins && engine.hasSoundRoutes);

  const bounds = boundsOf(drawing);
  const [dx, dy] = AXES.map((axis) => (pins?.[axis].some((pin) => !isNaN(pin)) ? 0 : options.padding - bounds[axis]));
  shiftDrawing(drawing, dx, dy);
  return drawing;
}
