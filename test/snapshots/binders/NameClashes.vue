<script setup>
import { mapState, mapState as mapState2 } from 'vuex'
import TextInput from '../children/TextInput.vue'

const TextInput$1 = 'mine'
const [bind, model, resolveComponent, isDev] = [1, 2, 3, 4]

const instance$ = getCurrentInstance()
const message$ = computed({
  get: () => modelAt(instance$.proxy.$store, ['message']).value,
  set: (value) => {
    modelAt(instance$.proxy.$store, ['message']).value = value
  },
})
</script>

<template>
  <div>
    <TextInput id="local" v-model:msg="message$" />
    <global-input id="global" v-bind="bindGlobalInput$8b5i()" />
    <p>{{ TextInput$1 }} {{ bind + model + resolveComponent + isDev }} {{ mapState === mapState2 }}</p>
  </div>
</template>

<script>
import { computed, getCurrentInstance } from 'vue'
import {
  bind as bind2,
  isDev as isDev2,
  model as model2,
  modelAt,
} from 'unplugin-vuex-asr/runtime'

const bindGlobalInput$8b5i = bind2({
  tag: 'global-input',
  computed: {
    msg: model2(["it's", 'a*', '<', 'script>']),
  },
  binder: isDev2 && '<global-input asr-bind-state="it\'s/a*/<\/script> AS msg IS v-model">',
})
</script>
