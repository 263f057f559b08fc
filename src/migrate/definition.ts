// Finds where a module's options, tables and functions are written, or says why it can't.
import { join } from 'node:path'
import type * as t from '../syntax/ast'
import type { Location } from '../diagnostics/diagnostic'
import { isFile } from '../files'
import { isKnown } from '../shape/patterns'
import type { TypeKind } from '../shape/types'
import { keyName, unwrap } from '../syntax/babel'
import { isMember, propertyOf, returnsOf, valueOf, variableOf } from '../syntax/values'
import type { Path } from '../syntax/path'
import { roleOf } from '../syntax/variables'
import type { App, AppFile, Placed } from './app'
import { TYPE_KINDS } from './modules'
import type { Module } from './modules'
import { Obstacle } from './reasons'
import { exportOf, exportsOf, readsOfValue, valueAt } from './values'
import type { Value } from './values'

export const PARTS = ['state', ...TYPE_KINDS] as const
export type Part = (typeof PARTS)[number]

const RESERVED = /^\$|^_([aenprs]|getters|hmrPayload|hotUpdate|customProperties|isOptionsAPI)$/

export interface Handler extends Value {
  path: Path<t.Function>
  module: Module
  kind: TypeKind
  key: string
  /** The property that names it, or the identifier under which it is exported. */
  entry: Placed
  /** Where other code calls it as a plain function. */
  calls: Placed[]
}

export interface Definition {
  file: AppFile
  /** Missing where its parts are its file's exports. */
  options?: Path<t.ObjectExpression>
  parts: Partial<Record<Part, Value>>
  /** The literals that hold its functions. */
  tables: (Value & { kind: TypeKind })[]
  handlers: Handler[]
  /** The literal that has the state's keys. */
  stateLiteral?: Placed<t.ObjectExpression>
}

/** Throws an `Obstacle`. */
export function definitionOf(app: App, module: Module): Definition {
  const { file, options } = locate(app, module)
  const parts: Definition['parts'] = {}
  for (const property of options?.list('properties') ?? []) {
    const name = keyName(property.node)
    if (name === undefined)
      throw new Obstacle(
        { file, path: property },
        "The module's options are put together. Write them out.",
      )
    if (PARTS.includes(name as Part))
      parts[name as Part] = partAt(app, { file, path: valueOf(property) })
  }
  for (const name of options ? [] : PARTS) parts[name] = exportOf(app, file, name)

  const definition: Definition = { file, options, parts, tables: [], handlers: [] }
  for (const kind of TYPE_KINDS) {
    if (parts[kind]) readTable(app, module, kind, parts[kind], definition)
    const found = definition.handlers
      .filter((handler) => handler.kind === kind)
      .map(({ key }) => key)
    const lacking = module.shape.names[kind].find((key) => !found.includes(key))
    if (lacking !== undefined)
      throw new Obstacle(
        parts[kind] ?? { file, path: file.parsed.script.path },
        `Code adds to these ${kind} when it runs. Write them out.`,
      )
  }
  const odd = [...module.stateKeys, ...definition.handlers.map(({ key }) => key)].find(
    (key) => RESERVED.test(key) || key in Object.prototype,
  )
  if (odd)
    throw new Obstacle(
      { file, path: options ?? file.parsed.script.path },
      `Pinia keeps names such as "${odd}" for itself. Rename it.`,
    )
  return { ...definition, stateLiteral: parts.state && literalOf(app, parts.state) }
}

function locate(app: App, module: Module): Pick<Definition, 'file' | 'options'> {
  const { location, isDynamic, path } = module.shape
  const place = location ?? placeNear(app, path)
  if (isDynamic || !path.every(isKnown))
    throw new Obstacle(
      place,
      "This module is registered at run time, comes from a package, or differs with the environment. List it in its parent's modules, with the same names in every build.",
    )
  if (!isFile(app.shape.file)) return locateInFolder(app, path, place)

  const options = optionsOf(app, module)
  const own = options ? undefined : location && app.fileAt(location.file)
  if (own && module.parent && !module.children.length && exportsParts(own)) return { file: own }
  if (!options)
    throw new Obstacle(
      place,
      'This module is a class, or is made by code. Write its options as one object.',
    )
  refuseOwnVariables(options)
  return { file: options.file, options: options.path }
}

/** As `import * as cart` takes a module. */
const exportsParts = (file: AppFile): boolean =>
  exportsOf(file).has('state') && !/\bexport\s+default\b/.test(file.source.text)

export function optionsOf(
  app: App,
  { shape: { location } }: Module,
): Placed<t.ObjectExpression> | undefined {
  const file = location && app.fileAt(location.file)
  const offset = file?.source.offsetAt(location!.line, location!.column)
  let options: Placed<t.ObjectExpression> | undefined
  file?.parsed.script.path.walk((path) => {
    if (path.is('ObjectExpression') && path.node.properties.some(({ start }) => start === offset))
      options = { file, path }
  })
  return options
}

function placeNear({ shape }: App, path: string[]): Location {
  return shape.definitions.state.get(path.join('/')) ?? { file: shape.file, line: 1, column: 1 }
}

function locateInFolder(
  app: App,
  path: string[],
  place: Location,
): Pick<Definition, 'file' | 'options'> {
  const named = (...names: string[]): string[] =>
    ['js', 'ts', 'mjs'].map((end) => `${join(app.shape.file, ...names)}.${end}`).filter(isFile)
  const [part] = PARTS.flatMap((name) => named(...path, name))
  const [own, other] = [...(path.length ? named(...path) : []), ...named(...path, 'index')]
  const file = own && !other && !part ? app.fileAt(own) : undefined
  if (!file)
    throw new Obstacle(
      part ? { file: part, line: 1, column: 1 } : place,
      'This module is joined from several files. Put its parts into one.',
    )
  const whole = exportOf(app, file, 'default')
  if (!whole) return { file }
  if (whole.file === file && whole.path.is('ObjectExpression')) return { file, options: whole.path }
  throw new Obstacle(whole, "Export the module's state, getters, mutations and actions by name.")
}

/** The store is declared at the top of its file, where a function's variables aren't. */
function refuseOwnVariables({ file, path: options }: Placed): void {
  if (!options.functionParent) return
  options.walk((path) => {
    if (
      path.is('ObjectProperty') &&
      path.parent === options.node &&
      !PARTS.includes(keyName(path.node) as Part)
    )
      return false
    const declaration =
      path.is('Identifier') && roleOf(path) ? variableOf(path)?.declaration : undefined
    if (declaration?.functionParent && !declaration.isInside(options))
      throw new Obstacle(
        { file, path },
        'This module is made by a function, and uses its variables. Write its options at the top of a file.',
      )
  })
}

/** Also follows `layers.mutations`, where nothing else takes that member or all of `layers`. */
function partAt(app: App, placed: Placed): Value {
  const value = valueAt(app, placed)
  const key = isMember(value.path) ? keyName(value.path.node) : undefined
  if (!key || key === 'state' || value.holders.length) return value
  const owner = valueAt(app, { file: value.file, path: value.path.get('object') })
  const { path } = owner
  const isPlain = path.is('ObjectExpression') && path.node.properties.every((each) => keyName(each))
  const property = isPlain && propertyOf(path, key)
  const mayTakeIt = ({ path: read }: Placed): boolean =>
    read.key !== 'object' || (keyName(read.parent) ?? key) === key
  return property && readsOfValue(app, owner).filter(mayTakeIt).length === 1
    ? valueAt(app, { file: owner.file, path: valueOf(property) })
    : value
}

function readTable(
  app: App,
  module: Module,
  kind: TypeKind,
  table: Value,
  definition: Definition,
): void {
  const { file, path } = table
  function add(key: string | undefined, entry: Path, value: Value | undefined): void {
    if (key === undefined)
      throw new Obstacle({ file, path: entry }, "This name isn't a constant. Write it out.")
    if (!value?.path.isFunction() || value.path.node.generator)
      throw new Obstacle(
        { file, path: entry },
        `"${key}" isn't written as a plain function. Write it as one, without a wrapper or "root".`,
      )
    refuseOddFunction(kind, { file: value.file, path: value.path })
    const isOwnRead = (read: Placed): boolean =>
      read.path.isInside(entry) ||
      (read.file === definition.file &&
        !!definition.parts[kind]?.holders[0]?.variable.references.some(
          ({ node }) => node === read.path.node,
        ))
    const reads = readsOfValue(app, value).filter(
      (read) => !(isOwnRead(read) && read.path.key !== 'callee'),
    )
    const other = reads.find((read) => read.path.key !== 'callee')
    if (other)
      throw new Obstacle(
        other,
        `This uses "${key}" apart from the store, and its parameters would change. Go through the store.`,
      )
    definition.handlers.push({
      ...value,
      path: value.path,
      module,
      kind,
      key,
      entry: { file, path: entry },
      calls: reads,
    })
  }

  if (path.is('Program')) {
    for (const [name, variable] of exportsOf(file))
      add(name, variable.id, exportOf(app, file, name))
    return
  }
  if (!path.is('ObjectExpression'))
    throw new Obstacle(table, `These ${kind} are made by code. Write them out.`)
  const [, other] = table.holders.length ? readsOfValue(app, table) : []
  if (other)
    throw new Obstacle(
      other,
      `These ${kind} are used in more than one place, and their parameters would change. Give each module its own.`,
    )
  definition.tables.push({ ...table, kind })
  for (const property of path.list('properties')) {
    if (property.is('SpreadElement')) {
      readTable(
        app,
        module,
        kind,
        partAt(app, { file, path: property.get('argument') }),
        definition,
      )
      continue
    }
    const key = keyName(property.node) ?? file.references.nameOf(property.get('key')).text
    add(key, property, valueAt(app, { file, path: valueOf(property) }))
  }
}

function refuseOddFunction(kind: TypeKind, { file, path: fn }: Placed<t.Function>): void {
  const { id } = fn.node as t.FunctionExpression
  fn.walk((path) => {
    if (kind === 'mutations' && path.is('AwaitExpression') && path.functionParent!.node === fn.node)
      throw new Obstacle(
        { file, path },
        'Nothing can wait for this mutation now, and on Pinia its callers might. Make it an action.',
      )
    if (
      id &&
      fn.is('FunctionExpression') &&
      path.node !== id &&
      variableOf(path)?.id.node === id &&
      roleOf(path)
    )
      throw new Obstacle(
        { file, path },
        'This function uses itself, and its parameters would change. Go through the store.',
      )
  })
}

function literalOf(
  app: App,
  { file, path }: Value,
  depth: number = 0,
): Placed<t.ObjectExpression> | undefined {
  if (path.is('ObjectExpression')) return { file, path }
  const [result, other] = path.isFunction() ? returnsOf(path) : []
  const next =
    path.is('CallExpression') && !path.node.arguments.length ? path.get('callee') : result
  return next && !other && depth < 5
    ? literalOf(app, valueAt(app, { file, path: next }), depth + 1)
    : undefined
}

/** Whether a getter does no more than return the state key of its own name. */
export function isEcho({ kind, key, path, calls, entry, holders }: Handler): boolean {
  const [first] = path.node.params
  const { body } = path.node
  if (
    kind !== 'getters' ||
    first?.type !== 'Identifier' ||
    calls.length ||
    holders.length > Number(entry.path.is('Identifier'))
  )
    return false
  const [result] =
    body.type === 'BlockStatement' && body.body.length > 1 ? [] : returnsOf(path).map(unwrap)
  return (
    !!result &&
    isMember(result) &&
    keyName(result.node) === key &&
    (result.node.object as t.Identifier).name === first.name
  )
}
