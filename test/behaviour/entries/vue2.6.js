import createLogger from 'vuex/dist/logger.js'
import { publish } from '../harness/suite.js'
import { platform } from '../harness/vue2.js'
import * as shared from '../shared.js'
import vue2 from '../vue2.js'

// Vuex 3.1 has its logger in a file of its own.
publish({ ...platform, createLogger }, { ...shared, vue2 })
