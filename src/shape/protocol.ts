import type { MessagePort } from 'node:worker_threads'
import type { Evidence } from '../files/evidence'
import type {
  BuildConfig,
  ConfigQuery,
  ConfigValue,
  ImportedValue,
  ImportQuery,
  Reading,
  StoreSettings,
} from './types'

export interface WorkerData {
  settings: StoreSettings
  port: MessagePort
  /** Counts the messages, so that the main thread can sleep until the next. */
  signal: Int32Array
}

export interface Questions {
  read: { ask: StoreSettings; answer: Reading }
  config: { ask: ConfigQuery; answer: ConfigValue }
  imported: { ask: ImportQuery; answer: { value: ImportedValue; files: string[] } }
  words: { ask: undefined; answer: Set<string> }
  buildConfig: { ask: undefined; answer: BuildConfig }
  /** What all the answers so far rest on. */
  evidence: { ask: undefined; answer: Evidence }
}

export type Question = {
  [Name in keyof Questions]: { name: Name; ask: Questions[Name]['ask'] }
}[keyof Questions]

export type Message = { running: string } | { answer: unknown } | { crash: string }
