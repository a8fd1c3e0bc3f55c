import { ChangeDetectionStrategy, Component, computed, inject, input } from '@angular/core';
import { InlineText } from '@ngx-autolayout/editor';
import type { NgDiagramNodeTemplate } from 'ng-diagram';
import { counted } from '../../shared/ui/count';
import { Icon } from '../../shared/ui/icon';
import { Avatar } from '../avatar';
import { ChartStore } from '../chart-store';
import { ORG_CHART_CONFIG } from '../config';
import { hueOf, isAssistant, titleOf } from '../model/person';
import { CardDrag } from './card-drag';
import { CardFigures } from './card-figures';
import { CardFocus } from './card-focus';
import { actionFor } from './card-keys';
import type { Card, CardNode } from './cards';
import { ChartView } from './chart-view';

/** A position in the chart. Its content gives it its size, which the layout follows. */
@Component({
  selector: 'app-person-card',
  imports: [Avatar, CardFigures, Icon, InlineText],
  changeDetection: ChangeDetectionStrategy.OnPush,
  templateUrl: './person-card.html',
  styleUrl: './person-card.css',
  host: {
    role: 'treeitem',
    '[attr.aria-label]': 'label()',
    '[attr.aria-level]': 'card().level',
    '[attr.aria-posinset]': 'card().place',
    '[attr.aria-setsize]': 'card().colleagues',
    '[attr.aria-expanded]': 'card().reports ? !card().folded : null',
    '[attr.aria-selected]': 'selected()',
    '[attr.data-drop]': 'drop()',
    '[attr.data-drop-axis]': 'drop() && drag.target()?.axis',
    '[tabindex]': 'isTabStop() ? 0 : -1',
    '[class.compact]': 'view.compact()',
    '[class.across]': 'store.direction() === "RIGHT"',
    '[class.vacant]': '!card().name',
    '[class.lifted]': 'lifted()',
    '[style.--hue]': '"var(--hue-" + hue() + ")"',
    '[style.--hue-soft]': '"var(--hue-" + hue() + "-soft)"',
    '[style.--zoom]': 'zoom()',
    '(pointerdown)': 'press($event)',
    '(click)': 'store.select(card().id)',
    '(keyup.tab)': 'store.select(card().id)',
    '(keyup.shift.tab)': 'store.select(card().id)',
    '(keydown)': 'pressKey($event)',
  },
})
export class PersonCard implements NgDiagramNodeTemplate<Card> {
  readonly node = input.required<CardNode>();

  protected readonly store = inject(ChartStore);
  protected readonly view = inject(ChartView);
  protected readonly focus = inject(CardFocus);
  protected readonly drag = inject(CardDrag);
  private readonly config = inject(ORG_CHART_CONFIG);

  protected readonly card = computed(() => this.node().data);
  protected readonly title = computed(() => titleOf(this.card()));
  protected readonly hue = computed(() => hueOf(this.card().role, this.config.roleHues));
  protected readonly selected = computed(() => this.store.selected()?.id === this.card().id);
  /** Only for the selected card, whose buttons keep their size on a touch screen. */
  protected readonly zoom = computed(() => (this.selected() ? this.view.scale() : null));
  protected readonly renaming = computed(() => this.focus.renamingId() === this.card().id);
  protected readonly lifted = computed(() => this.drag.team().has(this.card().id));
  protected readonly isTabStop = computed(
    () => (this.store.selected() ?? this.store.visible()[0])?.id === this.card().id,
  );
  protected readonly drop = computed(() => {
    const target = this.drag.target();
    if (target?.id !== this.card().id) return null;
    return this.drag.refused() ? 'refused' : target.relation;
  });
  protected readonly label = computed(() => {
    const { name, role, reports, span, folded, capacity } = this.card();
    const parts = [
      name || 'Vacant',
      role,
      isAssistant(this.card()) && 'assistant',
      reports && `${counted(reports, 'report')}, ${span} ${folded ? 'hidden' : 'in all'}`,
      capacity !== undefined && `${capacity}% of capacity`,
    ];
    return parts.filter(Boolean).join(', ');
  });

  protected readonly validate = (text: string): string | null => {
    const most = this.config.limits.textLength;
    return text.length > most ? `Use at most ${most} characters.` : null;
  };

  protected press(event: PointerEvent): void {
    if (event.button !== 0) return;
    // ng-diagram would select the node and pan.
    event.stopPropagation();
    if (!(event.target as Element).closest('button')) this.drag.press(this.card(), event);
  }

  protected pressKey(event: KeyboardEvent): void {
    const action = actionFor(event, this.card(), this.store, this.view.seats());
    if (!action) return;
    event.preventDefault();
    action();
  }
}
