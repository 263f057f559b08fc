import { format } from '../../changes/format'
import type { Plan } from '../decide'
import type { Texts } from '../texts'

export function formatAll({ imports }: Plan, texts: Texts): void {
  const jobs = [...texts.changed]
    .filter(([, after]) => after)
    .map(([file, after]) => ({
      file,
      before: texts.originalOf(file),
      after,
      maySort: [...(imports.get(file)?.values() ?? [])].every(({ isLoadedFirst }) => isLoadedFirst),
    }))
  for (const { file, after } of format(texts.graph.root, jobs)) texts.set(file, after)
}
