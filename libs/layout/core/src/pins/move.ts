import type { Positions } from '../model/graph';
import { withMembers, type Scene } from '../model/scene';

/** Moves a node on one axis, members and all. */
export function moveBy(scene: Scene, positions: Positions, node: number, axis: 'x' | 'y', by: number): void {
  if (by) for (const moved of withMembers(scene, node)) positions[axis][moved] += by;
}
