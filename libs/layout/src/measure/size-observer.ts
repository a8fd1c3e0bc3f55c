import { Injectable, NgZone, type OnDestroy, inject } from '@angular/core';
import type { Size } from 'ngx-autolayout/core';

/** One `ResizeObserver` for all measured elements, so that the sizes of a frame arrive together. */
@Injectable({ providedIn: 'root' })
export class SizeObserver implements OnDestroy {
  private readonly zone = inject(NgZone);
  private readonly listeners = new Map<Element, (size: Size) => void>();
  // Servers and jsdom have no ResizeObserver, and nothing to measure.
  private readonly observer =
    typeof ResizeObserver === 'undefined'
      ? undefined
      : this.zone.runOutsideAngular(() => new ResizeObserver((entries) => this.report(entries)));
  // Unlike the other, this one also hears of an element that has no box.
  private readonly arrivals =
    typeof IntersectionObserver === 'undefined'
      ? undefined
      : this.zone.runOutsideAngular(() => new IntersectionObserver((entries) => entries.forEach(giveBox)));

  /** Reports the element's size once it is rendered and after each change, until the returned function is called. */
  observe(element: Element, listener: (size: Size) => void): () => void {
    this.listeners.set(element, listener);
    this.observer?.observe(element, { box: 'border-box' });
    this.arrivals?.observe(element);
    return () => {
      this.listeners.delete(element);
      this.observer?.unobserve(element);
      this.arrivals?.unobserve(element);
    };
  }

  ngOnDestroy(): void {
    this.observer?.disconnect();
    this.arrivals?.disconnect();
  }

  private report(entries: readonly ResizeObserverEntry[]): void {
    this.zone.run(() => {
      for (const { target, borderBoxSize } of entries) {
        const { inlineSize, blockSize } = borderBoxSize[0];
        // A hidden element has no size; its last one is the better guess.
        if (inlineSize === 0 && blockSize === 0) continue;
        const vertical = /^(vertical|sideways)/.test(getComputedStyle(target).writingMode);
        const [width, height] = vertical ? [blockSize, inlineSize] : [inlineSize, blockSize];
        this.listeners.get(target)?.({ width, height });
      }
    });
  }
}

/** A `ResizeObserver` sees no size in an inline element, which a component's host is by default. */
function giveBox({ target }: IntersectionObserverEntry): void {
  const element = target as HTMLElement;
  if (/^(inline|contents)$/.test(getComputedStyle(element).display)) element.style.display = 'inline-block';
  if (typeof ngDevMode === 'undefined' || ngDevMode) {
    const isEmpty = element.getClientRects().length > 0 && element.offsetWidth === 0 && element.offsetHeight === 0;
    if (isEmpty) console.warn('ngx-autolayout: ngxMeasure reports nothing while this element is 0 by 0 px.', element);
  }
}
