import { relative } from 'node:path'
import type { NodePath } from '@babel/traverse'
import { calleeName } from '../../syntax/babel'
import { bindingOf, isMember } from '../../syntax/constants'
import { parseFile } from '../../syntax/file'
import { AsrError } from '../../diagnostics/diagnostic'
import { Source } from '../../diagnostics/source'
import { listSources, readText, toSlashes } from '../../files'
import { MAY_ADD_TO_STORE, MAY_CREATE_STORE } from '../relevance'

const NOT_THE_APP =
  /(^|\/)(tests?|specs?|e2e|cypress|__\w+__|\.storybook|stories)\/|\.(test|spec|cy|stories)\.\w+$/

export interface Survey {
  /** The files that create a store. */
  stores: string[]
  /** The files that may add to it from outside. */
  contributors: Source[]
}

/** Reads each source below `folder` once. */
export function surveyFolder(folder: string): Survey {
  const stores: string[] = []
  const contributors: Source[] = []
  const isApp = (file: string): boolean => !NOT_THE_APP.test(toSlashes(relative(folder, file)))
  for (const file of listSources(folder)) {
    const source = new Source(file, tryRead(file))
    if (MAY_CREATE_STORE.test(source.text) && createsStore(source)) stores.push(file)
    if (MAY_ADD_TO_STORE.test(source.text)) contributors.push(source)
  }
  return { stores: stores.some(isApp) ? stores.filter(isApp) : stores, contributors }
}

function tryRead(file: string): string {
  try {
    return readText(file)
  } catch {
    // Whoever compiles or checks the file reports this.
    return ''
  }
}

function createsStore(source: Source): boolean {
  if (!/['"]vuex['"]/.test(source.text)) return false
  let found = false
  try {
    parseFile(source).script.path.traverse({
      enter(path) {
        if (!path.isCallExpression() && !path.isNewExpression()) return
        const callee = path.get('callee') as NodePath
        const declaration = bindingOf(isMember(callee) ? callee.get('object') : callee)?.path
        const statement = declaration?.getStatementParent()
        if (!declaration || !statement || !/['"]vuex['"]\)?;?$/.test(source.slice(statement.node)))
          return
        const name = declaration.isImportSpecifier()
          ? source.slice(declaration.node.imported)
          : calleeName(path.node)
        found ||= name === 'createStore' || name === 'Store'
      },
    })
  } catch (error) {
    // A store that doesn't parse is still the store, and reading it will say what is wrong.
    if (error instanceof AsrError) return true
    throw error
  }
  return found
}
