import { InjectionToken } from '@angular/core';

const DEFAULTS = {
  /** Between neighbouring cards, and between a manager and their reports. */
  spacing: { node: 20, layer: 48 },
  animationMs: 320,
  /** Below `compactBelow` the cards are compact. A chart opens no smaller than `leastOnOpen`, and a search zooms in to `found`. */
  zoom: { min: 0.02, max: 2, step: 1.25, compactBelow: 0.65, leastOnOpen: 0.3, found: 1 },
  /** The room, in screen pixels, around the chart when it is fitted and around a card that is brought into view. */
  margin: 28,
  /** Of the stage's width, which limits that margin on a phone. */
  mostMarginShare: 0.03,
  /** A drag starts after `threshold` pixels, and pans by up to `panSpeed` a frame within `panZone` of a side. */
  drag: { threshold: 5, panZone: 36, panSpeed: 14 },
  /** A finger pans once it has moved by `slack` pixels, or picks a card up if it rests on it for `holdMs`. */
  touch: { slack: 10, holdMs: 400 },
  /** Each end of a card takes this share of it, and there a drop means "beside" and not "under". */
  besideShare: 0.25,
  minimap: { width: 184, height: 104 },
  /** The first match gives a role one of the theme's six hues. Any other role gets one by its spelling. */
  roleHues: [
    [/chief|\bc[eoft]o\b|founder|president/i, 1],
    [/head|director|\bvp\b/i, 5],
    [/engineer|developer|tester/i, 2],
    [/design|research/i, 4],
    [/sales|account|market/i, 3],
    [/support|people|operations/i, 6],
  ] as readonly (readonly [RegExp, number])[],
  limits: { bytes: 2 * 2 ** 20, people: 2000, textLength: 200 },
  /** A chart of more people opens with only one branch expanded. */
  collapseAbove: 100,
  mostMatches: 8,
};

export type OrgChartConfig = typeof DEFAULTS;

/** Every tunable value of the org chart. */
export const ORG_CHART_CONFIG = new InjectionToken<OrgChartConfig>('ORG_CHART_CONFIG', { factory: () => DEFAULTS });

export const DEFAULT_LIMITS = DEFAULTS.limits;
