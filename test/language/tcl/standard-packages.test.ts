import fs from 'node:fs';
import { describe, expect, it } from 'vitest';
import { temporaryFolder } from '../../support/folders';
import { testInterpreter } from './support';

describe.skipIf(!fs.existsSync('/usr/share/tcltk/tcl8.6'))(
  'the packages of an installed Tcl',
  () => {
    it('has opt', () => {
      const script = 'package require opt; tcl::OptProc f {{-n 3 bins} x} {list $n $x}; f -n 4 a';
      expect(testInterpreter().run(script)).toBe('4 a');
    });

    it('has platform', () => {
      expect(testInterpreter().run('package require platform; platform::generic')).toMatch(
        /^linux-/,
      );
    });

    it('has tcltest', () => {
      const { run, output } = testInterpreter({ folder: temporaryFolder() });
      run(`package require tcltest
      tcltest::test right {} -body {expr {1 + 1}} -result 2
      tcltest::test wrong {} -body {expr {1 + 1}} -result 3
      tcltest::cleanupTests`);
      expect(output.stdout).toMatch(/Total\t2\tPassed\t1\tSkipped\t0\tFailed\t1/);
    });
  },
);
