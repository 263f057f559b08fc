<script setup>
import * as parts from '../parents/parts.js'
import ModelInput from './ModelInput.vue'

defineOptions({ computed: { ...mapGetters(['double']) } })

const ignoreMsg$1 = ignoreWrite('msg', isDev && '<ModelInput asr-bind-state="User/name AS msg">')

const { msg$1 } = useMapped({
  computed: {
    ...live(mapState({ msg$1: (state) => state.User?.name })),
  },
})
</script>

<template>
  <div>
    <parts.Field id="dotted" v-bind="bindPartsField$1()" />
    <ModelInput id="fixed" :msg="msg$1" @update:msg="ignoreMsg$1" />
    <output>{{ double }}</output>
  </div>
</template>

<script>
import { mapGetters, mapState } from 'vuex'
import {
  bindMembers,
  ignoreWrite,
  isDev,
  live,
  model,
  useMapped,
} from 'unplugin-vuex-asr/runtime'

const bindPartsField$1 = bindMembers({
  computed: {
    msg: model(['message']),
  },
  binder: isDev && '<parts.Field asr-bind-state="message AS msg IS v-model">',
})
</script>
