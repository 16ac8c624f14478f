import { describe, expect, test } from 'vitest';
import { declarer } from '../../language/declare';
import { choice, finite, flag, integer, optional, repeated, text } from '../../language/parameters';
import { didYouMean, nearestName } from '../../language/suggest';
import { usage } from '../../language/usage';
import { TextWord } from '../../language/word';

function declared(language, declaration) {
  const run = (values) => JSON.stringify(values);
  const command = declarer(
    language,
    'Tests',
  )({ name: 'probe', summary: '', example: '', run, ...declaration });
  const call = (line) => JSON.parse(command.invoke(new TextWord(line).list(), undefined));
  return { command, call };
}

describe('parameters', () => {
  const parameters = {
    name: text(''),
    bins: optional(integer('', { min: 1 }), 100),
    low: optional(finite('')),
  };

  test('fill optional ones from the left', () => {
    const { call } = declared('hsx', { parameters });
    expect(call('h')).toEqual({ name: 'h', bins: 100 });
    expect(call('h 5 -2.5')).toEqual({ name: 'h', bins: 5, low: -2.5 });
  });

  test('can be skipped in .pic only', () => {
    expect(declared('pic', { parameters }).call('h ! 3')).toEqual({ name: 'h', bins: 100, low: 3 });
    expect(() => declared('hsx', { parameters }).call('h ! 3')).toThrow(
      'bins: expected an integer',
    );
  });

  test('leave words for a required one that follows a repeated one', () => {
    const { call } = declared('pic', {
      parameters: { objects: repeated(text('')), file: text('') },
    });
    expect(call('a b out.ppf')).toEqual({ objects: ['a', 'b'], file: 'out.ppf' });
  });

  test('are named in a fault', () => {
    const { call } = declared('pic', { parameters });
    expect(() => call('h 0')).toThrow('bins: expected at least 1 but got "0"');
    expect(() => call('h 1 nan')).toThrow('low: expected a finite number but got "nan"');
  });

  test('in the wrong number give the usage of the language', () => {
    expect(() => declared('pic', { parameters }).call('')).toThrow(
      'should be "probe name [bins] [low]"',
    );
    expect(() => declared('hsx', { parameters }).call('a 1 2 3')).toThrow(
      'wrong # args: should be "probe name ?bins? ?low?"',
    );
  });
});

describe('options', () => {
  const options = { mode: optional(choice('', ['lego', 'tartan'])), reverse: flag('') };

  test('follow the parameters, and a negative number is none', () => {
    const { call, command } = declared('hsx', {
      parameters: { low: optional(finite('')) },
      options,
    });
    expect(call('-1 -reverse -mode TARTAN')).toEqual({ low: -1, mode: 'tartan', reverse: true });
    expect(call('-mode lego')).toEqual({ mode: 'lego', reverse: false });
    expect(usage(command)).toBe('probe ?low? ?-option value ...?');
  });

  test('can come first, while an expression may still start with a minus sign', () => {
    const { call } = declared('hsx', {
      parameters: { expression: text('') },
      options,
      optionPlace: 'before',
    });
    expect(call('-reverse -x')).toEqual({ expression: '-x', reverse: true });
  });

  test('can stand anywhere, and a misspelt one after the last parameter is named', () => {
    const { call } = declared('hsx', {
      parameters: { a: text(''), b: text('') },
      options,
      optionPlace: 'anywhere',
    });
    expect(call('x -reverse -y -mode lego')).toEqual({
      a: 'x',
      b: '-y',
      mode: 'lego',
      reverse: true,
    });
    expect(() => call('x y -mdoe lego')).toThrow('did you mean "-mode"?');
  });

  test('that are misspelt or lack a value are refused', () => {
    const { call } = declared('hsx', { parameters: {}, options });
    expect(() => call('-mdoe lego')).toThrow('unknown option "-mdoe"; did you mean "-mode"?');
    expect(() => call('-constructor 1')).toThrow('unknown option "-constructor"');
    expect(() => call('-mode')).toThrow('option "-mode" needs a value');
    expect(() => call('-mode tartn')).toThrow('did you mean "tartan"?');
  });
});

test('the nearest name is offered only when it is close', () => {
  expect(nearestName('projh1', ['projh2d', 'projh1d', 'print'])).toBe('projh1d');
  expect(nearestName('ETA1', ['eta2', 'eta1'])).toBe('eta1');
  expect(didYouMean('banana', ['projh1d'])).toBe('');
});
