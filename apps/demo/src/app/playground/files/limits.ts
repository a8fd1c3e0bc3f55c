import type { PlaygroundConfig } from '../playground-config';

export type Limits = PlaygroundConfig['limits'];

/** A reader that stops halfway gives `at least ` as the `qualifier`. */
export function checkCounts(nodes: number, edges: number, limits: Limits, qualifier = ''): void {
  for (const [noun, count] of [
    ['nodes', nodes],
    ['edges', edges],
  ] as const) {
    if (count <= limits[noun]) continue;
    const [has, most] = [count, limits[noun]].map((number) => number.toLocaleString('en'));
    throw new RangeError(`It has ${qualifier}${has} ${noun}, and the playground takes ${most}.`);
  }
}
