// The optional peers: the project's own, or else those beside this package.
import { createRequire } from 'node:module'
import { join, resolve } from 'node:path'
import type * as TS from 'typescript'
import type { Pug } from '../syntax/pug'

export type TypeScript = typeof TS

function loadFor<Peer>(
  file: string,
  load: (require: NodeJS.Require) => Peer | undefined,
): Peer | undefined {
  for (const from of [resolve(file), import.meta.url]) {
    try {
      const peer = load(createRequire(from))
      if (peer) return peer
    } catch {
      // Not from there.
    }
  }
  return undefined
}

/** The lexer and the parser of the Pug that `file` would get. They are its dependencies, not ours. */
export const loadPug = (file: string): Pug | undefined =>
  loadFor(file, (require) => {
    const load = createRequire(require.resolve('pug'))
    return { lex: load('pug-lexer') as Pug['lex'], parse: load('pug-parser') as Pug['parse'] }
  })

export const loadTypeScript = (root: string): TypeScript | undefined =>
  loadFor(join(root, 'package.json'), (require) => {
    const ts = require('typescript') as Partial<TypeScript>
    return ts.createProgram && parseInt(ts.version!) >= 5 ? (ts as TypeScript) : undefined
  })
