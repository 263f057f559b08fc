export function fail(message: string): never {
  throw new Error(`[vuex-asr] ${message}`)
}
