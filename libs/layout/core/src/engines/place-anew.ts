import { fit } from '../fitting/fit';
import { neverSmaller } from '../fitting/never-smaller';
import { placeByLevel } from '../groups/place-by-level';
import { blankDrawing } from '../model/blank-drawing';
import type { Drawing } from '../model/drawing';
import type { Job } from '../model/job';
import type { Placer } from '../model/placer';
import { isOrganic } from '../model/settings';
import { placeInParts, type PlacePart } from '../packing/pack';

/** Lays out the scene from nothing, with whatever routes come with that. Pins need not hold yet. */
export async function placeAnew(job: Job): Promise<Drawing> {
  const { scene, engine } = job;
  job.folds.clear();
  if (!scene.nodes.length) return blankDrawing(scene.graph);
  const inOnePiece = (scene.pins && resumerOf(job)?.(job, { pins: scene.pins })) ?? engine.placeScene?.(job);
  if (inOnePiece) return inOnePiece;
  return neverSmaller(job, (whole) => placeByLevel(whole, placerFor));
}

function placerFor(job: Job): PlacePart {
  const { engine, options } = job;
  const place: PlacePart = (whole) => fit(job, whole, (part) => engine.placePart(job, part));
  return engine.needsConnected || options.aspectRatio ? (level) => placeInParts(job, level, place) : place;
}

/** The engine's `resume`, if it can take this scene whole, with its pins and earlier positions. */
export function resumerOf({ engine, scene, settings: { algorithm, considerEdges } }: Job): Placer['resume'] {
  return isOrganic(algorithm) && considerEdges && !scene.groups.length && scene.nodes.length > 1
    ? engine.resume
    : undefined;
}
