// The thread in which a project's files run, so that a store that never ends can be stopped.
import { workerData } from 'node:worker_threads'
import { evidenceOf } from '../../files/evidence'
import { startJournal } from '../../files/journal'
import { readBuildConfig } from './build-config'
import type { Message, Question, WorkerData } from '../protocol'
import { createWorkspace, Session } from './session'

const { settings, port, signal } = workerData as WorkerData

function send(message: Message): void {
  port.postMessage(message)
  Atomics.add(signal, 0, 1)
  Atomics.notify(signal, 0)
}

const journal = startJournal()
const onRun = (file: string): void => send({ running: file })
let session = new Session(settings, onRun)

function answer(question: Question): Promise<unknown> {
  switch (question.name) {
    case 'read':
      // The command learns its settings from this same thread, which spares starting another.
      session = new Session(question.ask, onRun)
      return session.read()
    case 'config':
      return session.config(question.ask)
    case 'words':
      return session.words()
    case 'imported':
      onRun(question.ask.importer)
      return session.imported(question.ask)
    case 'buildConfig':
      return readBuildConfig(createWorkspace(settings, onRun))
    case 'evidence':
      return Promise.resolve(evidenceOf(journal))
  }
}

// The project's own promises may fail over a stand-in.
process.on('unhandledRejection', () => {})

port.on('message', (question: Question) => {
  answer(question).then(
    (result) => send({ answer: result }),
    (error: unknown) => send({ crash: String(error) }),
  )
})
