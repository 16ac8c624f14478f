import { asInteger } from '../../../../language/word';
import { firstMismatch } from '../../../compute/statistics/mismatch';
import { hsxCommands } from '../../declare';
import { notNegative } from '../checked-numbers';
import { binaryString, numberList, toBinaryString } from '../float-data';

const command = hsxCommands('Binary strings');

const ROUND_TRIP = 'set data [hs::list_to_data {1 2.5 -4}]\nputs [hs::data_to_list $data]';

const dataToList = command({
  name: 'hs::data_to_list',
  summary: 'Turns a binary string of 32-bit floats into a list of numbers.',
  example: ROUND_TRIP,
  parameters: { bstring: binaryString('The binary string.') },
  run: ({ bstring }) => bstring,
});

const listToData = command({
  name: 'hs::list_to_data',
  summary: 'Turns a list of numbers into a binary string of 32-bit floats.',
  example: ROUND_TRIP,
  parameters: { numlist: numberList('The numbers.') },
  run: ({ numlist }) => toBinaryString(numlist),
});

const findDataMismatch = command({
  name: 'hs::find_data_mismatch',
  summary: 'Gives the first index at which two binary strings of floats differ, or -1.',
  details:
    'The difference of two values is taken relative to the mean of their magnitudes. Where one string ends before the other, they differ.',
  example: 'puts [hs::find_data_mismatch [hs::list_to_data {1 2}] [hs::list_to_data {1 3}] 0.01]',
  parameters: {
    bs1: binaryString('One binary string.'),
    bs2: binaryString('The other.'),
    eps: notNegative('The largest relative difference that still counts as agreement.'),
  },
  run: ({ bs1, bs2, eps }) => asInteger(firstMismatch(bs1, bs2, eps) ?? -1),
});

export const binaryStringCommands = [dataToList, listToData, findDataMismatch];
