import type { CommandContext } from './context';

class GivenNotices {
  readonly messages = new Set<string>();
}

/** For what a loop, or every plot of a script, would otherwise say again. */
export function noticeOnce(context: CommandContext, message: string): void {
  const { messages } = context.state(GivenNotices);
  if (messages.has(message)) return;
  messages.add(message);
  context.notice(message);
}
