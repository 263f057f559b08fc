<template>
  <div>
    <attrs-wrapper id="attrs" v-bind="bindAttrsWrapper$utnc()" />
    <value-member id="member" v-bind="bindValueMember$1va4()" />
  </div>
</template>

<script>
import AttrsWrapper from './AttrsWrapper.vue'
import ValueMember from './ValueMember.vue'
import { bind, forwardModel, isDev, model, modified } from 'unplugin-vuex-asr/runtime/vue2'

const bindAttrsWrapper$utnc = bind({
  tag: 'attrs-wrapper',
  computed: {
    ...modified({ value: model(['Form', 'name']) }, { trim: true }),
  },
  forward: forwardModel,
  binder: isDev && '<attrs-wrapper asr-bind-state="Form/name AS value IS v-model.trim">',
})

const bindValueMember$1va4 = bind({
  tag: 'value-member',
  computed: {
    value: model(['Form', 'name']),
  },
  forward: forwardModel,
  binder: isDev && '<value-member asr-bind-state="Form/name AS value IS v-model">',
})

export default {
  components: { AttrsWrapper, ValueMember },
  methods: {
    bindAttrsWrapper$utnc,
    bindValueMember$1va4,
  },
}
</script>
