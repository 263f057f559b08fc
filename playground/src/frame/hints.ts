// Explains what a sandboxed frame refuses, where the browser would say nothing.
import { log } from './log'

/** A real dialog would let a loop hold the whole page. */
function explainDialogs(): void {
  for (const [name, answer] of Object.entries({ alert: undefined, confirm: false, prompt: null })) {
    const explain = (text = ''): unknown => {
      const result = answer === undefined ? '' : `, so it gave ${answer}`
      log(
        'warning',
        `${name}(${JSON.stringify(text)}) can't open a dialog in the playground${result}.`,
      )
      return answer
    }
    Object.assign(window, { [name]: explain })
  }
}

/** A form that is sent would leave the frame blank. */
function explainSubmit(event: Event): void {
  let isPrevented = false
  event.preventDefault()
  event.preventDefault = () => void (isPrevented = true)
  setTimeout(() => {
    if (!isPrevented)
      log(
        'warning',
        'In a real page, this form would load another. Write "submit.prevent" to stay.',
      )
  })
}

export function addHints(): void {
  explainDialogs()
  addEventListener('submit', explainSubmit, { capture: true })
}
