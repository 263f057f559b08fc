// Prints a TypeScript type as text that means the same in the generated file, on any machine.
import { dirname } from 'node:path'
import type * as TS from 'typescript'
import { key } from '../../compiler/literals'
import { requestFrom } from '../../project/files'
import type { Parts, TypedProgram, Syntax } from './engine'
import type { Programs } from './program'

const MAX_TYPE_DEPTH = 12
/** Captures the package in a path, such as `vue` in `…/node_modules/@types/vue/index.d.ts`. */
const PACKAGE = /^.*\/node_modules\/(?:@types\/)?((?:@[^/]+\/)?[^/]+)/

/** A named type that can't be imported, and is therefore copied into the `Copied` namespace. */
export interface Copy {
  name: string
  text: string
}

export class Printer {
  private readonly ts: Syntax
  private readonly parts: Parts
  private readonly checker: TS.TypeChecker
  /** The types that are being printed. Meeting one of them again means that it is recursive. */
  private readonly ancestors = new Set<TS.Type>()

  constructor(
    private readonly programs: Programs,
    private readonly program: TypedProgram,
    private readonly output: string,
    /** The copies, keyed by file and type name. All printers of one run share this map. */
    private readonly copies: Map<string, Copy>,
  ) {
    this.ts = programs.engine.ts
    this.parts = programs.engine.parts
    this.checker = program.checker
  }

  /**
   * Prints the type of a value. A lone `null`, `undefined` or `never` becomes `any`, because a key
   * that starts as `null` is meant to get another value later.
   */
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
    if (this.ancestors.has(type) || this.ancestors.size > MAX_TYPE_DEPTH) return 'any'
    return this.structure(type)
  }

  /** Prints a union, an intersection or an object type in full, without using its name. */
  private structure(type: TS.Type): string {
    this.ancestors.add(type)
    const text = this.composite(type)
    this.ancestors.delete(type)
    return text
  }

  private composite(type: TS.Type): string {
    const { Union, Intersection } = this.ts.TypeFlags
    if (type.flags & Union) return this.union(this.parts.members(type))
    if (!(type.flags & Intersection)) return this.object(type as TS.TypeReference)
    const operands = this.parts.members(type).map((each) => this.operand(each))
    return operands.join(' & ')
  }

  /** Prints a type for use next to `|`, `&` or `[]`, in parentheses where it needs them. */
  private operand(type: TS.Type): string {
    const text = this.value(type)
    const isUnnamed =
      type.flags & this.ts.TypeFlags.UnionOrIntersection || type.getCallSignatures().length
    return (isUnnamed && /[|&]|=>/.test(text)) || text.startsWith('readonly') ? `(${text})` : text
  }

  /**
   * Sorts the members, because TypeScript's order depends on which types it happened to see first.
   */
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

  private tuple(type: TS.TypeReference): string {
    const { ts, checker } = this
    const { elementFlags, readonly } = this.parts.tuple(type)
    const items = elementFlags.map((flags, at) => {
      const text = this.operand(checker.getTypeArguments(type)[at])
      if (flags & ts.ElementFlags.Variable) return `...${text}[]`
      return flags & ts.ElementFlags.Optional ? `${text}?` : text
    })
    return `${readonly ? 'readonly ' : ''}[${items.join(', ')}]`
  }

  private object(type: TS.TypeReference): string {
    const { ts, checker } = this
    if (checker.isTupleType(type)) return this.tuple(type)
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
        // TypeScript gives such names to the properties whose key is a symbol.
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

  /**
   * Prints a type by its name, with its type arguments. Returns undefined if it has no usable name.
   */
  private byName(type: TS.Type): string | undefined {
    const { ts, checker } = this
    const { Class, Interface, Enum, EnumMember } = ts.SymbolFlags
    const alias = this.parts.alias(type)
    const symbol = alias?.symbol ?? type.getSymbol()
    const declaration = symbol && this.parts.declaration(symbol)
    if (!declaration || checker.isArrayType(type)) return undefined
    if (!alias) {
      // The type `typeof Foo` has the same symbol as the class or the enum `Foo`, but isn't that
      // type.
      const isValue = (type as TS.ObjectType).objectFlags & ts.ObjectFlags.Anonymous
      if (isValue || !(symbol.flags & (Class | Interface | Enum | EnumMember))) return undefined
    }
    if (ts.isEnumMember(declaration)) {
      const owner = this.referTo(checker.getSymbolAtLocation(declaration.parent.name)!)
      return owner && `${owner}.${symbol.name}`
    }
    const given = alias ? alias.args : this.ownTypeArgumentsOf(type)
    const reference = this.referTo(symbol)
    if (!reference) return given || symbol.flags & Class ? undefined : this.copy(type, symbol)
    if (this.ancestors.has(type)) return 'any'
    this.ancestors.add(type)
    const args = given?.map((each) => this.value(each))
    this.ancestors.delete(type)
    return args ? `${reference}<${args.join(', ')}>` : reference
  }

  /** Returns the arguments for the type parameters that a class or an interface declares itself. */
  private ownTypeArgumentsOf(type: TS.Type): TS.Type[] | undefined {
    const count = this.parts.parameterCount(type)
    if (!count) return undefined
    return this.checker.getTypeArguments(type as TS.TypeReference).slice(0, count)
  }

  /**
   * Returns how the generated file can refer to a symbol: by its global name, or as
   * `import('./user.js').User`. Returns undefined if the symbol isn't exported.
   */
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

  /** Copies a type into the `Copied` namespace under a free name, and returns a reference to it. */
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
