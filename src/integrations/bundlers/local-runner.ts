import type { Compiled } from '../../compiler'
import type { Diagnostic } from '../../diagnostics/diagnostic'
import type { ProjectConfig } from '../../project/config'
import { reportDiagnostics } from '../transform'
import type { Build } from './build'

/** The common part of the runners that compile in the bundler's own thread. */
export abstract class LocalRunner {
  constructor(readonly build: Build) {}

  get config(): ProjectConfig {
    return this.build.project
  }

  outputOf(file: string): Compiled | undefined {
    return this.build.outputOf(file)
  }

  report(diagnostics: Diagnostic[]): Diagnostic[] {
    return reportDiagnostics(this.build.project, diagnostics)
  }
}
