/** Lines include their `end`. Positions in a text stop before it. */
export interface Range {
  start: number
  end: number
}
