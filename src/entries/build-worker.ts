import { runBuildWorker } from '../integrations/vite/one-off/worker'

runBuildWorker()
