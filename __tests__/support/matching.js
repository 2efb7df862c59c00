import { expect } from 'vitest'

/** A list of texts that match these patterns, less those that are not given. */
export const matching = (...patterns) =>
  patterns.filter(Boolean).map((pattern) => expect.stringMatching(pattern))
