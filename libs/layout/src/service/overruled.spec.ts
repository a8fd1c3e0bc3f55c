import { TestBed } from '@angular/core/testing';
import { LayoutService, provideLayout } from 'ngx-autolayout';
import { NativeLayoutEngine } from 'ngx-autolayout/native';
import { RowEngine, chain, fakeWorkers } from '../../worker/src/workers.fixture';

beforeEach(() => Object.assign(globalThis, { Worker: class {} }));
afterEach(() => jest.restoreAllMocks());

it.each([
  ['once', NativeLayoutEngine, [[expect.stringMatching(/names the engine native.* runs row/)]]],
  ['never', RowEngine, []],
])("warns %s of the engine that is named beside a worker's", async (_, engine, warnings) => {
  const warn = jest.spyOn(console, 'warn').mockImplementation();
  TestBed.configureTestingModule({ providers: provideLayout({ engine, worker: fakeWorkers(new RowEngine()).create }) });
  for (const id of ['a', 'b']) await TestBed.inject(LayoutService).calculateLayout(chain(id));
  expect(warn.mock.calls).toEqual(warnings);
});
