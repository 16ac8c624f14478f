import { describe, expect, it, vi } from 'vitest';
import { hsSession } from '../hs-session';

const TREE = `
  foreach {uid title category} {5 "Muon pt" Run  9 "Muon eta" Run/Fwd  7 "muon phi" Runner  4 "Jet pt" ""} {
    set id($uid) [hs::create_1d_hist $uid $title $category x n 1 0 1]
  }`;

describe('a new item', () => {
  it('lies in the folder of its category, with blanks trimmed', () => {
    const { hsx, store } = hsSession('set h [hs::create_trigger 3 "  Go on " " Run 7/Panel "]');
    expect(store.require('/Run 7/Panel/Go_on').uid).toBe(3);
    expect(hsx('list [hs::uid $h] [hs::title $h] [hs::category $h] [hs::type $h]')).toBe(
      '3 {Go on} {Run 7/Panel} HS_TRIGGER',
    );
  });

  it.each(['A//B', '/A', 'A/', 'A...', 'A:B', 'x'.repeat(255)])(
    'cannot have the category %s',
    (category) => {
      expect(hsSession().failure(`hs::create_trigger 1 t ${category}`)).toContain(
        'category: a category cannot',
      );
    },
  );

  it('can go into any folder that a file has made', () => {
    const { store, hsx } = hsSession();
    store.makeFolder('/run:7');
    expect(hsx('hs::category [hs::create_trigger 1 t run:7]')).toBe('run:7');
  });

  it('cannot take a uid twice, unless that is 0', () => {
    const { failure, hsx } = hsSession(TREE);
    expect(failure('hs::create_trigger 5 t Run')).toContain(
      '5 is taken in category "Run" by "Muon pt"',
    );
    expect(hsx('hs::create_trigger 0 t Run; hs::create_trigger 0 t Run; hs::num_items')).toBe('6');
  });

  it('moves the item of an earlier run to /old, where it does not count', () => {
    const { session, store } = hsSession();
    const source = `
      set h [hs::create_1d_hist 1 pt Run x n 1 0 1]
      hs::fill_1d_hist $h 0.5 1
      list [hs::num_items] [hs::hist_integral [hs::id 1 Run]] [catch {hs::create_trigger 1 t Run}]`;
    for (let run = 0; run < 3; run++) {
      expect(session.run('hsx', { source, file: 'job.hsx' })).toBe('1 1.0 1');
    }
    expect(store.items().map(({ folder, name }) => `${folder}/${name}`)).toEqual([
      '/old/pt',
      '/Run/pt',
    ]);
  });

  it('spares what a script keeps in a category named old', () => {
    const { session, hsx } = hsSession('hs::create_trigger 1 t old; hs::create_trigger 1 t new');
    session.run('hsx', { source: 'hs::create_trigger 1 t new', file: 'job.hsx' });
    expect(hsx('list [hs::id 1 old] [hs::num_items]')).toBe('1 2');
  });
});

describe('look-ups', () => {
  it.each([
    ['hs::id 9 Run/Fwd', ['Muon eta']],
    ['hs::id_from_title {Jet pt} ""', ['Jet pt']],
    ['hs::list_items pt ... 1', ['Muon pt', 'Jet pt']],
    ['hs::list_items pt ... 0', []],
    ['hs::list_items "" Run 1', ['Muon pt']],
    ['hs::list_items "" Run/... 1', ['Muon pt', 'Muon eta']],
    ['hs::lookup_title Muon*', ['Muon pt', 'Muon eta']],
    ['hs::lookup_title -nocase {MUON [p]*}', ['Muon pt', 'muon phi']],
    ['hs::lookup_title * Run/Fwd', ['Muon eta']],
  ])('%s', (call, titles) => {
    expect(hsSession(TREE).hsx(`join [titles [${call}]] ,`)).toBe(titles.join());
  });

  it('answer for what is not there', () => {
    const { hsx } = hsSession(TREE);
    expect(
      hsx(
        'list [hs::id 9 Run] [hs::id_from_title x Run] [hs::uid 99] [hs::num_entries 99] [hs::item_properties 99]',
      ),
    ).toBe('-1 -1 0 -1 {{} {} {} HS_NONE}');
  });

  it('follow changes made outside hs', () => {
    const { hsx, store } = hsSession(TREE);
    store.update(store.byId(1)!, { folder: '/Moved' });
    expect(hsx('list [hs::id 5 Run] [hs::id 5 Moved] [hs::next_category_uid Run]')).toBe('-1 1 1');
  });

  it('never list the store while ten thousand items are made, found and deleted', () => {
    const { hsx, store } = hsSession('hs::create_trigger 1 t Many');
    const listings = vi.spyOn(store, 'items');
    hsx(`
      for {set i 2} {$i <= 10000} {incr i} {hs::create_trigger [hs::next_category_uid Many] t Many}
      for {set i 2} {$i <= 10000} {incr i 2} {hs::delete [hs::id $i Many]}`);
    expect(hsx('hs::next_category_uid Many')).toBe('10000');
    expect(listings).not.toHaveBeenCalled();
  });

  it('print a table', () => {
    expect(hsSession(`${TREE}; hs::item_info [list $id(9) 99]`).output.stdout.split('\n')).toEqual([
      'id  type             uid  category  title',
      '2   HS_1D_HISTOGRAM  9    Run/Fwd   Muon eta',
      '99  HS_NONE',
      '',
    ]);
  });
});

describe('renaming', () => {
  it('changes each name, and only warns of a clash', () => {
    const { hsx, output } = hsSession(`${TREE}; set h $id(9)`);
    expect(hsx('hs::change_title $h New; hs::change_uid $h 5; hs::item_properties $h')).toBe(
      '5 Run/Fwd New HS_1D_HISTOGRAM',
    );
    expect(hsx('hs::change_category $h Run; hs::category $h')).toBe('Run/Fwd');
    expect(output.stderr).toContain('"Muon pt" has uid 5');
    expect(
      hsx('hs::change_uid_and_category $h 6 Run; list [hs::id 6 Run] [hs::id 5 Run/Fwd]'),
    ).toBe('2 -1');
  });
});

describe('deleting', () => {
  it('by category removes the emptied folders too', () => {
    const { hsx, store } = hsSession(TREE);
    expect(hsx('hs::delete_category Run; hs::num_items')).toBe('3');
    expect(store.hasFolder('/Run')).toBe(true);
    expect(hsx('hs::delete_category Run/...; titles [hs::list_items "" ... 1]')).toBe(
      '{muon phi} {Jet pt}',
    );
    expect(store.hasFolder('/Run')).toBe(false);
  });

  it('by id only warns of one that is gone, and does nothing if one is malformed', () => {
    const { hsx, output, failure } = hsSession(TREE);
    expect(failure('hs::delete_items {1 two}')).toContain('expected the id of an item');
    expect(hsx('hs::delete_items {1 2} 3; hs::delete 3; hs::num_items')).toBe('1');
    expect(output.stderr).toContain('no item has the id 3');
  });
});
