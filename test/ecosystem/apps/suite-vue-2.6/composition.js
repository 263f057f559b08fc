import composition from '@vue/composition-api'
import Vue from 'vue'

Vue.use(composition)
