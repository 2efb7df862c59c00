/** The arguments that follow one of these flags: `-x test` gives `test`. */
export function listFlagValues(args: readonly string[], flags: readonly (string | undefined)[]): string[] {
  return args.filter((_arg, index) => flags.includes(args[index - 1]))
}

/** The goals or tasks of a command: whatever is neither a flag nor a flag's value. */
export function listOperands(args: readonly string[], takesValue: RegExp): string[] {
  return args.filter((arg, index) => !arg.startsWith('-') && !takesValue.test(args[index - 1] ?? ''))
}
