export const FILE_NAMES = ['Parent.vue', 'Child.vue', 'store.js'] as const

export type FileName = (typeof FILE_NAMES)[number]
export type Files = Record<FileName, string>

export const mapFiles = <Value>(convert: (name: FileName) => Value): Record<FileName, Value> =>
  Object.fromEntries(FILE_NAMES.map((name) => [name, convert(name)])) as Record<FileName, Value>

export const differ = (files: Files, others: Files | undefined): boolean =>
  FILE_NAMES.some((name) => files[name] !== others?.[name])
