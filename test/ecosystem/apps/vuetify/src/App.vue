<template>
  <div id="bound">
    <v-text-field asr-bind-state="name AS modelValue IS v-model" />
    <v-img src="./logo.svg" width="20px" asr-bind-state="caption AS alt" />
  </div>
  <div id="hand">
    <v-text-field
      :model-value="$store.state.name"
      @update:model-value="$store.commit('rename', $event)"
    />
    <v-img src="./logo.svg" width="20px" :alt="$store.state.caption" />
  </div>
  <div id="only"><v-textarea asr-bind-state="name AS modelValue" /></div>
</template>
