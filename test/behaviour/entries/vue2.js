import { PiniaVuePlugin } from 'pinia'
import Vue from 'vue'
import { publish } from '../harness/suite.js'
import { platform } from '../harness/vue2.js'
import pinia from '../pinia.js'
import setup from '../setup.js'
import * as shared from '../shared.js'
import vue2 from '../vue2.js'

Vue.use(PiniaVuePlugin)
publish(platform, { ...shared, pinia, setup, vue2 })
