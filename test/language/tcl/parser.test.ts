import { describe, expect, it } from 'vitest';
import {
  constantText,
  isComplete,
  parseExpression,
  parseScript,
} from '../../../language/tcl/parser';

const textOf =
  (source) =>
  ({ start, end }) =>
    source.slice(start, end);

describe('parseScript', () => {
  it('gives the place of every command, word and part', () => {
    const source = '# note\nputs "a $b(1) [c d]" {*}{e f}; next';
    const { commands, comments, errors } = parseScript(source);
    const [, quoted, expanded] = commands[0].words;
    expect(errors).toEqual([]);
    expect(comments.map(textOf(source))).toEqual(['# note']);
    expect(commands.map(textOf(source))).toEqual(['puts "a $b(1) [c d]" {*}{e f}', 'next']);
    expect(quoted.parts.map(textOf(source))).toEqual(['a ', '$b(1)', ' ', '[c d]']);
    expect([constantText(quoted), constantText(expanded), expanded.expanded]).toEqual([
      undefined,
      'e f',
      true,
    ]);
  });

  it('parses a braced body where it stands', () => {
    const source = 'if 1 {set a $b} {x}';
    const [{ start, end }] = parseScript(source).commands[0].words[2].parts;
    expect(parseScript(source, start, end).commands[0].words.map(textOf(source))).toEqual([
      'set',
      'a',
      '$b',
    ]);
  });

  it('keeps what is half typed, and points at what was left open', () => {
    const { commands, errors } = parseScript('a {b}c\nputs [llength "x');
    expect(errors.map(({ message, start }) => [start, message])).toEqual([
      [5, 'extra characters after close-brace'],
      [21, 'missing "'],
      [12, 'missing close-bracket'],
    ]);
    expect(constantText(commands[1].words[1].parts[0].commands[0].words[0])).toBe('llength');
  });
});

describe('parseExpression', () => {
  it('points at the first fault, and still finds the later operands', () => {
    const source = '$a + * [f] + $b';
    const { errors, operands } = parseExpression(source);
    expect(errors).toEqual([{ message: 'missing operand', start: 5, end: 6 }]);
    expect(operands.map(textOf(source))).toEqual(['$a', '[f]', '$b']);
  });
});

it('tells a console whether to ask for more', () => {
  expect(['a {', 'a "', 'a [b', 'a \\\n'].map(isComplete)).toEqual([false, false, false, false]);
  expect(['', 'a {}', 'a {b}c', 'a \\\\\n'].map(isComplete)).toEqual([true, true, true, true]);
});
