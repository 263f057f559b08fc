<script setup lang="ts">
import { computed } from 'vue'
import BareField from './components/BareField.vue'
import BareText from './components/BareText.vue'
import OwnOptions from './components/OwnOptions.vue'
import TagList from './components/TagList.vue'

const { tags, add } = defineVuex({ state: ['user/tags'], actions: ['user/add'] })
const lengths = computed(() => tags.value.map((tag) => tag.length).join())
</script>

<template>
  <main>
    <BareField asr-bind-state="user/name AS text IS v-model" asr-bind-actions="user/add" />
    <input id="city" asr-bind-state="user/address.city IS v-model.trim" />
    <BareText asr-bind-getters="user/label AS text" />
    <TagList
      title="Tags"
      asr-bind-state="user/tags, user/name IS v-model VIA action user/rename"
      @picked="add"
    />
    <OwnOptions />
    <button id="clear" asr-bind-actions="user/clear ON click">{{ lengths }}</button>
  </main>
</template>
