interface Command {
  summary: string
  load(): Promise<{ run(args: string[]): Promise<number> }>
}

/** Each is loaded when it is called, so that no command pays for another's imports. */
export const commands: Record<string, Command> = {}
