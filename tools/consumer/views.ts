import { Component } from '@angular/core';
import { Pipeline } from './pipeline';
import { PipelineView } from './pipeline-view';
import { LINKS, STAGES } from './stages';

/** The samples of the README and of docs/view.md. */
@Component({
  selector: 'app-root',
  imports: [Pipeline, PipelineView],
  template: `
    <app-pipeline />
    <app-pipeline-view [stages]="stages" [links]="links" (chosen)="chosen = $event.id" />
    <output>{{ chosen }}</output>
  `,
})
export class App {
  protected readonly stages = STAGES;
  protected readonly links = LINKS;
  protected chosen = '';
}
