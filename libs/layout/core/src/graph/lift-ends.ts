import type { Scene } from '../model/scene';

/** Replaces the nodes of each edge by the two siblings that hold them. */
export function liftEnds({ graph, parent, depth }: Scene): Int32Array {
  const lifted = graph.endNode.slice();
  for (let source = 0; source < lifted.length; source += 2) {
    while (parent[lifted[source]] !== parent[lifted[source + 1]]) {
      const deeper = depth[lifted[source]] >= depth[lifted[source + 1]] ? source : source + 1;
      lifted[deeper] = parent[lifted[deeper]];
    }
  }
  return lifted;
}
