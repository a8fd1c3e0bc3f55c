import { validateGraph } from 'ngx-autolayout/core';
import * as v from 'valibot';
import type { WorkFormat } from '../../shared/storage/stored-work';
import { ENGINE_NAMES } from './engines';
import { type Drawing, EDIT_MODES, type Work } from './work';

export interface SavedPlayground {
  work: Work;
  /** Each pane's drawing, so that a reload keeps the picture. The library checks them when they are used. */
  drawings: (Drawing | null)[];
}

const Point = { x: v.number(), y: v.number() };
const Box = { ...Point, width: v.number(), height: v.number() };
const Picture = v.object({
  nodes: v.array(v.looseObject({ id: v.string(), ...Box })),
  edges: v.array(v.looseObject({ id: v.string(), points: v.array(v.object(Point)) })),
  bounds: v.object(Box),
});

// What the library reads is left to `validateGraph`.
const Saved = v.object({
  work: v.object({
    name: v.string(),
    graph: v.object({
      nodes: v.array(v.looseObject({ data: v.looseObject({ label: v.string(), hue: v.optional(v.number()) }) })),
      edges: v.array(v.looseObject({ data: v.optional(v.looseObject({ label: v.optional(v.string()) })) })),
    }),
    options: v.looseObject({}),
    engine: v.picklist(ENGINE_NAMES),
    rival: v.nullable(v.picklist(ENGINE_NAMES)),
    editMode: v.picklist(EDIT_MODES),
    edgeShape: v.picklist(['sharp', 'rounded', 'smooth']),
    anchorId: v.nullable(v.string()),
    round: v.number(),
    pristine: v.optional(v.boolean()),
    bpmn: v.optional(v.object({ xml: v.string(), authors: v.nullable(Picture), showsAuthors: v.boolean() })),
  }),
  drawings: v.array(v.unknown()),
});

export const PLAYGROUND_FORMAT: WorkFormat<SavedPlayground> = {
  name: 'playground',
  version: 1,
  read(data) {
    v.assert(Saved, data);
    const saved = data as unknown as SavedPlayground;
    const [issue] = validateGraph({ ...saved.work.graph, options: saved.work.options });
    if (issue) throw new Error(issue.message);
    return saved;
  },
};
