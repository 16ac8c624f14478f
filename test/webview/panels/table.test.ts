import { expect, test } from 'vitest';
import { CellCache } from '../../../webview/panels/data/cell-cache';
import { ROW_HEIGHT, RowScroll } from '../../../webview/panels/data/row-scroll';

test.each([5, 1000, 1e9, 1e12])('the scroll bar reaches both ends of %d rows', (rowCount) => {
  const scroll = new RowScroll();
  scroll.resize(rowCount, 20 * ROW_HEIGHT);
  expect(scroll.range).toBeLessThan(2 ** 24);
  scroll.followOffset(Math.max(0, scroll.range - 0.5));
  expect(scroll.top).toBe(Math.max(0, rowCount - 20));
  scroll.followOffset(0);
  expect(scroll.top).toBe(0);
});

test('revealing a row moves no further than it must', () => {
  const scroll = new RowScroll();
  scroll.resize(1e9, 20 * ROW_HEIGHT);
  const tops = [123_456_789, 123_456_780, 123_456_769].map(
    (row) => (scroll.reveal(row), scroll.top),
  );
  expect(tops).toEqual([123_456_770, 123_456_770, 123_456_769]);
});

test('the cache asks for one block at a time, and shows old cells until new ones come', () => {
  const asked = [];
  const cache = new CellCache((range) => asked.push(range.firstRow));
  const view = (firstRow) => ({ firstRow, rows: 10, firstColumn: 0, columns: 1 });
  for (const firstRow of [0, 5000, 9000]) cache.want(view(firstRow));
  cache.receive({ value: [['a', null]] });
  cache.want(view(0));
  expect([asked, cache.cellAt(0, 0), cache.cellAt(1, 0)]).toEqual([[0], 'a', null]);
  cache.outdate();
  cache.want(view(0));
  expect([asked, cache.cellAt(0, 0)]).toEqual([[0, 0], 'a']);
  cache.receive({ fault: 'damaged' });
  expect([cache.faultIn(view(0)), cache.faultIn(view(5000))]).toEqual(['damaged', undefined]);
});
