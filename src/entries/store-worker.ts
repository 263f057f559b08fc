import { runStoreWorker } from '../project/store-worker'

runStoreWorker()
