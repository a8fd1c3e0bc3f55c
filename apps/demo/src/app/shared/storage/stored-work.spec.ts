import { signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import * as v from 'valibot';
import { Messages } from '../ui/messages';
import { MOST_SHELVED, Shelf } from './shelf';
import { StoredWork } from './stored-work';

const KEY = 'ngx-autolayout.notes';
const create = () =>
  TestBed.runInInjectionContext(
    () => new StoredWork({ name: 'notes', version: 2, read: (data) => v.parse(v.string(), data) }),
  );
const leavePage = () => window.dispatchEvent(new Event('pagehide'));
const said = () =>
  TestBed.inject(Messages)
    .shown()
    .map(({ text }) => text)
    .join();
const fillStorage = () =>
  jest.spyOn(Storage.prototype, 'setItem').mockImplementation((key) => {
    throw new DOMException(key, 'QuotaExceededError');
  });

describe('StoredWork', () => {
  beforeEach(() => localStorage.clear());
  afterEach(() => jest.restoreAllMocks());

  it('writes the last work, with its version, as the page is left', () => {
    const stored = create();
    stored.save('first');
    stored.save('last');
    leavePage();
    expect(localStorage.getItem(KEY)).toBe('{"version":2,"data":"last"}');
    expect(create().load()).toBe('last');
  });

  it('reads an earlier version', () => {
    localStorage.setItem(KEY, '{"version":1,"data":"old"}');
    expect(create().load()).toBe('old');
  });

  it('keeps every entry that it cannot read', () => {
    const entries = ['{"version":2,"da', 'null', '{"version":3,"data":"later"}', '{"version":2,"data":7}'];
    for (const entry of entries) {
      localStorage.setItem(KEY, entry);
      const stored = create();
      expect(stored.load()).toBeUndefined();
      stored.save('new');
      leavePage();
    }
    expect(entries.map((_, index) => localStorage.getItem(`${KEY}.unreadable.${index + 1}`))).toEqual(entries);
    expect(said()).toContain('later release');
  });

  it('keeps what a later release wrote from another tab', () => {
    const stored = create();
    stored.load();
    localStorage.setItem(KEY, '{"version":3}');
    stored.save('mine');
    leavePage();
    expect(localStorage.getItem(`${KEY}.unreadable.1`)).toBe('{"version":3}');
  });

  it('leaves an unreadable entry in place when there is no room for a copy, and says that it cannot save', () => {
    localStorage.setItem(KEY, 'damaged');
    const setItem = fillStorage();
    const stored = create();
    stored.load();
    stored.save('new');
    leavePage();
    expect(setItem).not.toHaveBeenCalledWith(KEY, expect.anything());
    expect(localStorage.getItem(KEY)).toBe('damaged');
    expect(said()).toContain('will not survive a reload');
  });
});

describe('earlier work', () => {
  const shelved = () => new Shelf(`${KEY}.earlier.`).list().map(({ summary }) => summary);
  function openTab(first: string) {
    const stored = create();
    const work = signal(stored.load() ?? first);
    TestBed.runInInjectionContext(() =>
      stored.keep({ current: work, restore: work.set, summarize: (text) => (text === 'sample' ? undefined : text) }),
    );
    return { stored, work, replaceBy: (text: string) => stored.replace(() => work.set(text)) };
  }

  beforeEach(() => localStorage.clear());
  afterEach(() => jest.restoreAllMocks());

  it('is not pushed out by samples, repeats or files that were refused', async () => {
    const { stored, replaceBy } = openTab('mine');
    for (let round = 0; round <= MOST_SHELVED; round++) {
      await replaceBy('sample');
      await replaceBy('a file');
      await expect(stored.replace(() => Promise.reject(new Error('refused')))).rejects.toThrow('refused');
    }
    expect(shelved()).toEqual(['a file', 'mine']);
  });

  it('holds the latest, and what another tab wrote apart from that', async () => {
    const { work, replaceBy } = openTab('mine');
    await replaceBy('a file');
    for (let round = 0; round <= MOST_SHELVED; round++) {
      localStorage.setItem(KEY, `{"version":2,"data":"theirs ${round}"}`);
      work.set(`edit ${round}`);
      leavePage();
    }
    expect(shelved()).toEqual([
      ...Array.from({ length: MOST_SHELVED }, (_, age) => `theirs ${MOST_SHELVED - age}`),
      'mine',
    ]);
    expect(said()).toContain('Another tab');
  });

  it('is not needed by a visit that changes nothing', () => {
    openTab('mine');
    localStorage.setItem(KEY, '{"version":2,"data":"theirs"}');
    leavePage();
    expect(create().load()).toBe('theirs');
  });

  it('says when there is no room for it', async () => {
    const { work, replaceBy } = openTab('mine');
    fillStorage();
    await replaceBy('sample');
    expect(work()).toBe('sample');
    expect(said()).toContain('no room for the work that you had');
  });
});
