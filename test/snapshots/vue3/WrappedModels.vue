<script setup>
import ModelField from '../forms/ModelField.vue'
import AttrsWrapper from './AttrsWrapper.vue'
import ModelMember from './ModelMember.vue'
import RootWrapper from './RootWrapper.vue'

const { modelValue$1 } = useMapped({
  computed: {
    modelValue$1: model(['Form', 'name']),
  },
})
</script>

<template>
  <AttrsWrapper id="attrs" v-model.trim="modelValue$1" />
  <RootWrapper id="root" v-model="modelValue$1" />
  <ModelMember id="member" v-bind="bindModelMember$1()" />
  <ModelField ref="lazy" v-model.lazy="modelValue$1" />
</template>

<script>
import { bindMembers, isDev, model, useMapped } from 'unplugin-vuex-asr/runtime'

const bindModelMember$1 = bindMembers({
  computed: {
    modelValue: model(['Form', 'name']),
  },
  binder: isDev && '<ModelMember asr-bind-state="Form/name AS modelValue IS v-model">',
})
</script>
