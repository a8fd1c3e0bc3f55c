/** About the width of a character, and the height of a line, in the figures' font. */
const [CHARACTER, LINE] = [7, 14];

/** The room for a text, with the text itself for the picture. */
export const text = (words) => ({ width: CHARACTER * words.length, height: LINE, words });

/** Tints a node or an edge, as the one that a figure is about. */
export const MARKED = { data: { isMarked: true } };

/** A marked node or edge with these `layoutOptions`. */
export const wish = (layoutOptions) => ({ ...MARKED, layoutOptions });

/**
 * A made-up graph from paths such as `'a>b>c a>d e'`. `more` adds fields to nodes and edges by id, which for an edge
 * is `'a>b'`. A node shows its id, unless it is a group or has a caption.
 */
export function graph(paths, more = {}, options = {}) {
  const lists = paths.split(' ').map((path) => path.split('>'));
  const sized = (id) => ({ id, width: Math.max(CHARACTER * id.length + 18, 36), height: 28, ...more[id] });
  const linked = (sourceId, targetId) => {
    const id = `${sourceId}>${targetId}`;
    return { id, sourceId, targetId, ...more[id] };
  };
  return {
    nodes: [...new Set(lists.flat())].map(sized),
    edges: lists.flatMap((ids) => ids.slice(1).map((id, before) => linked(ids[before], id))),
    options,
  };
}

/** Fields for `graph` that make `id` a titled group of `members`, on top of those in `more`. */
export function group(id, members, layoutOptions = {}, more = {}) {
  const inside = members.split(' ').map((member) => [member, { ...more[member], parentId: id }]);
  return {
    [id]: { width: 0, height: 0, layoutOptions: { label: text(id), ...layoutOptions } },
    ...Object.fromEntries(inside),
  };
}

/** Two panels: a graph as it is, and with `more` or other `options`. */
export function withAndWithout(title, paths, more, options = {}) {
  const marks = Object.fromEntries(Object.keys(more).map((id) => [id, MARKED]));
  return { without: graph(paths, marks, options), [title]: graph(paths, more, options) };
}
