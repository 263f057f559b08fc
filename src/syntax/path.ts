// A small replacement for the paths of @babel/traverse, which takes longer to load and run than all
// the rest of our work in a build. We never change an AST, so paths need no cache, and scopes are
// created on demand.
import type * as t from './ast'

type NodeOf<Type> = Extract<t.Node, { type: Type }>
type FieldsOf<Node, Value> = Node extends unknown
  ? { [Key in keyof Node]-?: NonNullable<Node[Key]> extends Value ? Key : never }[keyof Node]
  : never
type Fields = Record<string, unknown>

export const FUNCTIONS = new Set([
  'ArrowFunctionExpression',
  'FunctionExpression',
  'FunctionDeclaration',
  'ObjectMethod',
  'ClassMethod',
  'ClassPrivateMethod',
])

/** The fields of a node that a walk skips, because they hold only locations or types. */
const FIELDS_WITHOUT_CODE = new Set([
  'loc',
  'extra',
  'typeAnnotation',
  'typeParameters',
  'typeArguments',
  'returnType',
  'superTypeParameters',
  'implements',
])

export const isNode = (value: unknown): value is t.Node => !!(value as t.Node | null)?.type

/**
 * An AST node with the chain of its ancestors. Paths are not cached, so compare two paths by their
 * `node`.
 */
export class Path<Node extends t.Node = t.Node> {
  readonly root: Path
  /**
   * On a root, the cache of scope.ts. In a `WeakMap`, it would keep each AST alive until a full
   * garbage collection.
   */
  declare scopes?: Map<t.Node, unknown>

  constructor(
    readonly node: Node,
    readonly parentPath?: Path,
    /** The name of the parent's field that holds the node, or its index in the list `listKey`. */
    readonly key?: string | number,
    readonly listKey?: string,
  ) {
    this.root = parentPath?.root ?? (this as Path)
  }

  get parent(): t.Node {
    return this.parentPath!.node
  }

  is<Type extends t.Node['type']>(type: Type): this is Path<NodeOf<Type>> {
    return this.node.type === type
  }

  isFunction(): this is Path<t.Function> {
    return FUNCTIONS.has(this.node.type)
  }

  isLiteral(): this is Path<t.Literal> {
    return this.node.type.endsWith('Literal')
  }

  /**
   * Returns the child in `field`. If the field is empty, the result's `node` is null or undefined.
   */
  get(field: FieldsOf<t.Node, t.Node>): Path {
    return new Path((this.node as object as Fields)[field] as t.Node, this, field)
  }

  /** Returns the children in a list field, skipping the holes of a sparse array. */
  list(field: FieldsOf<t.Node, unknown[]>): Path[] {
    const paths: Path[] = []
    const nodes = (this.node as object as Fields)[field] as (t.Node | null)[]
    nodes.forEach((node, at) => {
      if (node) paths.push(new Path(node, this, at, field))
    })
    return paths
  }

  findParent(test: (path: Path) => boolean): Path | undefined {
    let path = this.parentPath
    while (path && !test(path)) path = path.parentPath
    return path
  }

  get functionParent(): Path<t.Function> | undefined {
    return this.findParent((path) => path.isFunction()) as Path<t.Function> | undefined
  }

  isInside({ node }: Path): boolean {
    return !!this.findParent((path) => path.node === node)
  }

  /**
   * Visits all descendants, parents first. If `visit` returns false, the children of that path are
   * skipped.
   */
  walk(visit: (path: Path) => boolean | void): void {
    const stack: Path[] = []
    for (let path: Path | undefined = this as Path; path; path = stack.pop()) {
      if (path === this || visit(path) !== false) path.pushChildren(stack)
    }
  }

  /** Returns all descendants, or only those of `type`, parents first. */
  descendants<Type extends t.Node['type']>(type?: Type): Path<NodeOf<Type>>[] {
    const found: Path[] = []
    this.walk((path) => {
      if (!type || path.node.type === type) found.push(path)
    })
    return found as Path<NodeOf<Type>>[]
  }

  /** Returns all descendants except those inside nested functions. */
  ownCode(): Path[] {
    const found: Path[] = []
    this.walk((path) => {
      found.push(path)
      return !path.isFunction()
    })
    return found
  }

  /** Pushes the children in reverse, so that they are popped in their original order. */
  private pushChildren(stack: Path[]): void {
    const fields = this.node as object as Fields
    const keys = Object.keys(fields)
    for (let at = keys.length - 1; at >= 0; at--) {
      const key = keys[at]
      const value = fields[key]
      if (typeof value !== 'object' || !value || FIELDS_WITHOUT_CODE.has(key)) continue
      if (!Array.isArray(value)) {
        if (isNode(value)) stack.push(new Path(value, this, key))
        continue
      }
      for (let index = value.length - 1; index >= 0; index--) {
        const item: unknown = value[index]
        if (isNode(item)) stack.push(new Path(item, this, index, key))
      }
    }
  }
}
