import { ChangeDetectionStrategy, Component, input, output } from '@angular/core';
import type { ViewTexts } from '../texts';

@Component({
  selector: 'ngx-layout-controls',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { role: 'group', 'data-no-pan': '', '[attr.aria-label]': 'texts().zoom' },
  template: `
    <button type="button" [attr.aria-label]="texts().zoomOut" [title]="texts().zoomOut" (click)="zoomBy.emit(-1)">
      <svg viewBox="0 0 16 16" aria-hidden="true"><path d="M3.5 8h9" /></svg>
    </button>
    <span>{{ (scale() * 100).toFixed(scale() < 0.01 ? 1 : 0) }}%</span>
    <button type="button" [attr.aria-label]="texts().zoomIn" [title]="texts().zoomIn" (click)="zoomBy.emit(1)">
      <svg viewBox="0 0 16 16" aria-hidden="true"><path d="M3.5 8h9M8 3.5v9" /></svg>
    </button>
    <button type="button" [attr.aria-label]="texts().fit" [title]="texts().fit" (click)="fit.emit()">
      <svg viewBox="0 0 16 16" aria-hidden="true">
        <path d="M2.5 6V2.5H6M10 2.5h3.5V6M13.5 10v3.5H10M6 13.5H2.5V10" />
      </svg>
    </button>
  `,
})
export class ZoomControls {
  readonly scale = input.required<number>();
  readonly texts = input.required<ViewTexts>();
  readonly zoomBy = output<number>();
  readonly fit = output();
}
