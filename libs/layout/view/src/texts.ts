/** The words of `LayoutView`, most of them for screen readers. */
export interface ViewTexts {
  diagram: string;
  zoom: string;
  zoomIn: string;
  zoomOut: string;
  fit: string;
  failed: string;
  collapse(name: string): string;
  expand(name: string, hiddenCount: number): string;
  unpin(name: string): string;
  inGroup(name: string): string;
  comesFrom(names: readonly string[]): string;
  leadsTo(names: readonly string[]): string;
}

export const ENGLISH: ViewTexts = {
  diagram: 'diagram',
  zoom: 'Zoom',
  zoomIn: 'Zoom in',
  zoomOut: 'Zoom out',
  fit: 'Fit to view',
  failed: 'The diagram could not be drawn.',
  collapse: (name) => `Collapse ${name}`,
  expand: (name, hiddenCount) => `Expand ${name}, ${hiddenCount} hidden`,
  unpin: (name) => `Unpin ${name}`,
  inGroup: (name) => `In ${name}.`,
  comesFrom: (names) => `Comes from ${names.join(', ')}.`,
  leadsTo: (names) => `Leads to ${names.join(', ')}.`,
};
