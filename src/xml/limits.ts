export const MIB = 1024 * 1024

export const MAX_DEPTH = 200
/** One tag, comment or run of text, and one bug: each is held in memory whole. */
export const MAX_PIECE_LENGTH = 16 * MIB
export const MAX_FILTER_BYTES = 16 * MIB
export const MAX_REPORT_BYTES = 2048 * MIB
