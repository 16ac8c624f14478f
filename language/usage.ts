import type { CommandInfo, ParameterInfo } from './command';

/** How a parameter is written in a usage line: `?name?` in Tcl, `[name]` in `.pic`. */
export function parameterUsage(command: CommandInfo, name: string, info: ParameterInfo): string {
  if (info.presence === 'required') return name;
  const text = info.presence === 'repeated' ? `${name} ...` : name;
  return command.language === 'hsx' ? `?${text}?` : `[${text}]`;
}

/** The one-line form of a call, such as `newh1d name xmin xmax nbins`. */
export function usage(command: CommandInfo): string {
  const words = Object.entries(command.parameters).map(([name, info]) =>
    parameterUsage(command, name, info),
  );
  if (command.options && command.optionPlace !== 'inside') {
    const options = command.language === 'hsx' ? '?-option value ...?' : '[-option value ...]';
    if (command.optionPlace === 'before' || command.optionPlace === 'anywhere') {
      words.unshift(options);
    } else words.push(options);
  }
  return [command.name, ...words].join(' ');
}
