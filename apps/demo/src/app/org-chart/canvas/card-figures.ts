import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import type { Card } from './cards';

/** The foot of a full card. Screen readers get the same from the card's label. */
@Component({
  selector: 'app-card-figures',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { 'aria-hidden': 'true' },
  template: `
    @let figures = card();
    @if (figures.reports) {
      <p class="team">
        <span title="Direct reports"
          >Reports <b>{{ figures.reports }}</b></span
        >
        <span title="Everyone below"
          >Span <b>{{ figures.span }}</b></span
        >
      </p>
    }
    @if (figures.capacity !== undefined) {
      <p title="Capacity in use">
        Capacity <span class="bar" [style.--used.%]="figures.capacity"></span> <b>{{ figures.capacity }}%</b>
      </p>
    }
  `,
  styles: `
    :host {
      display: grid;
      grid-column: 1 / -1;
      gap: 3px;
      color: var(--text-muted);
      font-size: 11.5px;
      line-height: 1.2;
    }
    p {
      display: flex;
      gap: 6px;
      align-items: center;
      justify-content: space-between;
    }
    b {
      color: var(--text);
      font-weight: 600;
    }
    .bar {
      flex: 1;
      height: 5px;
      border-radius: 3px;
      background: linear-gradient(to right, var(--hue) var(--used), var(--border) 0);
    }
  `,
})
export class CardFigures {
  readonly card = input.required<Card>();
}
