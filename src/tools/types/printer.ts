// Writes a type so that it means the same in the generated file, on any machine.
import { dirname } from 'node:path'
import type * as TS from 'typescript'
import { key } from '../../compiler/literals'
import { requestFrom } from '../../project/files'
import type { Parts, TypedProgram, Syntax } from './engine'
import type { Programs } from './program'

const MAX_TYPE_DEPTH = 12
const PACKAGE = /^.*\/node_modules\/(?:@types\/)?((?:@[^/]+\/)?[^/]+)/

/** A type that its file doesn't export, and that is written out once under its name. */
export interface Copy {
  name: string
  text: string
}

export class Printer {
  private readonly ts: Syntax
  private readonly parts: Parts
  private readonly checker: TS.TypeChecker
  private readonly above = new Set<TS.Type>()

  constructor(
    private readonly programs: Programs,
    private readonly program: TypedProgram,
    private readonly output: string,
    /** By the file and the name. Printers of one run share them. */
    private readonly copies: Map<string, Copy>,
  ) {
    this.ts = programs.engine.ts
    this.parts = programs.engine.parts
    this.checker = program.checker
  }

  /** A key that starts as `null` is there to be given something else. */
  value(type: TS.Type): string {
    const { Null, Undefined, Never } = this.ts.TypeFlags
    return type.flags & (Null | Undefined | Never) ? 'any' : this.print(type)
  }

  print(type: TS.Type): string {
    const { TypeFlags: Flags } = this.ts
    if (type.flags & (Flags.Any | (Flags.Instantiable & ~Flags.TemplateLiteral))) return 'any'
    if (type.flags & Flags.UniqueESSymbol) return 'symbol'
    const named = this.byName(type)
    if (named) return named
    if (type.flags & (Flags.StringLiteral | Flags.NumberLiteral))
      return JSON.stringify((type as TS.LiteralType).value)
    if (!(type.flags & Flags.StructuredType)) return this.checker.typeToString(type)
    if (this.above.has(type) || this.above.size > MAX_TYPE_DEPTH) return 'any'
    return this.structure(type)
  }

  private structure(type: TS.Type): string {
    this.above.add(type)
    const { Union, Intersection } = this.ts.TypeFlags
    const text =
      type.flags & Union
        ? this.union(this.parts.members(type))
        : type.flags & Intersection
          ? this.parts
              .members(type)
              .map((each) => this.operand(each))
              .join(' & ')
          : this.object(type as TS.TypeReference)
    this.above.delete(type)
    return text
  }

  private operand(type: TS.Type): string {
    const text = this.value(type)
    const isUnnamed =
      type.flags & this.ts.TypeFlags.UnionOrIntersection || type.getCallSignatures().length
    return (isUnnamed && /[|&]|=>/.test(text)) || text.startsWith('readonly') ? `(${text})` : text
  }

  /** Sorted, as the checker's order depends on what it happened to meet first. */
  private union(types: readonly TS.Type[]): string {
    const { Null, Undefined } = this.ts.TypeFlags
    const isMissing = (type: TS.Type): boolean => !!(type.flags & (Null | Undefined))
    const texts = new Set(
      types.filter((type) => !isMissing(type)).map((type) => this.operand(type)),
    )
    if (texts.has('any')) return 'any'
    if (texts.has('true') && texts.has('false')) {
      for (const text of ['true', 'false']) texts.delete(text)
      texts.add('boolean')
    }
    const missing = types.filter(isMissing).map((type) => this.print(type))
    return [...[...texts].sort(), ...new Set(missing.sort())].join(' | ')
  }

  private object(type: TS.TypeReference): string {
    const { ts, checker } = this
    if (checker.isTupleType(type)) {
      const { elementFlags, readonly } = this.parts.tuple(type)
      const items = elementFlags.map((flags, at) => {
        const text = this.operand(checker.getTypeArguments(type)[at])
        if (flags & ts.ElementFlags.Variable) return `...${text}[]`
        return flags & ts.ElementFlags.Optional ? `${text}?` : text
      })
      return `${readonly ? 'readonly ' : ''}[${items.join(', ')}]`
    }
    if (checker.isArrayType(type)) {
      const prefix = type.getSymbol()!.name === 'ReadonlyArray' ? 'readonly ' : ''
      return `${prefix}${this.operand(checker.getTypeArguments(type)[0])}[]`
    }
    // A copy of a class would lack its private members.
    if ((type.getSymbol()?.flags ?? 0) & (ts.SymbolFlags.Class | ts.SymbolFlags.Module))
      return 'any'
    const calls = type.getCallSignatures()
    const members = [
      ...type.getProperties().flatMap((symbol) => {
        if (symbol.name.startsWith('__@')) return []
        const mark = symbol.flags & ts.SymbolFlags.Optional ? '?' : ''
        return `${key(symbol.name)}${mark}: ${this.value(checker.getTypeOfSymbol(symbol))}`
      }),
      ...this.parts
        .indexes(checker, type)
        .map(([name, value]) => `[key: ${this.print(name)}]: ${this.value(value)}`),
    ]
    if (calls.length === 1 && !members.length) return this.signature(calls[0], ' =>')
    members.push(...calls.map((each) => this.signature(each, ':')))
    return members.length ? `{ ${members.join('; ')} }` : '{ [key: string]: any }'
  }

  private signature(signature: TS.Signature, arrow: string): string {
    const { ts, checker } = this
    const parameters = signature.getParameters().map((symbol) => {
      const node = this.parts.declaration(symbol)
      const declared = node && ts.isParameter(node) ? node : undefined
      const mark = declared && checker.isOptionalParameter(declared) ? '?' : ''
      const type = this.value(checker.getTypeOfSymbol(symbol))
      return `${declared?.dotDotDotToken ? '...' : ''}${symbol.name}${mark}: ${type}`
    })
    return `(${parameters.join(', ')})${arrow} ${this.print(signature.getReturnType())}`
  }

  private byName(type: TS.Type): string | undefined {
    const { ts, checker } = this
    const { Class, Interface, Enum, EnumMember } = ts.SymbolFlags
    const alias = this.parts.alias(type)
    const symbol = alias?.symbol ?? type.getSymbol()
    const declaration = symbol && this.parts.declaration(symbol)
    if (!declaration || checker.isArrayType(type)) return undefined
    if (!alias) {
      // Not `typeof` a class or an enum.
      const isValue = (type as TS.ObjectType).objectFlags & ts.ObjectFlags.Anonymous
      if (isValue || !(symbol.flags & (Class | Interface | Enum | EnumMember))) return undefined
    }
    if (ts.isEnumMember(declaration)) {
      const owner = this.referTo(checker.getSymbolAtLocation(declaration.parent.name)!)
      return owner && `${owner}.${symbol.name}`
    }
    const count = alias ? 0 : this.parts.parameterCount(type)
    const given = alias
      ? alias.args
      : count
        ? checker.getTypeArguments(type as TS.TypeReference).slice(0, count)
        : undefined
    const reference = this.referTo(symbol)
    if (!reference) return given || symbol.flags & Class ? undefined : this.copy(type, symbol)
    if (this.above.has(type)) return 'any'
    this.above.add(type)
    const args = given?.map((each) => this.value(each))
    this.above.delete(type)
    return args ? `${reference}<${args.join(', ')}>` : reference
  }

  private referTo(symbol: TS.Symbol): string | undefined {
    const { ts, checker } = this
    const file = this.fileOf(symbol)
    if (file.fileName === this.output)
      return checker.getFullyQualifiedName(symbol).replace(/^Draft\./, '')
    if (this.parts.globalType(checker, symbol.name) === symbol) return symbol.name
    const name = PACKAGE.exec(file.fileName)?.[1]
    const main = name && this.programs.resolve(name, this.output)
    const declaring = name ? main && this.program.getSourceFile(main) : file
    const module =
      declaring && /\.[cm]?tsx?$/.test(declaring.fileName) && checker.getSymbolAtLocation(declaring)
    const isIt = (each: TS.Symbol): boolean =>
      (each.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(each) : each) === symbol
    const exported = module && checker.getExportsOfModule(module).find(isIt)
    if (!exported) return undefined
    const path = requestFrom(dirname(this.output), file.fileName).replace(
      /(\.d)?\.([cm]?)tsx?$/,
      '.$2js',
    )
    return `import('${name ?? path}').${exported.name}`
  }

  private fileOf(symbol: TS.Symbol): TS.SourceFile {
    return this.parts.declaration(symbol)!.getSourceFile()
  }

  private copy(type: TS.Type, symbol: TS.Symbol): string | undefined {
    const { ts, checker, copies } = this
    if (!(type.flags & ts.TypeFlags.StructuredType)) return undefined
    const id = `${this.fileOf(symbol).fileName} ${symbol.name}`
    if (!copies.has(id)) {
      const isTaken = (name: string): boolean =>
        [...copies.values()].some((each) => each.name === name) ||
        !!this.parts.globalType(checker, name)
      const copy = { name: symbol.name, text: 'any' }
      for (let count = 2; isTaken(copy.name) || copy.name === 'default'; count++)
        copy.name = symbol.name + count
      copies.set(id, copy)
      copy.text = new Printer(this.programs, this.program, this.output, copies).structure(type)
    }
    return `Copied.${copies.get(id)!.name}`
  }
}
