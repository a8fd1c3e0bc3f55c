import { checkFile, type DiagramFile, type EditorOptions } from '@ngx-autolayout/editor/diagram';
import * as v from 'valibot';
import type { WorkFormat } from '../shared/storage/stored-work';
import { counted } from '../shared/ui/count';

export const ALGORITHMS = ['layered', 'tree', 'radial', 'stress', 'force'] as const;
export const DIRECTIONS = ['DOWN', 'RIGHT', 'UP', 'LEFT'] as const;

export interface EditorWork {
  readonly diagram: DiagramFile;
  readonly options: Partial<EditorOptions>;
}

const OPTIONS = v.partial(
  v.object({
    snapToGrid: v.boolean(),
    snapToShapes: v.boolean(),
    forbidNegative: v.boolean(),
    toggleSelection: v.boolean(),
    bandEncloses: v.boolean(),
    wheelZooms: v.boolean(),
    clickEditsText: v.boolean(),
    algorithm: v.picklist(ALGORITHMS),
    direction: v.picklist(DIRECTIONS),
  }),
);

export const STORED_EDITOR: WorkFormat<EditorWork> = {
  name: 'editor',
  version: 1,
  read: (data) => {
    const { diagram, options } = v.parse(v.object({ diagram: v.unknown(), options: OPTIONS }), data);
    return { diagram: checkFile(diagram), options };
  },
};

/** A line for the list of earlier work. An empty diagram has none. */
export function summarizeDiagram({ shapes, lines }: DiagramFile): string | undefined {
  if (!shapes.length) return lines.length ? counted(lines.length, 'line') : undefined;
  const first = shapes.find(({ text }) => text.trim())?.text.slice(0, 40);
  return counted(shapes.length, 'shape') + (first ? `, from “${first}”` : '');
}
