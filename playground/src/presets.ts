import { mapFiles } from './files'
import type { Files } from './files'

const TEXTS = import.meta.glob<string>('../presets/*/*', {
  query: '?raw',
  import: 'default',
  eager: true,
})

const TITLES = {
  model: 'A model',
  'native-form': 'Native fields and an event',
  'deep-form': 'A deep form',
  'local-module': 'A local module',
  'misspelt-name': 'A misspelt name',
  pinia: 'The same binder on Pinia',
}

/** A preset has only the files in which it differs from the first. */
export const PRESETS: { id: string; title: string; files: Files }[] = Object.entries(TITLES).map(
  ([folder, title]) => ({
    id: folder,
    title,
    files: mapFiles(
      (name) => TEXTS[`../presets/${folder}/${name}`] ?? TEXTS[`../presets/model/${name}`],
    ),
  }),
)
