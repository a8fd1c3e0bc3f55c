import type { Drawing } from '../../model/work';
import { placementsOf } from './coordinates';
import { wordsOf } from './elements';
import { parseBpmn } from './parse-bpmn';
import { partsOf } from './parts';
import { readBpmn } from './read-bpmn';
import { XmlEditor } from './xml-editor';

/** The file with the drawing's coordinates and texts, and all else as it was. `notes` tell of edits that it cannot hold. */
export async function writeBpmn(xml: string, drawing: Drawing): Promise<{ xml: string; notes: string[] }> {
  const diagram = await parseBpmn(xml);
  const found = partsOf(diagram);
  const editor = new XmlEditor(xml, diagram.index, diagram.root.id);
  for (const [id, placement] of placementsOf(drawing, found, diagram)) editor.place(id, placement);

  const texts = new Map([
    ...drawing.nodes.map(({ id, data }) => [id, data?.caption || data?.label || ''] as const),
    ...drawing.edges.map(({ id, data }) => [id, data?.label ?? ''] as const),
  ]);
  for (const { element } of [...found.parts.values(), ...found.connections]) {
    const text = texts.get(element.id);
    // Lines were broken to fit, in the middle of a long word too.
    if (text !== undefined && withoutSpaces(text) !== withoutSpaces(wordsOf(element)))
      editor.rename(element.id, text.replaceAll('\n', ' '));
  }

  const { graph } = await readBpmn(xml);
  const before = new Set([...graph.nodes, ...graph.edges].map(({ id }) => id));
  const notes = [
    [...texts.keys()].some((id) => !before.has(id)) && 'What you added is not in the BPMN file.',
    [...before].some((id) => !texts.has(id)) && 'What you removed is still in the BPMN file, in its old place.',
    drawing.nodes.some(({ id, parentId }) =>
      graph.nodes.some((node) => node.id === id && node.parentId !== parentId),
    ) && 'What you put in another lane or group is drawn there, but the BPMN file lists it in the old one.',
  ];
  return { xml: editor.text(), notes: notes.filter((note) => note !== false) };
}

function withoutSpaces(text: string): string {
  return text.replace(/\s/g, '');
}
