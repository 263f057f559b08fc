import { runTypesWorker } from '../integrations/bundlers/types-worker'

runTypesWorker()
