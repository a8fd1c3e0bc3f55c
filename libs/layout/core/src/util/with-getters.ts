/** What a layout reads or hands back of a node, an edge, a port or a size. */
const MODEL_FIELDS = (
  'id width height x y fixedX fixedY parentId ports layoutOptions data ' +
  'sourceId targetId sourcePort targetPort type label side position'
).split(' ');

/**
 * An object that can be copied by spreading. That would lose the getters of a class, so an instance is replaced by a
 * plain copy that has their values. Only `fields` are asked for, since the app's other getters may do anything.
 */
export function withGetters<Item>(item: Item, fields: readonly string[] = MODEL_FIELDS): Item {
  if (!item || item.constructor === Object || typeof item !== 'object' || Array.isArray(item)) return item;
  const copy = { ...item };
  for (const field of fields as (keyof Item)[]) if (item[field] !== undefined) copy[field] = item[field];
  return copy;
}
