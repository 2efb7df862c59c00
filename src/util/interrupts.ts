const INTERRUPTS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const

/** Handles Ctrl+C and a cancelled job in place of Node, until the returned function is called. */
export function onInterrupt(handle: (signal: NodeJS.Signals) => void): () => void {
  for (const signal of INTERRUPTS) process.on(signal, handle)
  return () => INTERRUPTS.forEach((signal) => process.off(signal, handle))
}
