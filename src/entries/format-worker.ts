import { runFormatJobs } from '../tools/changes/format-worker'

await runFormatJobs()
