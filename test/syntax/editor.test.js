// The printer of generated code, and the editor that puts it into a file.
import { describe, expect, test } from 'vitest'
import { Source } from '../../src/diagnostics/source'
import {
  array,
  body,
  call,
  enclosed,
  fitsLineAt,
  inOneLine,
  joined,
  object,
  print,
  slice,
  ternary,
} from '../../src/syntax/code'
import { Editor, OverlapError } from '../../src/syntax/editor'

const LAYOUT = { text: '', unit: '  ', newline: '\n', lastComma: ',' }

const printed = (code, layout = {}, indent = '') =>
  print(code, indent, { ...LAYOUT, ...layout }).join('')

/** Returns an editor of `text`, and `at`, which returns the span of the first match of a string. */
function open(text, style) {
  const editor = new Editor(new Source('test.js', text), style)
  function at(part) {
    const start = text.indexOf(part)
    if (start < 0) throw new Error(`The text has no "${part}".`)
    return { start, end: start + part.length }
  }
  return { editor, at }
}

const outputOf = (editor) => editor.apply().toString()

/** Returns the original [line, column] that a position of the output maps to. All count from 0. */
function originOf(editor, line, column) {
  const { mappings } = editor.apply().generateDecodedMap({ hires: 'boundary' })
  return mappings[line]?.find(([start]) => start === column)?.slice(2)
}

describe('printing', () => {
  test.each([
    ['an object', object(['a', 'b: 1']), '{ a, b: 1 }'],
    ['an array', array(['1', '2']), '[1, 2]'],
    ['a call', call('f', ['a', array(['b'])]), 'f(a, [b])'],
    ['a ternary', ternary('a', 'b', 'c'), 'a ? b : c'],
    ['a ternary in a ternary', ternary('a', ternary('b', 'c', 'd'), 'e'), 'a ? (b ? c : d) : e'],
    ['joined parts', joined(['a', ['b', 'c']], ' + '), 'a + bc'],
    ['an empty object, even a tall one', object([], true), '{}'],
  ])('%s fits on one line', (_, code, expected) => {
    expect(printed(code)).toBe(expected)
  })

  test('a block that is too wide gets a line for each item', () => {
    expect(printed(call('send', ['first', 'second']), { width: 12 })).toBe(
      'send(\n  first,\n  second,\n)',
    )
  })

  test('only the blocks that are too wide are broken', () => {
    const code = object([
      ['a: ', array(['1', '2'])],
      ['b: ', array(['longer', 'than', 'that'])],
    ])
    expect(printed(code, { width: 16 })).toBe(
      '{\n  a: [1, 2],\n  b: [\n    longer,\n    than,\n    that,\n  ],\n}',
    )
  })

  test('the indentation and the text before a block count towards the width', () => {
    const code = object(['a', 'b'])
    expect(printed(code, { width: 8 })).toBe('{ a, b }')
    expect(printed(code, { width: 8 }, ' ')).toBe('{\n   a,\n   b,\n }')
    expect(printed(['=', code], { width: 8 })).toBe('={\n  a,\n  b,\n}')
  })

  test('the width is counted again after a line break', () => {
    expect(printed(['a long line\n', object(['a', 'b'])], { width: 8 })).toBe(
      'a long line\n{ a, b }',
    )
  })

  test('a function body takes its own lines, and breaks the blocks around it', () => {
    expect(printed(object([['get() ', body('return 1')]]))).toBe(
      '{\n  get() {\n    return 1\n  },\n}',
    )
  })

  test('a ternary has parentheses only while it is on one line', () => {
    const code = enclosed(ternary('test', 'yes', 'no'))
    expect(printed(code)).toBe('(test ? yes : no)')
    expect(printed(code, { width: 10 })).toBe('test\n  ? yes\n  : no')
  })

  test('the layout sets the indentation, the line ends and the last comma', () => {
    const layout = { unit: '\t', newline: '\r\n', lastComma: '' }
    expect(printed(object(['a', 'b'], true), layout)).toBe('{\r\n\ta,\r\n\tb\r\n}')
    expect(printed('a\nb\r\nc', layout)).toBe('a\r\nb\r\nc')
  })

  test('slices are returned between the merged strings', () => {
    const user = slice({ start: 0, end: 4 })
    expect(print(call('f', ['a', user]), '', { ...LAYOUT, text: 'user' })).toEqual([
      'f(a, ',
      { start: 0, end: 4 },
      ')',
    ])
  })

  test('a slice of several lines breaks its block', () => {
    const user = slice({ start: 0, end: 3 })
    expect(print(array([user]), '', { ...LAYOUT, text: 'a\nb' })).toEqual(['[\n  ', user, ',\n]'])
  })

  test('inOneLine ignores the width', () => {
    const word = 'x'.repeat(200)
    expect(inOneLine(call('f', [word, object([word])]))).toBe(`f(${word}, { ${word} })`)
  })

  test('fitsLineAt measures the line that has the offset', () => {
    const text = `short\n${'x'.repeat(90)}\n`
    expect(fitsLineAt('12345', text, 10)).toBe(true)
    expect(fitsLineAt('123456', text, 10)).toBe(false)
    expect(fitsLineAt('123456', text, 2)).toBe(true)
  })
})

describe('replacing and inserting', () => {
  test('a file without edits is unchanged', () => {
    const { editor } = open('a + b')
    expect([editor.isChanged, outputOf(editor)]).toEqual([false, 'a + b'])
  })

  test('offsets refer to the original text, in whatever order the edits come', () => {
    const { editor, at } = open('a + b + c')
    editor.replace(at('c'), 'third')
    editor.replace(at('a'), 'first')
    editor.replace(at(' + b'), '')
    expect([editor.isChanged, outputOf(editor)]).toEqual([true, 'first + third'])
  })

  test('insertions at one offset keep their order', () => {
    const { editor } = open('ab')
    editor.insert(1, '1')
    editor.insert(1, '2')
    editor.insert(0, '<')
    editor.insert(2, '>')
    expect(outputOf(editor)).toBe('<a12b>')
  })

  test('insertions at the edges of a replacement are kept', () => {
    const { editor, at } = open('a old b')
    editor.replace(at('old'), 'new')
    editor.insert(at('old').start, '<')
    editor.insert(at('old').end, '>')
    expect(outputOf(editor)).toBe('a <new> b')
  })

  test('the first wrap is the outer', () => {
    const { editor, at } = open('x = value')
    editor.wrap(at('value'), 'outer(', ', 1)')
    editor.wrap(at('value'), 'inner(', ', 2)')
    expect(outputOf(editor)).toBe('x = outer(inner(value, 2), 1)')
  })

  test('extra edits apply only to the call that is given them', () => {
    const { editor, at } = open('a b')
    editor.replace(at('a'), 'A')
    expect(editor.apply([{ ...at('b'), text: 'B' }]).toString()).toBe('A B')
    expect(outputOf(editor)).toBe('A b')
  })

  test.each([
    ['the space before it', 'a gone b', 'a b'],
    ['its line', 'a\n  gone\nb', 'a\nb'],
    ['its line in a CRLF file', 'a\r\n  gone\r\nb', 'a\r\nb'],
    ['its line below a comment', 'a // note\n  gone\nb', 'a // note\nb'],
    ['no line break that ends a comment', 'a // note\n  gone b', 'a // note\n   b'],
  ])('removeWithSpace removes a span and %s', (_, text, expected) => {
    const { editor, at } = open(text)
    editor.removeWithSpace(at('gone'))
    expect(outputOf(editor)).toBe(expected)
  })
})

describe('nested edits', () => {
  test('an edit inside a replaced range is dropped', () => {
    const { editor, at } = open('x = f(a)')
    editor.replace(at('a'), 'lost')
    editor.replace(at('f(a)'), 'null')
    expect(outputOf(editor)).toBe('x = null')
  })

  test('replacements that overlap throw, with the span of the later one', () => {
    const { editor, at } = open('abcd')
    editor.replace(at('abc'), '1')
    editor.replace(at('cd'), '2')
    expect(() => editor.apply()).toThrow(OverlapError)
    expect(() => editor.apply()).toThrow(
      expect.objectContaining({ span: expect.objectContaining({ start: 2, end: 4 }) }),
    )
  })

  test('removals may overlap', () => {
    const { editor, at } = open('[a, b]')
    editor.replace(at('a, '), '')
    editor.replace(at(', b'), '')
    expect(outputOf(editor)).toBe('[]')
  })

  test('render includes the edits inside a span, but no insertion at its edges', () => {
    const { editor, at } = open('x = f(a, b)')
    const span = at('f(a, b)')
    editor.replace(at('x'), 'y')
    editor.replace(at('a'), 'A')
    editor.wrap(span, '<', '>')
    expect(editor.render(span)).toBe('f(A, b)')
    expect(editor.render(span, [{ ...at('b'), text: 'B' }])).toBe('f(A, B)')
  })

  test('a rewrite sees the edits that are made after it', () => {
    const { editor, at } = open('x = f(a)')
    editor.rewrite(at('f(a)'), () => `await ${editor.render(at('f(a)'))}`)
    editor.replace(at('a'), 'b')
    expect(outputOf(editor)).toBe('x = await f(b)')
  })

  test('the second rewrite of a span is the outer', () => {
    const { editor, at } = open('x = a')
    editor.rewrite(at('a'), () => `inner(${editor.render(at('a'))})`)
    editor.rewrite(at('a'), () => `outer(${editor.render(at('a'))})`)
    expect(outputOf(editor)).toBe('x = outer(inner(a))')
  })
})

describe('slices', () => {
  test('a replacement can keep and reorder parts of the text that it replaces', () => {
    const { editor, at } = open('x = f(one, two);')
    editor.replace(at('f(one, two)'), array([slice(at('two')), slice(at('one'))]))
    expect(outputOf(editor)).toBe('x = [two, one];')
  })

  test('a slice moves out of a removed range, with the edits inside it', () => {
    const { editor, at } = open('top; old: get(a); end')
    editor.replace(at(' old: get(a);'), '')
    editor.replace(at('a'), 'b')
    editor.insert(0, ['use(', slice(at('get(a)')), '); '])
    expect(outputOf(editor)).toBe('use(get(b)); top; end')
  })

  test('a slice moves out of a range that is replaced by text', () => {
    const { editor, at } = open('f(kept); end')
    editor.replace(at('f(kept)'), 'g()')
    editor.insert(at('end').end, [' ', slice(at('kept'))])
    expect(outputOf(editor)).toBe('g(); end kept')
  })

  test('a slice may contain an edit that has a slice of its own', () => {
    const { editor, at } = open('x = f({ k: g(1) });')
    editor.replace(at('f({ k: g(1) })'), call('outer', [slice(at('{ k: g(1) }'))]))
    editor.replace(at('g(1)'), call('inner', [slice(at('1'))]))
    expect(outputOf(editor)).toBe('x = outer({ k: inner(1) });')
  })
})

describe('indentation and line ends', () => {
  const tall = object(['a', 'b'], true)

  test('new lines start with the indentation that an edit is given', () => {
    const { editor, at } = open('  x = old')
    editor.replace(at('old'), tall, '  ')
    expect(outputOf(editor)).toBe('  x = {\n    a,\n    b,\n  }')
  })

  test('a file that indents its properties with tabs gets tabs', () => {
    const { editor, at } = open('{\n\tkey: old\n}')
    editor.replace(at('old'), tall, '\t')
    expect(outputOf(editor)).toBe('{\n\tkey: {\n\t\ta,\n\t\tb,\n\t}\n}')
  })

  test('a given style wins over the style of the file', () => {
    const { editor } = open('{\n\tkey: 1\n}', { unit: '    ', lastComma: '' })
    expect(editor.print(tall)).toBe('{\n    a,\n    b\n}')
  })

  test('a CRLF file gets CRLF in strings and blocks', () => {
    const { editor, at } = open('old\r\nend\r\n')
    editor.replace(at('old'), ['one\ntwo\r\n', tall])
    expect(outputOf(editor)).toBe('one\r\ntwo\r\n{\r\n  a,\r\n  b,\r\n}\r\nend\r\n')
  })
})

describe('source maps', () => {
  test('text that edits have shifted maps to its old place, and inserted text to none', () => {
    const { editor, at } = open('one two\nthree')
    editor.insert(0, 'added\n')
    editor.replace(at('one'), 'longer')
    expect(outputOf(editor)).toBe('added\nlonger two\nthree')
    expect(originOf(editor, 0, 0)).toBeUndefined()
    expect(originOf(editor, 1, 0)).toEqual([0, 0])
    expect(originOf(editor, 1, 7)).toEqual([0, 4])
    expect(originOf(editor, 2, 0)).toEqual([1, 0])
  })

  test('a slice maps to the place that it came from', () => {
    const { editor, at } = open('top\nold(user)')
    editor.replace(at('\nold(user)'), '')
    editor.insert(0, ['f(', slice(at('user')), ')\n'])
    expect(outputOf(editor)).toBe('f(user)\ntop')
    expect(originOf(editor, 0, 2)).toEqual([1, 4])
    expect(originOf(editor, 1, 0)).toEqual([0, 0])
  })

  test('anchored code maps to its span, whose first character it takes', () => {
    const { editor, at } = open('top\n<a binder>')
    const binder = at('binder')
    editor.insert(0, [editor.anchored('const site', binder), '\n'])
    editor.replace({ start: binder.start + 1, end: binder.end }, 'site')
    expect(outputOf(editor)).toBe('const site\ntop\n<a site>')
    expect(originOf(editor, 0, 0)).toEqual([1, 3])
  })
})
