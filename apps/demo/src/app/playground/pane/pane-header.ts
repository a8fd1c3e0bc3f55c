import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';
import type { PaneLayout } from '../layout/pane-layout';
import { ENGINES } from '../model/engines';

const WHOLE = new Intl.NumberFormat('en', { maximumFractionDigits: 0 });
const SHORT = new Intl.NumberFormat('en', { notation: 'compact', maximumSignificantDigits: 3 });

/** Says what drew a pane's drawing, and gives the figures by which to compare it. */
@Component({
  selector: 'app-pane-header',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @if (layout().result(); as result) {
      @if (result.method) {
        <h2>
          {{ engines[result.engine].title }} <span class="muted">{{ result.drawing.options.algorithm }}</span>
        </h2>
        <code class="badge" title="The library's method that made this drawing">{{ result.method }}()</code>
      } @else {
        <h2 class="spacer">As its author drew it</h2>
      }
      <dl>
        @for (figure of figures(); track figure.name) {
          <div [class]="figure.name">
            <dt>{{ figure.name }}</dt>
            <dd>{{ figure.value ?? '…' }}</dd>
          </div>
        }
      </dl>
    }
  `,
  styles: `
    :host {
      display: flex;
      flex-wrap: wrap;
      gap: 0 10px;
      align-items: center;
      min-height: 39px;
      padding: 5px 14px;
      border-bottom: 1px solid var(--border);
      container-type: inline-size;
    }
    h2 {
      font-size: 13px;
      font-weight: 600;
    }
    h2 span {
      margin-left: 2px;
      font-weight: 400;
    }
    code {
      margin-right: auto;
      font-weight: 400;
    }
    dl,
    div {
      display: flex;
      flex-wrap: wrap;
      gap: 0 16px;
      margin: 0;
      font-size: 12.5px;
      white-space: nowrap;
    }
    div {
      gap: 5px;
    }
    dt {
      color: var(--text-muted);
    }
    dd {
      margin: 0;
      font-weight: 600;
    }
    @container (max-width: 760px) {
      dl {
        width: 100%;
      }
    }
    @container (max-width: 440px) {
      .Bends {
        display: none;
      }
    }
    @container (max-width: 300px) {
      code {
        display: none;
      }
      dl {
        display: block;
      }
    }
  `,
})
export class PaneHeader {
  readonly layout = input.required<PaneLayout>();

  protected readonly engines = ENGINES;
  protected readonly figures = computed(() => {
    const ms = this.layout().result()?.ms ?? 0;
    const metrics = this.layout().metrics.value();
    const time = ms < 1000 ? `${WHOLE.format(Math.max(ms, 1))} ms` : `${(ms / 1000).toFixed(1)} s`;
    return [
      ...(this.layout().result()?.method ? [{ name: 'Time', value: time }] : []),
      { name: 'Crossings', value: metrics && WHOLE.format(metrics.crossings) },
      { name: 'Bends', value: metrics && WHOLE.format(metrics.bends) },
      { name: 'Area', value: metrics && `${SHORT.format(metrics.area)} px²` },
    ];
  });
}
