import script from 'virtual:frame-script'
import type { FromFrame, ToFrame } from './protocol'

const POLICY =
  "default-src 'none'; script-src 'unsafe-inline' 'unsafe-eval'; style-src 'unsafe-inline'; form-action 'none'"

const PAGE = `<!doctype html><meta http-equiv="Content-Security-Policy" content="${POLICY}">
<style>body { font: 16px/1.8 system-ui; margin: 12px } input, button { font: inherit; max-width: 100% }</style>
<div id="app"></div><script>${script.replace(/<(?=\/script|!--)/gi, '\\x3C')}</script>`

/** A frame for one run. It has no origin, so it can't reach the page or its storage. */
export class Sandbox {
  private readonly frame = document.createElement('iframe')
  private readonly closing = new AbortController()

  constructor(holder: Element, onMessage: (message: FromFrame) => void) {
    const { frame } = this
    frame.title = 'The running app'
    frame.sandbox.add('allow-scripts', 'allow-forms')
    frame.srcdoc = PAGE
    const listener = ({ source, data }: MessageEvent<FromFrame | null>): void => {
      if (source === frame.contentWindow && data) onMessage(data)
    }
    addEventListener('message', listener, { signal: this.closing.signal })
    holder.replaceChildren(frame)
  }

  send(message: ToFrame): void {
    this.frame.contentWindow?.postMessage(message, '*')
  }

  close(): void {
    this.closing.abort()
    this.frame.remove()
  }
}
