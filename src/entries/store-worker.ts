import { transformSentFile } from '../integrations/vite/sent-file'
import { runStoreWorker } from '../project/store-worker'

runStoreWorker(transformSentFile)
