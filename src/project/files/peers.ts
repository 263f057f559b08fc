// Loads the optional peer dependencies, Pug and TypeScript.
import { createRequire } from 'node:module'
import { resolve } from 'node:path'
import type * as TS from 'typescript'
import type { Pug } from '../../syntax/pug'

export type TypeScript = typeof TS

/** Tries to load a peer from the user's `file` first, and then from this package's location. */
function loadFor<Peer>(
  file: string,
  load: (require: NodeJS.Require) => Peer | undefined,
): Peer | undefined {
  for (const from of [resolve(file), import.meta.url]) {
    try {
      const peer = load(createRequire(from))
      if (peer) return peer
    } catch {
      // The peer can't be loaded from this location, so try the next.
    }
  }
  return undefined
}

/** Loads Pug's lexer and parser. They are dependencies of Pug, so they are resolved from there. */
export const loadPug = (file: string): Pug | undefined =>
  loadFor(file, (require) => {
    const load = createRequire(require.resolve('pug'))
    return { lex: load('pug-lexer') as Pug['lex'], parse: load('pug-parser') as Pug['parse'] }
  })

/** Loads TypeScript 5 or 6. A project on TypeScript 7 may have version 6 under another name. */
export const loadTypeScript = (from: string): TypeScript | undefined =>
  loadFor(from, classic('typescript')) ?? loadFor(from, classic('@typescript/typescript6'))

/**
 * Creates a loader that accepts a package only if it has the JavaScript API of TypeScript 5 or 6.
 */
const classic = (name: string) => (require: NodeJS.Require) => {
  const ts = require(name) as Partial<TypeScript>
  return ts.createProgram && parseInt(ts.version!) >= 5 ? (ts as TypeScript) : undefined
}

export interface NativeTypeScript {
  sync: object
  ast: object
}

/**
 * Loads the API of TypeScript 7.1 or later. Version 7.0 had a draft API with other entry points.
 */
export const loadNativeTypeScript = (from: string): NativeTypeScript | undefined =>
  loadFor(from, (require) => ({
    sync: require('typescript/sync') as object,
    ast: require('typescript/ast') as object,
  }))

export const typeScriptVersion = (from: string): string | undefined =>
  loadFor(from, (require) => (require('typescript/package.json') as { version: string }).version)
