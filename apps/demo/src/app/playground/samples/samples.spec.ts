import { Layouter } from 'ngx-autolayout/core';
import { NativeLayoutEngine } from 'ngx-autolayout/native';
import { DRAWN_SAMPLES, type Sample, WISH_SAMPLES } from './samples';

const made = [...DRAWN_SAMPLES, ...WISH_SAMPLES].filter((sample): sample is Sample => 'make' in sample);

it.each(made)('lays out the sample $name with no warning', async ({ make, options }) => {
  const { nodes, edges } = make();
  expect((await new Layouter(new NativeLayoutEngine()).layout(nodes, edges, options)).warnings).toEqual([]);
});
