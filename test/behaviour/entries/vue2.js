import { publish } from '../harness/suite.js'
import { platform } from '../harness/vue2.js'
import setup from '../setup.js'
import * as shared from '../shared.js'
import vue2 from '../vue2.js'

publish(platform, { ...shared, setup, vue2 })
