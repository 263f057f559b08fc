// Babel's AST types, with `start` and `end` required. Babel makes them optional for the sake of
// nodes that are built by hand, but all the nodes that we use have offsets.
import type * as Babel from '@babel/types'
import type { Span } from '../diagnostics/source'

type WithOffsets<Value> = Value extends Babel.Node
  ? { [Key in keyof Value]: WithOffsets<Value[Key]> } & Span
  : Value extends (infer Item)[]
    ? WithOffsets<Item>[]
    : Value

export type Node = WithOffsets<Babel.Node>
export type ArrayExpression = WithOffsets<Babel.ArrayExpression>
export type BooleanLiteral = WithOffsets<Babel.BooleanLiteral>
export type CallExpression = WithOffsets<Babel.CallExpression>
export type Class = WithOffsets<Babel.Class>
export type ClassBody = WithOffsets<Babel.ClassBody>
export type Decorator = WithOffsets<Babel.Decorator>
export type ExportAllDeclaration = WithOffsets<Babel.ExportAllDeclaration>
export type ExportNamedDeclaration = WithOffsets<Babel.ExportNamedDeclaration>
export type ExportSpecifier = WithOffsets<Babel.ExportSpecifier>
export type Expression = WithOffsets<Babel.Expression>
export type ExpressionStatement = WithOffsets<Babel.ExpressionStatement>
export type Function = WithOffsets<Babel.Function>
export type FunctionDeclaration = WithOffsets<Babel.FunctionDeclaration>
export type FunctionExpression = WithOffsets<Babel.FunctionExpression>
export type Identifier = WithOffsets<Babel.Identifier>
export type ImportDeclaration = WithOffsets<Babel.ImportDeclaration>
export type JSXElement = WithOffsets<Babel.JSXElement>
export type Literal = WithOffsets<Babel.Literal>
export type MemberExpression = WithOffsets<Babel.MemberExpression>
export type ObjectExpression = WithOffsets<Babel.ObjectExpression>
export type ObjectMember = WithOffsets<Babel.ObjectMember>
export type ObjectMethod = WithOffsets<Babel.ObjectMethod>
export type ObjectPattern = WithOffsets<Babel.ObjectPattern>
export type ObjectProperty = WithOffsets<Babel.ObjectProperty>
export type Program = WithOffsets<Babel.Program>
export type ReturnStatement = WithOffsets<Babel.ReturnStatement>
export type Statement = WithOffsets<Babel.Statement>
export type StringLiteral = WithOffsets<Babel.StringLiteral>
export type TSAsExpression = WithOffsets<Babel.TSAsExpression>
export type TSEnumMember = WithOffsets<Babel.TSEnumMember>
export type TemplateLiteral = WithOffsets<Babel.TemplateLiteral>
export type VariableDeclaration = WithOffsets<Babel.VariableDeclaration>
export type VariableDeclarator = WithOffsets<Babel.VariableDeclarator>
