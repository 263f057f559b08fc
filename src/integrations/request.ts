import type { ScriptPart } from '../project/files/known'

export interface Request {
  file: string
  part?: ScriptPart
  /** Whether it asks for one block of a component, which has been asked for whole before. */
  isBlock?: boolean
}

export const SOURCE_ID = /\.(vue|[cm]?[jt]sx?)(\?|$)/i

/** What to make of a module id, or `undefined` if its text isn't a whole source file. */
export function readRequest(id: string, usesLoaders: boolean): Request | undefined {
  if (!SOURCE_ID.test(id)) return undefined
  const [file, queryText] = id.split('?', 2)
  if (!queryText) return { file }
  const query = new URLSearchParams(queryText)
  if (query.has('raw') || query.has('url')) return undefined
  if (!query.has('vue')) return { file }

  // A `<script src>`: a script file that is known to be a component.
  if (!/\.vue$/i.test(file))
    return query.get('type') === 'script' ? { file, part: { isComponent: true } } : undefined
  // vue-loader cuts each block from the whole file anew, which was checked on its first request.
  // To Vite, such an id holds one block of the file as it was compiled already.
  return usesLoaders ? { file, isBlock: true } : undefined
}
