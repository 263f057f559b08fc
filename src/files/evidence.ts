// A journal in the form that is kept, and the test of whether the disk still gives its answers.
import { hash } from 'node:crypto'
import { glob, isFile, isFolder, listSources, readIfThere, readText } from '.'
import { withJournal } from './journal'
import type { DiskQuestion, Journal } from './journal'
import type { Resolver } from './resolve'

/** By the digest of a question with its answer. One that had two answers is there twice, and can't hold. */
export type Evidence = Map<string, [question: DiskQuestion, args: unknown[]]>

export const digestOf = (value: unknown): string => hash('sha1', JSON.stringify(value), 'base64')

export const evidenceOf = (journal: Journal): Evidence =>
  new Map(journal.map((entry) => [digestOf(entry), [entry[0], entry[1]]]))

export function stillHolds(evidence: Evidence, { find: resolve }: Resolver): boolean {
  const askers = { isFile, isFolder, readText, readIfThere, glob, listSources, resolve }
  for (const [digest, [question, args]] of evidence) {
    const journal: Journal = []
    try {
      withJournal(journal, () => (askers[question] as (...args: unknown[]) => unknown)(...args))
    } catch {
      // The journal has that as its answer.
    }
    if (digestOf(journal[0]) !== digest) return false
  }
  return true
}
