import { CdkMenuTrigger } from '@angular/cdk/menu';
import { Directive, ElementRef, inject } from '@angular/core';

/** For a menu item that opens another menu. Hovering has opened that already, so a click must not toggle it shut. */
@Directive({ selector: '[appSubmenu]' })
export class Submenu {
  constructor() {
    const trigger = inject(CdkMenuTrigger);
    const keepOpen = (event: Event): void => {
      if (!trigger.isOpen()) return;
      event.stopImmediatePropagation();
      trigger.getMenu()?.focusFirstItem('mouse');
    };
    inject<ElementRef<HTMLElement>>(ElementRef).nativeElement.addEventListener('click', keepOpen, { capture: true });
  }
}
