import { javascript } from '@codemirror/lang-javascript'
import { vue } from '@codemirror/lang-vue'
import { setDiagnostics } from '@codemirror/lint'
import { EditorState } from '@codemirror/state'
import type { Extension, Range } from '@codemirror/state'
import { Decoration, EditorView } from '@codemirror/view'
import { basicSetup } from 'codemirror'
import { diffLines } from 'diff'
import type { Diagnostic } from '../../src/diagnostics/diagnostic'
import type { FileName } from './files'

// Tab isn't bound, so that it goes on to the next control.
const extensionsFor = (name: FileName, label: string): Extension => [
  basicSetup,
  name.endsWith('.vue') ? vue() : javascript(),
  EditorView.lineWrapping,
  EditorView.contentAttributes.of({ 'aria-label': `${name}, ${label}` }),
]

export class SourceEditor {
  private readonly view: EditorView

  constructor(
    parent: Element,
    private readonly onEdit: (text: string) => void,
  ) {
    this.view = new EditorView({ parent })
  }

  open(name: FileName, doc: string): void {
    const listener = EditorView.updateListener.of(({ docChanged, state }) => {
      if (docChanged) this.onEdit(state.doc.toString())
    })
    this.view.setState(
      EditorState.create({ doc, extensions: [extensionsFor(name, 'as you write it'), listener] }),
    )
  }

  mark(diagnostics: Diagnostic[]): void {
    const { state } = this.view
    const marks = diagnostics.map((diagnostic) => {
      const { severity, message, length } = diagnostic
      const from = this.offsetOf(diagnostic)
      return { from, to: Math.min(from + length, state.doc.length), severity, message }
    })
    this.view.dispatch(setDiagnostics(state, marks))
  }

  goTo(diagnostic: Diagnostic): void {
    this.view.dispatch({ selection: { anchor: this.offsetOf(diagnostic) }, scrollIntoView: true })
    this.view.focus()
  }

  private offsetOf({ loc }: Diagnostic): number {
    const { doc } = this.view.state
    return Math.min(doc.line(Math.min(loc.line, doc.lines)).from + loc.column - 1, doc.length)
  }
}

const ADDED = Decoration.mark({ tagName: 'ins' })

export class OutputView {
  private readonly view: EditorView

  constructor(parent: Element) {
    this.view = new EditorView({ parent })
  }

  show(name: FileName, source: string, doc: string): void {
    const marks: Range<Decoration>[] = []
    let at = 0
    for (const { value, added, removed } of diffLines(source, doc)) {
      if (added) marks.push(ADDED.range(at, at + value.length))
      if (!removed) at += value.length
    }
    const extensions = [
      extensionsFor(name, 'as it is compiled'),
      EditorState.readOnly.of(true),
      EditorView.decorations.of(Decoration.set(marks)),
    ]
    this.view.setState(EditorState.create({ doc, extensions }))
  }
}
