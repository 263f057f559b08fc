// Writes a type so that it means the same in the generated file, on any machine.
import { dirname } from 'node:path'
import type * as TS from 'typescript'
import { key } from '../compiler/literals'
import { requestFrom } from '../files'
import type { TypeScript } from '../files/peers'
import type { Programs } from './program'

const MAX_DEPTH = 12
const PACKAGE = /^.*\/node_modules\/(?:@types\/)?((?:@[^/]+\/)?[^/]+)/

/** A type that its file doesn't export, and that is written out once under its name. */
export interface Copy {
  name: string
  text: string
}

export class Printer {
  private readonly ts: TypeScript
  private readonly checker: TS.TypeChecker
  private readonly above = new Set<TS.Type>()

  constructor(
    private readonly programs: Programs,
    private readonly program: TS.Program,
    private readonly output: string,
    /** By the file and the name. Printers of one run share them. */
    private readonly copies: Map<string, Copy>,
  ) {
    this.ts = programs.ts
    this.checker = program.getTypeChecker()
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
    if (type.isStringLiteral() || type.isNumberLiteral()) return JSON.stringify(type.value)
    if (!(type.flags & Flags.StructuredType)) return this.checker.typeToString(type)
    if (this.above.has(type) || this.above.size > MAX_DEPTH) return 'any'
    return this.structure(type)
  }

  private structure(type: TS.Type): string {
    this.above.add(type)
    const text = type.isUnion()
      ? this.union(type.types)
      : type.isIntersection()
        ? type.types.map((each) => this.operand(each)).join(' & ')
        : this.object(type as TS.TypeReference)
    this.above.delete(type)
    return text
  }

  private operand(type: TS.Type): string {
    const text = this.value(type)
    const isUnnamed = type.isUnionOrIntersection() || type.getCallSignatures().length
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
      const { elementFlags, readonly } = type.target as TS.TupleType
      const items = elementFlags.map((flags, at) => {
        const text = this.operand(checker.getTypeArguments(type)[at])
        if (flags & ts.ElementFlags.Variable) return `...${text}[]`
        return flags & ts.ElementFlags.Optional ? `${text}?` : text
      })
      return `${readonly ? 'readonly ' : ''}[${items.join(', ')}]`
    }
    if (checker.isArrayType(type)) {
      const prefix = type.symbol.name === 'ReadonlyArray' ? 'readonly ' : ''
      return `${prefix}${this.operand(checker.getTypeArguments(type)[0])}[]`
    }
    // A copy of a class would lack its private members.
    if (type.symbol?.flags & (ts.SymbolFlags.Class | ts.SymbolFlags.Module)) return 'any'
    const calls = type.getCallSignatures()
    const members = [
      ...type.getProperties().flatMap((symbol) => {
        if (symbol.name.startsWith('__@')) return []
        const mark = symbol.flags & ts.SymbolFlags.Optional ? '?' : ''
        return `${key(symbol.name)}${mark}: ${this.value(checker.getTypeOfSymbol(symbol))}`
      }),
      ...checker
        .getIndexInfosOfType(type)
        .map((info) => `[key: ${this.print(info.keyType)}]: ${this.value(info.type)}`),
    ]
    if (calls.length === 1 && !members.length) return this.signature(calls[0], ' =>')
    members.push(...calls.map((each) => this.signature(each, ':')))
    return members.length ? `{ ${members.join('; ')} }` : '{ [key: string]: any }'
  }

  private signature(signature: TS.Signature, arrow: string): string {
    const { ts, checker } = this
    const parameters = signature.parameters.map((symbol) => {
      const node = symbol.valueDeclaration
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
    const symbol = type.aliasSymbol ?? type.symbol
    const declaration = symbol?.declarations?.[0]
    if (!declaration || checker.isArrayType(type)) return undefined
    if (!type.aliasSymbol) {
      // Not `typeof` a class or an enum.
      const isValue = (type as TS.ObjectType).objectFlags & ts.ObjectFlags.Anonymous
      if (isValue || !(symbol.flags & (Class | Interface | Enum | EnumMember))) return undefined
    }
    if (ts.isEnumMember(declaration)) {
      const owner = this.referTo(checker.getSymbolAtLocation(declaration.parent.name)!)
      return owner && `${owner}.${symbol.name}`
    }
    const count = (type as TS.TypeReference).target?.localTypeParameters?.length
    const given = type.aliasSymbol
      ? type.aliasTypeArguments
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
    const [declaration] = symbol.declarations!
    const file = declaration.getSourceFile()
    if (file.fileName === this.output)
      return checker.getFullyQualifiedName(symbol).replace(/^Draft\./, '')
    if (checker.resolveName(symbol.name, undefined, ts.SymbolFlags.Type, false) === symbol)
      return symbol.name
    const name = PACKAGE.exec(file.fileName)?.[1]
    const main = name && this.programs.resolve(name, this.output)?.resolvedFileName
    const home = name ? this.program.getSourceFile(main ?? '') : file
    const module = home && /\.[cm]?tsx?$/.test(home.fileName) && checker.getSymbolAtLocation(home)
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

  private copy(type: TS.Type, symbol: TS.Symbol): string | undefined {
    const { ts, checker, copies } = this
    if (!(type.flags & ts.TypeFlags.StructuredType)) return undefined
    const id = `${symbol.declarations![0].getSourceFile().fileName} ${symbol.name}`
    if (!copies.has(id)) {
      const isTaken = (name: string): boolean =>
        [...copies.values()].some((each) => each.name === name) ||
        !!checker.resolveName(name, undefined, ts.SymbolFlags.Type, false)
      const copy = { name: symbol.name, text: 'any' }
      for (let count = 2; isTaken(copy.name) || copy.name === 'default'; count++)
        copy.name = symbol.name + count
      copies.set(id, copy)
      copy.text = new Printer(this.programs, this.program, this.output, copies).structure(type)
    }
    return `Copied.${copies.get(id)!.name}`
  }
}
