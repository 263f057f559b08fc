import type { FileName } from './files'

/** Lines and columns count from 1. */
export interface Place {
  file: FileName
  line: number
  column: number
  length: number
}

/** A finding of the build's, or a failure of the running app. */
export interface Problem {
  severity: 'error' | 'warning'
  message: string
  place?: Place
}
