import type { Cells } from './cells';

/** How many angles are tried within a right angle. A grid that is half a degree off looks upright. */
const ANGLES = 90;

/** Rotates the nodes' centres so that they fill the smallest box, lying on its long side. That sets grids upright. */
export function rotateLevel({ nodeCount, x, y }: Cells): void {
  const extents = new Float64Array(2 * ANGLES).map((_, step) => {
    const cos = Math.cos((step * Math.PI) / 2 / ANGLES);
    const sin = Math.sin((step * Math.PI) / 2 / ANGLES);
    let least = Infinity;
    let most = -Infinity;
    for (let node = 0; node < nodeCount; node++) {
      const along = x[node] * cos + y[node] * sin;
      if (along < least) least = along;
      if (along > most) most = along;
    }
    return most - least;
  });
  const areas = extents.slice(ANGLES).map((across, step) => across * extents[step]);
  const best = areas.indexOf(Math.min(...areas));
  const angle = (Math.PI / 2) * (best / ANGLES + (extents[best] < extents[best + ANGLES] ? 1 : 0));
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  for (let node = 0; node < nodeCount; node++) {
    const along = x[node] * cos + y[node] * sin;
    y[node] = y[node] * cos - x[node] * sin;
    x[node] = along;
  }
}
