import { runBuildWorker } from '../integrations/vite/worker/server'

runBuildWorker()
