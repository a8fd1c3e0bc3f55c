export { LayoutView } from './layout-view';
export type { NodeDrop, ViewEdge, ViewNode } from './model';
export { type AnimatedLayout, type AnimatedLayoutOptions, animatedLayout } from './motion/animated-layout';
export {
  CaptionTemplate,
  EdgeOverlayTemplate,
  EdgeTemplate,
  GroupTemplate,
  LabelTemplate,
  NodeTemplate,
  TitleTemplate,
} from './templates';
export type { ViewTexts } from './texts';
