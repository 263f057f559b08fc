<template>
  <div id="bound">
    <q-input asr-bind-state="name AS modelValue IS v-model" />
    <q-img src="./logo.svg" width="20px" asr-bind-state="caption AS alt" />
  </div>
  <div id="hand">
    <q-input
      :model-value="$store.state.name"
      @update:model-value="$store.commit('rename', $event)"
    />
    <q-img src="./logo.svg" width="20px" :alt="$store.state.caption" />
  </div>
  <div id="only"><q-badge asr-bind-state="name AS label" /></div>
</template>
