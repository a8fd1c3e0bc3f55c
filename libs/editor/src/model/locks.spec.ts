import { TestBed } from '@angular/core/testing';
import { Commands } from '../commands/commands';
import { editorWith, START } from '../editor.fixture';
import { setLock } from '../edits/basic';
import { Arranger } from '../layout/arranger';
import { shapeById } from './lookup';

function runOn(lock, lockedId, selectedIds, ...commandIds) {
  const editor = editorWith(setLock(START, [lockedId], lock, true));
  editor.selection.set(selectedIds);
  for (const id of commandIds) TestBed.inject(Commands).run(id);
  return editor;
}

it.each(['a', 'g'])('keeps a member from moving or going with its group, when %s is locked', (id) => {
  const moved = runOn('drag', id, ['g', 'c'], 'nudge-right-5', 'turn-right', 'flip-x').diagram();
  expect([shapeById(moved, 'a').x, shapeById(moved, 'c').x]).toEqual([100, 105]);
  const { shapes } = runOn('remove', id, ['g', 'c'], 'cut').diagram();
  expect(shapes.map((shape) => shape.id)).toEqual(['g', 'a', 'b', 'd']);
});

it('arranges around a shape that is locked against dragging', async () => {
  const editor = runOn('drag', 'd', []);
  await TestBed.inject(Arranger).arrangeAll();
  expect([editor.history.current().label, shapeById(editor.diagram(), 'd')]).toMatchObject([
    'Arrange',
    { x: 300, y: 300 },
  ]);
});

it('frees the end of a line that may not be removed with its shape', () => {
  expect(runOn('remove', 'cd', ['d'], 'delete').diagram().lines[2]).toMatchObject({ id: 'cd', target: { x: 300 } });
});

it('steps over what may not be selected', () => {
  const { selection } = runOn('select', 'g', ['a']);
  selection.step(1);
  expect(selection.ids()).toEqual(['c']);
});
