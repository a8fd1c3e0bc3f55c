import { CdkMenu, CdkMenuItem, CdkMenuTrigger } from '@angular/cdk/menu';
import { ChangeDetectionStrategy, Component, ElementRef, computed, inject, input, signal } from '@angular/core';
import { InlineText } from '@ngx-autolayout/editor';
import { ListPlus } from 'lucide';
import { Icon } from '../shared/ui/icon';
import { AddButton } from './add-button';
import { AddSeveral } from './add-several';
import { Builder } from './builder';
import { KindIcon } from './kind-icon';
import { KindMenu } from './kind-menu';
import { Submenu } from './submenu';
import { EMPTY, type Task, kindOf, nameOf, nameRule } from './task';
import { WORKFLOW_CONFIG } from './workflow-config';

type Move = 'back' | 'on' | 'previous' | 'next';

const MOVES: Record<string, Record<string, Move | undefined>> = {
  DOWN: { ArrowUp: 'back', ArrowDown: 'on', ArrowLeft: 'previous', ArrowRight: 'next' },
  RIGHT: { ArrowLeft: 'back', ArrowRight: 'on', ArrowUp: 'previous', ArrowDown: 'next' },
};

@Component({
  selector: 'app-step-card',
  imports: [AddButton, CdkMenu, CdkMenuItem, CdkMenuTrigger, Icon, InlineText, KindIcon, KindMenu, Submenu],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: {
    role: 'group',
    tabindex: '0',
    'aria-roledescription': 'step',
    '[attr.aria-label]': 'name()',
    '[attr.data-step-id]': 'step().stepId',
    '[class.selected]': 'selected()',
    '[class.vacant]': 'isEmpty()',
    '[class.rightward]': 'builder.direction() === "RIGHT"',
    '(focusin)': 'builder.followFocus(step().stepId)',
    '(pointerdown)': 'builder.select(step().stepId)',
    '(keydown)': 'press($event)',
  },
  templateUrl: './step-card.html',
  styleUrl: './step-card.css',
})
export class StepCard {
  /** As it was laid out. A removed step is still drawn while it shrinks away. */
  readonly drawn = input.required<Task>();

  protected readonly builder = inject(Builder);
  protected readonly addSeveral = inject(AddSeveral);
  protected readonly severalIcon = ListPlus;
  private readonly host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;

  protected readonly step = computed(() => this.builder.byId().get(this.drawn().stepId) ?? this.drawn());
  protected readonly gone = computed(() => !this.builder.byId().has(this.drawn().stepId));
  protected readonly name = computed(() => nameOf(this.step()));
  protected readonly kind = computed(() => kindOf(this.step()));
  protected readonly selected = computed(() => this.builder.selectedId() === this.step().stepId);
  protected readonly isLast = computed(() => !this.builder.children().has(this.step().stepId));
  protected readonly isEmpty = computed(() => this.kind() === EMPTY);
  /** Only a decision has any: what is added after it must go on one of them. */
  protected readonly branches = computed(() =>
    [...(this.builder.labels().get(this.step().stepId) ?? [])].map(([childId, label]) => ({ childId, label })),
  );
  protected readonly renaming = signal(false);
  protected readonly refusal = computed(() => {
    const from = this.builder.linking();
    return from && !this.gone() ? this.builder.store.linkRefusal(from.stepId, this.step().stepId) : undefined;
  });

  protected readonly checkName = nameRule(inject(WORKFLOW_CONFIG).maxNameLength);

  protected startLink(): void {
    // The button is about to go, and the arrow keys lead on from the card.
    this.host.focus({ preventScroll: true });
    this.builder.linking.set(this.step());
  }

  protected press(event: KeyboardEvent): void {
    if (event.target !== this.host || event.ctrlKey || event.metaKey || event.altKey) return;
    const move = MOVES[this.builder.direction()][event.key];
    if (move) this.builder.select(this.neighbour(move) ?? this.step().stepId, { focus: true });
    else if (event.key === 'Enter' && this.builder.linking()) this.builder.linkTo(this.step());
    else if (event.key === 'Enter') this.renaming.set(true);
    else if (event.key === 'Delete' || event.key === 'Backspace') this.builder.remove(this.step());
    else if (event.key.toLowerCase() === 'l') this.startLink();
    else return;
    event.preventDefault();
  }

  private neighbour(move: Move): number | undefined {
    const step = this.step();
    if (move === 'back') return step.parentIds[0] || undefined;
    if (move === 'on') return this.builder.children().get(step.stepId)?.[0].stepId;
    const row = this.builder.store.rows().find((steps) => steps.includes(step)) ?? [];
    return row[row.indexOf(step) + (move === 'next' ? 1 : -1)]?.stepId;
  }
}
