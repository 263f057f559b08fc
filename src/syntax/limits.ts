/** Far above real use. docs/binders.md states them. */
export const LIMITS = {
  fileCharacters: 10_000_000,
  elementDepth: 1_000,
  ternaryDepth: 100,
  pathKeys: 100,
  pathCharacters: 1_000,
} as const
