<script>
import { resolveComponent as resolveComponent2 } from 'vue'
import { mapState as mapState3 } from 'vuex'
import { bind as bind2, isDev as isDev2, model as model2 } from 'unplugin-vuex-asr/runtime'

// asr-bind-state="message AS msg IS v-model"
const TextInput$2 = bind2({
  computed: {
    msg: model2(mapState3({ msg: state => state.message }).msg, ['message']),
  },
  binder: isDev2 && '<TextInput asr-bind-state="message AS msg IS v-model">',
})

// asr-bind-state="it's/a*\/<\/script> AS msg IS v-model"
const GlobalInput$1 = bind2({
  child: () => resolveComponent2("global-input"),
  computed: {
    msg: model2(
      mapState3({ msg: state => state['it\'s']?.['a*']?.['<']?.['script>'] }).msg,
      ['it\'s', 'a*', '<', 'script>'],
    ),
  },
  binder: isDev2 && '<global-input asr-bind-state="it\'s/a*/<\/script> AS msg IS v-model">',
})
</script>

<script setup>
import { mapState, mapState as mapState2 } from 'vuex'
import TextInput from '../children/TextInput.vue'

const TextInput$1 = 'mine'
const [bind, model, resolveComponent, isDev] = [1, 2, 3, 4]
</script>

<template>
  <div>
    <component id="local" :is="TextInput$2(TextInput)" />
    <component id="global" :is="GlobalInput$1()" />
    <p>{{ TextInput$1 }} {{ bind + model + resolveComponent + isDev }} {{ mapState === mapState2 }}</p>
  </div>
</template>
