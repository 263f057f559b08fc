// The runner for `vite build` without watch mode. The build waits only for the modules that may
// change, and the findings in the others are reported at its end.
import { mayUseSyntax } from '../../compiler/text-tests'
import type { Diagnostic } from '../../diagnostics/diagnostic'
import { isComponentFile, realPathOf } from '../../project/files'
import { resolverOf } from '../bundlers/hooks'
import type { RollupContext, Runner, Transformed } from '../bundlers/hooks'
import type { BundlerModule } from '../request'
import type { Submitted } from './worker/client'
import { WorkerRunner } from './worker/runner'

export class OneOffRunner extends WorkerRunner implements Runner {
  /** The worker's answer to `BuildQuestions.components`. */
  private components: Promise<Map<string, boolean>> | undefined
  private readonly checks: Submitted[] = []

  start(): void {
    this.components = this.client.ask('components')
    // A failure is reported by the first module that needs the answer.
    this.components.catch(() => {})
    // Without the check, the store runs only once a module may need it.
    if (this.config.check) this.client.prepare()
  }

  async transform(module: BundlerModule, context: RollupContext): Promise<Transformed> {
    if (await this.mayCompile(module)) return this.compile(module, resolverOf(context))
    if (this.config.check) this.checks.push(this.client.submit('check', module))
    return { diagnostics: [] }
  }

  async end(context: RollupContext): Promise<Diagnostic[]> {
    const resolve = resolverOf(context)
    const results = this.checks.splice(0).map((each) => this.client.confirm(each, resolve))
    return (await Promise.all(results)).flatMap(({ diagnostics }) => diagnostics)
  }

  /** Whether compiling may change a module: it has this plugin's syntax, or may gain props. */
  private async mayCompile({ file, code }: BundlerModule): Promise<boolean> {
    if (mayUseSyntax(code)) return true
    if (!isComponentFile(file)) return false
    const components = await (this.components ??= this.client.ask('components'))
    return components.get(file) ?? components.get(realPathOf(file)) ?? false
  }
}
