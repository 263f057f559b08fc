import { javascript } from '@codemirror/lang-javascript'
import { vue } from '@codemirror/lang-vue'
import { setDiagnostics } from '@codemirror/lint'
import { EditorState } from '@codemirror/state'
import type { Extension, Range } from '@codemirror/state'
import { Decoration, EditorView } from '@codemirror/view'
import { basicSetup } from 'codemirror'
import { diffLines } from 'diff'
import type { FileName } from './files'
import type { Place, Problem } from './problem'

// Tab isn't bound, so that it goes on to the next control.
const extensionsFor = (name: FileName, label: string): Extension => [
  basicSetup,
  name.endsWith('.vue') ? vue() : javascript(),
  EditorView.lineWrapping,
  EditorView.contentAttributes.of({ 'aria-label': `${name}, ${label}` }),
]

export class SourceEditor {
  private readonly view: EditorView
  /** By an example and a file, the editor as it was left, with what can be undone there. */
  private readonly states = new Map<string, EditorState>()
  private key = ''

  constructor(
    parent: Element,
    private readonly onEdit: (text: string) => void,
  ) {
    this.view = new EditorView({ parent })
  }

  /** If the file had another text when it was last open, undo brings that back. */
  open(example: string, name: FileName, doc: string): void {
    const listener = EditorView.updateListener.of(({ docChanged, state }) => {
      if (docChanged) this.onEdit(state.doc.toString())
    })
    this.states.set(this.key, this.view.state)
    this.key = `${example}/${name}`
    const state =
      this.states.get(this.key) ??
      EditorState.create({ doc, extensions: [extensionsFor(name, 'as you write it'), listener] })
    const changes = { from: 0, to: state.doc.length, insert: doc }
    this.view.setState(
      state.doc.toString() === doc ? state : state.update({ changes, userEvent: 'replace' }).state,
    )
  }

  mark(problems: Required<Problem>[]): void {
    const { state } = this.view
    const marks = problems.map(({ severity, message, place }) => {
      const from = this.offsetOf(place)
      return { from, to: Math.min(from + place.length, state.doc.length), severity, message }
    })
    this.view.dispatch(setDiagnostics(state, marks))
  }

  goTo(place: Place): void {
    this.view.dispatch({ selection: { anchor: this.offsetOf(place) }, scrollIntoView: true })
    this.view.focus()
  }

  private offsetOf({ line, column }: Place): number {
    const { doc } = this.view.state
    return Math.min(doc.line(Math.min(line, doc.lines)).from + column - 1, doc.length)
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
