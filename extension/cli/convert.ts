import { readFile, writeFile } from '../formats';
import { baseName } from '../formats/load';
import { READ_FLAGS, readOptionsOf } from './read-flags';
import { declareVerb } from './verb';

export const convertVerb = declareVerb(
  {
    name: 'convert',
    operands: 'IN OUT',
    summary: "Write a data file's objects in the format that the name OUT ends in.",
    flags: READ_FLAGS,
  },
  (call, terminal) => {
    const [input, output] = call.operands;
    const entries = readFile(input, readOptionsOf(call), terminal).filter(
      ({ object }) => object.kind !== 'opaque',
    );
    const named = entries.map((entry, index) => ({
      ...entry,
      name: entry.name || `${baseName(input)}${entries.length === 1 ? '' : index}`,
    }));
    writeFile(output, named, terminal);
  },
);
