import { Dialog } from '@angular/cdk/dialog';
import { ChangeDetectionStrategy, Component, computed, inject, viewChild, viewChildren } from '@angular/core';
import { isTyping } from '@ngx-autolayout/editor';
import { Toolbar } from '../shared/toolbar/toolbar';
import { Icon } from '../shared/ui/icon';
import { KeysDialog } from './controls/keys-dialog';
import { SelectionBar } from './controls/selection-bar';
import { SetupPanel } from './controls/setup-panel';
import { GraphFiles } from './files/graph-files';
import { GraphEditor } from './graph-editor';
import { Pane } from './pane/pane';
import { PlaygroundStore } from './playground-store';

@Component({
  selector: 'app-playground',
  imports: [Icon, Pane, SelectionBar, SetupPanel, Toolbar],
  providers: [PlaygroundStore, GraphEditor, GraphFiles],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'page', '(keydown)': 'press($event)' },
  templateUrl: './playground.html',
  styleUrl: './playground.css',
})
export class Playground {
  protected readonly store = inject(PlaygroundStore);
  protected readonly editor = inject(GraphEditor);
  protected readonly files = inject(GraphFiles);
  private readonly dialog = inject(Dialog);
  private readonly panes = viewChildren(Pane);
  private readonly selectionBar = viewChild.required(SelectionBar);

  protected readonly pinned = computed(() => {
    const node = this.editor.node();
    return !!node && this.editor.pinnedIds().has(node.id);
  });

  protected focusDrawing(): void {
    (this.panes().at(this.editor.activePane()) ?? this.panes()[0]).focus();
  }

  protected showKeys(): void {
    this.dialog.open(KeysDialog, { ariaLabel: 'Keys in the drawing' });
  }

  protected press(event: KeyboardEvent): void {
    const inPanel = (event.target as Element).closest('.panel');
    if (inPanel || isTyping(event) || event.ctrlKey || event.metaKey || event.altKey) return;
    const key = event.key.toLowerCase();
    if (key === 'a') this.editor.add();
    else if (key === 'c') this.editor.toggleConnecting();
    else if (key === 'p') this.editor.togglePin();
    else if (key === 'f2') this.selectionBar().editLabel();
    else if (key === 'delete' || key === 'backspace') this.editor.remove();
    else if (key === 'escape') this.editor.select(undefined);
    else return;
    event.preventDefault();
  }
}
