/** The first message whose condition holds. */
export function pickFirstMessage(...cases: [holds: boolean, message: string][]): string | undefined {
  return cases.find(([holds]) => holds)?.[1]
}
