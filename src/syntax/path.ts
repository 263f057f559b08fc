// Loading and running @babel/traverse takes a build longer than all the rest of our work does. We
// only read trees, so paths need no cache, and scopes are made when they are asked for.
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

/** The fields that hold no code: places, and types. */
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

const isNode = (value: unknown): value is t.Node => !!(value as t.Node | null)?.type

/** A node, and where it stands. Two paths to one place are equal only by their `node`. */
export class Path<Node extends t.Node = t.Node> {
  readonly root: Path

  constructor(
    readonly node: Node,
    readonly parentPath?: Path,
    /** The parent's field that holds it, or its index in the list `listKey`. */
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

  /** The child in a field that is known to have one. */
  get(field: FieldsOf<t.Node, t.Node>): Path {
    return new Path((this.node as object as Fields)[field] as t.Node, this, field)
  }

  /** The children in a list, without an array's holes. */
  list(field: FieldsOf<t.Node, unknown[]>): Path[] {
    const paths: Path[] = []
    const nodes = (this.node as object as Fields)[field] as (t.Node | null)[]
    nodes.forEach((node, at) => node && paths.push(new Path(node, this, at, field)))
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

  /** Visits the code below this, outermost first, but not what is below a path that gets `false`. */
  walk(visit: (path: Path) => boolean | void): void {
    const stack: Path[] = []
    for (let path: Path | undefined = this as Path; path; path = stack.pop()) {
      if (path === this || visit(path) !== false) path.pushChildren(stack)
    }
  }

  /** All the code below this, or that of one type, outermost first. */
  descendants<Type extends t.Node['type']>(type?: Type): Path<NodeOf<Type>>[] {
    const found: Path[] = []
    this.walk((path) => void ((!type || path.node.type === type) && found.push(path)))
    return found as Path<NodeOf<Type>>[]
  }

  /** The same, without what is inside a nested function. */
  ownCode(): Path[] {
    const found: Path[] = []
    this.walk((path) => found.push(path) > 0 && !path.isFunction())
    return found
  }

  /** The last one first, so that a stack gives them back in their order. */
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
