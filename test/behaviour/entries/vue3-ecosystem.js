import ecosystem from '../ecosystem.js'
import { publish } from '../harness/suite.js'
import { platform } from '../harness/vue3.js'
import pinia from '../pinia.js'
import setup from '../setup.js'
import * as shared from '../shared.js'
import vue3 from '../vue3.js'

publish(platform, { ...shared, pinia, setup, vue3, ecosystem })
