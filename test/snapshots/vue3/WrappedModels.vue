<script setup>
import ModelField from '../forms/ModelField.vue'
import AttrsWrapper from './AttrsWrapper.vue'
import ModelMember from './ModelMember.vue'
import RootWrapper from './RootWrapper.vue'
import { computed, getCurrentInstance } from 'vue'
import { modelAt } from 'unplugin-vuex-asr/runtime'

const instance$ = getCurrentInstance()
const formName$ = computed({
  get: () => modelAt(instance$.proxy.$store, ['Form', 'name']).value,
  set: (value) => {
    modelAt(instance$.proxy.$store, ['Form', 'name']).value = value
  },
})
</script>

<template>
  <AttrsWrapper id="attrs" v-model.trim="formName$" />
  <RootWrapper id="root" v-model="formName$" />
  <ModelMember id="member" v-model="formName$" />
  <ModelField ref="lazy" v-model.lazy="formName$" />
</template>
