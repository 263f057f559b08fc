<script setup>
import { mapState, mapState as mapState2 } from 'vuex'
import TextInput from '../children/TextInput.vue'

const TextInput$1 = 'mine'
const [bind, model, resolveComponent, isDev] = [1, 2, 3, 4]
</script>

<template>
  <div>
    <TextInput id="local" v-bind="bindTextInput$1()" />
    <global-input id="global" v-bind="bindGlobalInput$1()" />
    <p>{{ TextInput$1 }} {{ bind + model + resolveComponent + isDev }} {{ mapState === mapState2 }}</p>
  </div>
</template>

<script>
import {
  bind as bind2,
  bindMembers,
  isDev as isDev2,
  model as model2,
} from 'unplugin-vuex-asr/runtime'

const bindTextInput$1 = bindMembers({
  computed: {
    msg: model2(['message']),
  },
  binder: isDev2 && '<TextInput asr-bind-state="message AS msg IS v-model">',
})

const bindGlobalInput$1 = bind2({
  tag: 'global-input',
  computed: {
    msg: model2(["it's", 'a*', '<', 'script>']),
  },
  binder: isDev2 && '<global-input asr-bind-state="it\'s/a*/<\/script> AS msg IS v-model">',
})
</script>
