import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { columnToDoubles } from '../../../../../extension/objects/column';
import { doubleColumn, MemoryColumn } from '../../../../../extension/objects/memory-column';
import { Table } from '../../../../../extension/objects/table';
import { describe, expect, it } from 'vitest';
import { hsSession } from '../hs-session';

describe('copies and resets', () => {
  it('make a copy that goes its own way', () => {
    const { numbers } = hsSession(`
      set h [line {1 2} {3 4}]
      hs::1d_hist_set_overflows $h 5 6
      set c [hs::copy_hist $h 1 c A]
      hs::reset $h
      proc all h {list [bins $h] [errors $h] [hs::1d_hist_overflows $h]}`);
    expect([numbers('all $c'), numbers('all $h')]).toEqual([
      [1, 2, 3, 4, 5, 6],
      [0, 0, 0, 0],
    ]);
    expect(numbers('hs::reset_const $c 7; all $c')).toEqual([7, 7, 3, 4, 0, 0]);
  });

  it('copy data between shapes in list order', () => {
    const { numbers, errors, failure } = hsSession(`
      set p [plane 2 3 {0 0 0 0 0 0}]
      hs::copy_data $p [line {1 2 3 4 5 6} {1 1 1 2 2 2}] -2`);
    expect([numbers('hs::2d_hist_bin_value $p 1 0'), errors('$p')]).toEqual([
      [-8],
      [2, 2, 2, 4, 4, 4],
    ]);
    expect(failure('hs::copy_data $p [line 1]')).toContain('has 6 bins, the source 1');
  });

  it('reset every member of a group, tables too', () => {
    const { hsx, store, failure } = hsSession('set h [line {1 2}]');
    const { id } = store.addAt('t', new Table([doubleColumn('x', Float64Array.of(1, 2))]));
    const group = hsx(
      `hs::create_group 1 g A OVERLAY [list $h ${id}] {DATA_ERROR_BARS NO_ERROR_BARS}`,
    );
    expect(store.byId(Number(group))!.object).toMatchObject({
      layout: 'overlay',
      members: [{ errorBars: 'stored' }, { errorBars: 'none' }],
    });
    expect(hsx(`hs::reset ${group}; list [hs::num_entries $h] [hs::num_entries ${id}]`)).toBe(
      '0 0',
    );
    expect(failure('hs::create_group 2 g A OVERLAY $h {}')).toContain('expected 1, one a member');
  });
});

describe('steering items', () => {
  const PANEL = `
    set gain [hs::create_control 1 gain P 0 10 2]
    set rate [hs::create_indicator 2 rate P 0 100]
    set go [hs::create_trigger 3 go P]`;

  it('pass values and presses, and forget them on a reset', () => {
    const { hsx, store } = hsSession(PANEL);
    const [control, indicator, trigger] = store.items().map(({ object }) => object);
    Object.assign(control, { value: 7 });
    Object.assign(trigger, { pendingPresses: 2 });
    expect(
      hsx(
        'hs::set_indicator $rate 420; list [hs::read_control $gain] [lmap _ {1 2 3} {hs::check_trigger $go}]',
      ),
    ).toBe('7.0 {1 1 0}');
    expect(indicator).toMatchObject({ value: 420 });
    Object.assign(trigger, { pendingPresses: 1 });
    hsx('foreach id [list $gain $rate $go] {hs::reset $id}');
    expect([control, indicator, trigger]).toMatchObject([
      { value: 2 },
      { value: undefined },
      { pendingPresses: 0 },
    ]);
  });

  it('need a scale, and start on it', () => {
    const { hsx, failure } = hsSession();
    expect(failure('hs::create_indicator 1 t P 5 5')).toContain('must end above 5');
    expect(hsx('hs::read_control [hs::create_control 1 t P 0 10 99]')).toBe('10.0');
  });
});

describe('hs::sum_category', () => {
  const RUNS = `
    foreach {run contents} {A {1 2} B {10 20}} {
      set h [hs::copy_hist [line $contents {3 4}] 1 pt $run/Muons]
      hs::1d_hist_set_overflows $h 1 0
    }`;

  it('adds parallel trees, with overflows, and warns of what has no partner', () => {
    const { hsx, bins, output } = hsSession(`${RUNS}
      hs::copy_hist $h 2 lonely A
      hs::copy_hist $h 3 misfit A
      hs::copy_hist [line 1] 3 misfit B
      hs::sum_category A B Sum
      set sum [hs::id 1 Sum/Muons]`);
    expect(bins('$sum')).toEqual([11, 22]);
    expect(hsx('list [hs::1d_hist_overflows $sum] [titles [hs::list_items "" Sum/... 1]]')).toBe(
      '{2.0 0.0} pt',
    );
    expect(output.stderr).toMatch(
      /"lonely" is left out.*no uid 2\n.*"misfit" is left out.*bins differ/,
    );
  });

  it('accumulates into one of its own trees, but overwrites no other', () => {
    const { bins, failure } = hsSession(
      `${RUNS}; hs::sum_category A B B; hs::sum_category A B B; hs::sum_category A B C`,
    );
    expect(bins('$h')).toEqual([12, 24]);
    expect(failure('hs::sum_category A B C')).toContain('1 is taken');
    expect(failure('hs::sum_category "" B C')).toContain('category1: the top level');
  });

  it('joins tables whose columns differ in precision', () => {
    const { hsx, store } = hsSession();
    store.add(new Table([MemoryColumn.fromCells({ name: 'x', type: 'float32' }, [1, 2])]), {
      folder: '/A',
      uid: 1,
    });
    store.add(new Table([doubleColumn('x', Float64Array.of(0.1))]), { folder: '/B', uid: 1 });
    const sum = store.byId(Number(hsx('hs::sum_category A B C; hs::id 1 C')))!.object as Table;
    expect([...columnToDoubles(sum.column('x'))]).toEqual([1, 2, 0.1]);
  });
});

describe('binary strings', () => {
  it('hold 32-bit floats that Tcl can read and extend', () => {
    const { hsx, bins, failure } = hsSession('set data [hs::list_to_data {0.1 -2}]');
    expect(hsx('binary scan $data f* values; set values')).toBe('0.10000000149011612 -2.0');
    expect(hsx('hs::data_to_list [binary format f 3]$data')).toBe('3.0 0.10000000149011612 -2.0');
    expect(bins('[block [line {0 0 0 0}] "$data$data"]')[3]).toBe(-2);
    expect(failure('hs::data_to_list abc')).toContain('this one has 3');
    expect(failure('block [line 0] one')).toContain('data: expected a number but got "one"');
  });

  it.each([
    ['1 0 NaN', '1 0 NaN', 0, -1],
    ['100 200', '101 230', 0.05, 1],
    ['1 NaN', '1 2', 1, 1],
    ['1 2 3', '1 2', 0, 2],
  ])('%s and %s differ beyond %d at %i', (first, second, tolerance, position) => {
    const call = `hs::find_data_mismatch [hs::list_to_data {${first}}] [hs::list_to_data {${second}}] ${tolerance}`;
    expect(hsSession().numbers(call)).toEqual([position]);
  });
});

describe('housekeeping', () => {
  it('accepts the calls of older scripts, checks them, and keeps the items', () => {
    const { hsx, failure } = hsSession(`
      hs::initialize job
      set h [line 1]
      hs::allow_item_send 0
      hs::hs_update
      hs::complete
      hs::complete_and_wait`);
    expect(hsx('list [hs::num_items] [hs::have_cernlib] [hs::tcl_api_version]')).toBe('1 1 2.17');
    expect(failure('hs::allow_reset_refresh $h 0')).toContain('not a table');
    expect(failure('hs::allow_item_send maybe')).toContain('expected a boolean');
  });

  it('remembers the update period', () => {
    const { hsx, failure } = hsSession();
    expect(hsx('lmap word {period 250 period stop period} {hs::periodic_update $word}')).toBe(
      '0 {} 250 {} 0',
    );
    expect(failure('hs::periodic_update often')).toContain('expected milliseconds');
  });

  it('makes a private temporary file', () => {
    const { hsx, folder } = hsSession();
    const name = hsx(
      'lassign [hs::tempfile a_ .txt] name channel; puts $channel kept; close $channel; set name',
    );
    expect(name).toMatch(/^a_\w{10}\.txt$/);
    expect(fs.readFileSync(path.join(folder, name), 'utf8')).toBe('kept\n');
    if (process.platform !== 'win32') {
      expect(fs.statSync(path.join(folder, name)).mode & 0o777).toBe(0o600);
    }
    expect(hsx('hs::tempdir')).toBe(os.tmpdir());
  });
});
