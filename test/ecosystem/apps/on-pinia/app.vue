<script setup>
import NameField from './components/NameField.vue'
import NameText from './components/NameText.vue'
</script>

<template>
  <main>
    <NameField id="name" asr-bind-state="user/name AS text IS v-model" />
    <NameField id="city" asr-bind-state="user/home.city AS text IS v-model" />
    <NameText asr-bind-getters="user/size AS text" />
    <NameText asr-bind-state="user/home.city AS text" />
  </main>
</template>
