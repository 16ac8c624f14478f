/** The usage line of the call that is being typed, and the argument that the cursor is in. */
import { describeParameter } from '../../help';
import { parameterUsage, usage } from '../../usage';
import { touches, type ScriptFile, type Span, type Surroundings } from '../analysis';
import { analyse } from '../analyse';
import { analyseWhileTyping, wordAt } from '../cursor';

export interface Signature {
  readonly label: string;
  readonly summary: string;
  /** Their spans count in the label. */
  readonly parameters: readonly (Span & { readonly description: string })[];
  /** Absent when the cursor is past the last argument. */
  readonly active?: number;
}

export function signatureAt(
  script: ScriptFile,
  offset: number,
  surroundings: Surroundings,
): Signature | undefined {
  const isInWord = /\S/.test(script.text.charAt(offset - 1));
  const analysis = isInWord
    ? analyse(script, surroundings)
    : analyseWhileTyping(script, offset, surroundings);
  if (analysis.comments.some((comment) => touches(comment, offset))) return undefined;
  const { word, binding, bound } = wordAt(analysis, offset) ?? {};
  if (!word || !binding || binding.nameWords.includes(word)) return undefined;
  const { command } = binding;
  const isOption = bound !== undefined && bound.place !== 'position';
  // The option at the cursor stands in the place of the general `-option value`.
  const optionText = isOption ? `-${bound.name}` : '';
  const label = isOption ? usage(command).replace(/-option(?= value)/, optionText) : usage(command);
  let searchFrom = command.name.length;
  const parameters = Object.entries(command.parameters).map(([name, parameter]) => {
    const written = ` ${parameterUsage(command, name, parameter)}`;
    const start = label.indexOf(written, searchFrom) + 1;
    searchFrom = start + written.length - 1;
    return { start, end: searchFrom, description: describeParameter(parameter) };
  });
  const { summary } = command;
  if (!isOption) {
    const active = bound && Object.keys(command.parameters).indexOf(bound.name);
    return { label, summary, parameters, active };
  }
  const shown = label.includes(optionText) ? label : `${label} ${optionText}`;
  const start = shown.lastIndexOf(optionText);
  const option = {
    start,
    end: start + optionText.length,
    description: describeParameter(bound.parameter),
  };
  return { label: shown, summary, parameters: [...parameters, option], active: parameters.length };
}
